import { checkValue } from "@maxmargin/core/kit";
import { LOSSES, type Metric, type Predictions, scorersFor } from "./scoring.ts";

/** The one metric by which things are compared. */
export interface Judge {
  readonly name: string;
  readonly isLoss: boolean;
  score(predictions: Predictions): number | undefined;
}

/** The judge for a metric, which must suit the task. By default it is the task's first. */
export function judgeOf(task: string, hasTags: boolean, metric: Metric | undefined): Judge {
  if (typeof metric === "function") return { name: "custom", isLoss: false, score: metric };
  const scorers = scorersFor(task, hasTags);
  const names = Object.keys(scorers);
  const name = metric ?? names[0];
  checkValue("metric", { enum: names }, name);
  return { name, isLoss: LOSSES.includes(name), score: scorers[name] };
}
