import type { Task } from "@maxmargin/core";
import { checkValue } from "@maxmargin/core/kit";
import type { CrossValidateOptions } from "../options.ts";

// Whole numbers are measurements if there are more values than this, and some of them are rare.
const MANY_VALUES = 10;
const RARE_SHARE = 0.1;

const OF_REGRESSION = ["epsilon", "logLabel", "intervals"] as const;
const OF_CLASSES = ["classWeight", "multiclass", "positive", "aim", "threshold"] as const;

/** The options that tell which task is meant. */
type Hints = { readonly [Name in (typeof OF_REGRESSION | typeof OF_CLASSES)[number]]?: unknown };

/** Whether labels are measurements, by the options and else by their values. */
export function seemsMeasured(labels: ArrayLike<unknown>, options: Hints): boolean {
  if (OF_REGRESSION.some((name) => options[name]) || options.epsilon === 0) return true;
  if (OF_CLASSES.some((name) => options[name] !== undefined)) return false;
  const counts = new Map<unknown, number>();
  for (const label of Array.from(labels ?? [])) counts.set(label, (counts.get(label) ?? 0) + 1);
  const values = [...counts.keys()];
  if (!values.every((value) => typeof value === "number")) return false;
  if (!values.every(Number.isInteger)) return true;
  const rare = [...counts.values()].filter((count) => count <= 2).length;
  return counts.size > MANY_VALUES && rare >= RARE_SHARE * counts.size;
}

/** The task that the options name, or that they and the labels suggest. */
export function taskOf(y: ArrayLike<unknown>, options: CrossValidateOptions): Task {
  checkValue("options", { type: "object" }, options);
  const { task = seemsMeasured(y, options) ? "regress" : "classify" } = options;
  checkValue("task", { enum: ["classify", "regress", "one-class"] }, task);
  return task;
}
