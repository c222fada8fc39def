export {
  type AverageOptions,
  accuracy,
  balancedAccuracy,
  type ConfusionMatrix,
  confusionMatrix,
  f1,
  precision,
  recall,
} from "./classes.ts";
export { type Confidences, logLoss, type RocCurve, rocAuc, rocCurve } from "./confidence.ts";
export { mae, mse, r2 } from "./regression.ts";
export type { ClassMetricOptions, MetricOptions } from "./rows.ts";
export { type TagScores, tagScores } from "./tags.ts";
