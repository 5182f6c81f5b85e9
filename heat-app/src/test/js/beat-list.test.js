/** @file The rules for correcting beats, without a browser. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { BeatList } from "../../main/resources/io/github/heatecg/app/server/page/js/editor/beat-list.js";

/** @param {number[]} timesMs */
const list = (...timesMs) => new BeatList(timesMs, { startMs: -500, endMs: 2500 });

test("a beat moves no nearer to its neighbours than an interval can be short", () => {
  const beats = list(0, 600, 1200);
  beats.select(1);
  beats.moveTo(5000);
  assert.deepEqual(beats.timesMs, [0, 1099, 1200]);
  beats.moveTo(-5000);
  assert.deepEqual(beats.timesMs, [0, 101, 1200]);
});

test("a beat is added before the first and after the last, but not where there is no room", () => {
  const beats = list(0, 150, 1200);
  beats.addAt(70);
  assert.equal(beats.isEdited, false);
  beats.addAt(-400);
  beats.addAt(9000);
  assert.deepEqual(beats.timesMs, [-400, 0, 150, 1200, 2500]);
  assert.equal(beats.selected, 4);
});

test("two beats always stay, and those beyond the strip are left alone", () => {
  const beats = list(-900, 0, 600, 1200, 3000);
  beats.select(9);
  beats.deleteSelected();
  beats.deleteSelected();
  assert.deepEqual(beats.timesMs, [-900, 0, 600, 3000]);
});

test("undo returns to the beats as they were", () => {
  const beats = list(0, 600.25, 1200);
  beats.select(1);
  beats.remember();
  beats.moveTo(700);
  assert.equal(beats.isEdited, true);
  beats.undo();
  assert.deepEqual(
    [beats.timesMs, beats.isEdited, beats.canUndo],
    [[0, 600.25, 1200], false, false],
  );
});
