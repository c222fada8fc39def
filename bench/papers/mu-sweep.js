// Goodrich (2012), section 6.4: the sweep over mu for 21 widths, judged by GACV, on one split.

import { tune } from "maxmargin";
import { drawSplits, errorOf } from "../lib/splits.js";

const gamma = Array.from({ length: 21 }, (_, k) => 2 ** (k - 10));

export default async function experiment(folder) {
  const rows = [];
  for (const [set, models, error] of [
    ["banana", 294, 0.109],
    ["heart", 404, 0.177],
  ]) {
    const [{ train, test }] = await drawSplits(folder, set, 1);
    const options = { space: { gamma }, scale: true, strategy: "mu-sweep" };
    const { trials, model } = await tune(train.x, train.y, options);
    rows.push({
      set,
      models: trials.length,
      "paper's models": models,
      "test error": errorOf(model, test),
      "paper's error": error,
    });
  }
  return rows;
}
