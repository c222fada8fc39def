import { MaxMarginError, type ModelData } from "@maxmargin/core";
import {
  checkLabelForm,
  describeValue,
  encodeLabels,
  encodeTags,
  type Labels,
  toTargets,
} from "@maxmargin/core/internal";
import type { Truth } from "./reduction.ts";

/** Checks the labels of so many rows against a model. */
export function truthsOf(model: ModelData, labels: Labels, rows: number): Truth[] {
  if (model.task === "one-class")
    throw new MaxMarginError("INVALID_OPTION", "A one-class model has no use for labels.");
  if (model.task === "regress") return [...toTargets(labels, rows, model.logLabel)];
  const weights = new Float64Array(rows).fill(1);
  const given = checkLabelForm(model, labels)
    ? encodeTags(labels, weights)
    : encodeLabels(labels, weights);
  const positions = given.classes.map((label) => {
    if (model.classes.includes(label)) return model.classes.indexOf(label);
    throw new MaxMarginError(
      "INVALID_DATA",
      `The label ${describeValue(label)} is not one of the model's classes.`,
    );
  });
  return "lists" in given
    ? given.lists.map((list) => Array.from(list, (code) => positions[code]))
    : Array.from(given.codes, (code) => [positions[code]]);
}
