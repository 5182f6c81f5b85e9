/** @file What every method makes of the same recording. It is fetched when it is first looked at. */
/** @import { Opinion, Submission, View } from "./types.js" */

import { fetchOpinions } from "./api.js";
import { byId, cell, element, find, numberCell } from "./dom.js";
import { millis, percent, sentence } from "./format.js";
import { runTask } from "./tasks.js";

const NONE = "–";

const details = find("comparison", HTMLDetailsElement);
const rows = byId("comparison-rows");

/**
 * @param {Submission} submission
 * @param {View} view
 */
export function offerComparison(submission, { probabilityApplies }) {
  byId("comparison-note").textContent = probabilityApplies
    ? "The first is the default. The others are its parts, and published methods for reference."
    : "Most of these methods can only choose between flutter and fibrillation. This rhythm may be neither, so their answers may mean nothing, and no probability is given.";
  rows.replaceChildren();
  const fillIfOpen = () => {
    if (details.open && !rows.hasChildNodes()) {
      runTask("Running every method…", async (signal) => {
        const opinions = await fetchOpinions(submission, signal);
        rows.replaceChildren(...opinions.map((opinion) => row(opinion, probabilityApplies)));
      });
    }
  };
  details.ontoggle = fillIfOpen;
  fillIfOpen();
}

/**
 * @param {Opinion} opinion
 * @param {boolean} probabilityApplies
 */
function row(
  { method, verdictLabel, flutterProbability, cycleLengthMs, error },
  probabilityApplies,
) {
  const name = element("th", { scope: "row" }, method);
  if (error) {
    return element(
      "tr",
      {},
      name,
      element("td", { colSpan: 3, className: "hint" }, sentence(error)),
    );
  }
  const showsProbability = probabilityApplies && flutterProbability !== undefined;
  return element(
    "tr",
    {},
    name,
    cell(verdictLabel ?? NONE),
    numberCell(showsProbability ? percent(flutterProbability) : NONE),
    numberCell(cycleLengthMs === undefined ? NONE : millis(cycleLengthMs)),
  );
}
