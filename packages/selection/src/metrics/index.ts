export {
  type AverageOptions,
  accuracy,
  balancedAccuracy,
  type ConfusionMatrix,
  confusionMatrix,
  f1,
  falseAlarms,
  precision,
  recall,
} from "./classes.ts";
export {
  averagePrecision,
  type Confidences,
  type CurveOptions,
  logLoss,
  type PrecisionRecallCurve,
  precisionRecallCurve,
  type RocCurve,
  rocAuc,
  rocCurve,
} from "./confidence.ts";
export { mae, mse, r2 } from "./regression.ts";
export type { ClassMetricOptions, MetricOptions } from "./rows.ts";
export { type TagScores, tagScores } from "./tags.ts";
