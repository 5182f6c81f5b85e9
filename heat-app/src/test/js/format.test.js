/** @file Numbers in words, without a browser. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { ventricularRate } from "../../main/resources/io/github/heatecg/app/server/page/js/format.js";

test("a rate is never rounded out of its class", () => {
  for (const [rate, rateClass, shown] of /** @type {const} */ ([
    [59.4, "BRADYCARDIA", "59/min"],
    [59.6, "BRADYCARDIA", "59.6/min"],
    [59.99, "BRADYCARDIA", "59.9/min"],
    [60, "NORMAL", "60/min"],
    [60.4, "NORMAL", "60/min"],
    [99.6, "NORMAL", "100/min"],
    [100, "NORMAL", "100/min"],
    [100.01, "TACHYCARDIA", "100.1/min"],
    [100.4, "TACHYCARDIA", "100.4/min"],
    [100.6, "TACHYCARDIA", "101/min"],
  ])) {
    assert.equal(ventricularRate(rate, rateClass), shown);
  }
});
