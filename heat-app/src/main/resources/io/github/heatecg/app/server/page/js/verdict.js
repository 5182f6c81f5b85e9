/** @file The verdict, with its probability, its figures and its warnings. */
/** @import { Analysis, Submission, View } from "./types.js" */

import { showAlternatives } from "./alternatives.js";
import { byId, element } from "./dom.js";
import { capitalized, millis, percent, perMinute, ventricularRate } from "./format.js";
import { isNeither } from "./rhythm.js";

const MILLIS_PER_MINUTE = 60_000;

/**
 * @param {Submission} submission
 * @param {View} view
 */
export function showVerdict(
  submission,
  { analysis, probabilityApplies, rhythmLabels, alertCount },
) {
  const card = byId("verdict-card");
  card.dataset.verdict = analysis.verdict;
  byId("source").textContent = `${submission.title} · ${analysis.recording.description}`;
  byId("verdict").textContent = analysis.rhythmLabel;
  byId("alerts").textContent = analysis.warnings.slice(0, alertCount).join(" ");
  byId("reason").textContent = analysis.reason;
  showAlternatives(analysis, rhythmLabels);
  showBalance(probabilityApplies ? analysis.flutterProbability : null);
  // The beats of an unreadable recording may be false, and with them any figure.
  byId("facts").replaceChildren(...(analysis.rhythm === "UNREADABLE" ? [] : facts(analysis)));
  const warnings = [
    ...methodWarnings(submission.settings.method, analysis),
    ...analysis.warnings.slice(alertCount),
  ];
  byId("warnings").replaceChildren(...warnings.map((warning) => element("li", {}, warning)));
  byId("codes").textContent = codes(analysis);

  byId("verdict").focus({ preventScroll: true });
  card.scrollIntoView({ block: "nearest" });
}

/**
 * @param {string | undefined} chosenMethod
 * @param {Analysis} analysis
 */
function methodWarnings(chosenMethod, analysis) {
  if (!chosenMethod) {
    return [];
  }
  const chosen = `You chose the method “${chosenMethod}” under Settings`;
  return isNeither(analysis)
    ? [`${chosen}. It is not used for a rhythm that seems to be neither flutter nor fibrillation.`]
    : [`${chosen}, in place of the default.`];
}

/** @param {Analysis} analysis */
function codes({ reasonNote, warningNotes }) {
  const all = new Set([reasonNote, ...warningNotes].map(({ code }) => code));
  all.delete("UNCODED");
  return all.size > 0 ? `Codes: ${[...all].join(", ")}` : "";
}

/** @param {number | null} flutterProbability */
function showBalance(flutterProbability) {
  byId("balance").hidden = flutterProbability === null;
  if (flutterProbability !== null) {
    byId("flutter-share").textContent = percent(flutterProbability);
    byId("fibrillation-share").textContent = percent(1 - flutterProbability);
    byId("balance-fill").style.width = `${100 * flutterProbability}%`;
  }
}

/** @param {Analysis} analysis */
function* facts({ beatsPerMinute, rateClass, rrMs, prematureBeats, fit }) {
  yield fact(
    "Ventricular rate",
    ventricularRate(beatsPerMinute, rateClass),
    rateClass === "NORMAL" ? "Normal rate" : capitalized(rateClass.toLowerCase()),
  );
  const shortest = rrMs.reduce((a, b) => Math.min(a, b));
  const longest = rrMs.reduce((a, b) => Math.max(a, b));
  yield fact("RR intervals", String(rrMs.length), `${Math.round(shortest)} to ${millis(longest)}`);
  if (prematureBeats.length > 0) {
    yield fact("Premature beats", String(prematureBeats.length), `of ${rrMs.length + 1} beats`);
  }
  if (fit?.accepted || fit?.fromPWaves) {
    const atrialRate = perMinute(MILLIS_PER_MINUTE / fit.cycleLengthMs);
    yield fact("Atrial cycle length", millis(fit.cycleLengthMs), `Atrial rate ${atrialRate}`);
    if (fit.blockLabel) {
      const levels = fit.levels.length === 1 ? "1 level" : `${fit.levels.length} levels`;
      yield fact("AV block", levels, capitalized(fit.blockLabel));
    }
    if (fit.ectopicTimesMs.length > 0) {
      yield fact("Ventricular beats", String(fit.ectopicTimesMs.length), "Not conducted");
    }
  }
}

/**
 * @param {string} name
 * @param {string} value
 * @param {string} remark
 */
function fact(name, value, remark) {
  return element(
    "div",
    {},
    element("dt", {}, name),
    element("dd", {}, value, element("small", {}, remark)),
  );
}
