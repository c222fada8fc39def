// The steps of a prediction, one by one: what a compiled module and the handler are assembled from.

export { isList } from "../base/input.ts";
export { isDataRecord } from "../base/table.ts";
export { formulaValue } from "../compute/kernels/classic.ts";
export { combinedKernel } from "../compute/kernels/combination.ts";
export { TERMS } from "../compute/kernels/pairwise.ts";
export { programKernel } from "../compute/kernels/program-kernel.ts";
export { encodeCategory } from "../features/columns/category.ts";
export type { ReadCell } from "../features/columns/kind.ts";
export { encodeMeasure } from "../features/columns/measure.ts";
export { encodeText } from "../features/columns/text.ts";
export { encodeVector } from "../features/columns/vector.ts";
export { scaleFeatures, scaleOne } from "../features/feature-map.ts";
export { findWarnings, recordMatcher, refuseDifference } from "../features/warnings.ts";
export {
  createLikeliest,
  createMargins,
  createTagging,
  createThreshold,
  rankClasses,
} from "../model/answers.ts";
export { decideByFeature, toByFeature } from "../model/by-feature.ts";
export { rowCost } from "../model/decision.ts";
export {
  checksumOfModel,
  describeColumns,
  describeModel,
  type ModelDescription,
  type Output,
} from "../model/description.ts";
export { highestLevel, intervalRule } from "../model/intervals.ts";
export { areWeightsCheaper, asExpansion, toWeightVectors } from "../model/linear.ts";
export { blankValue, percentileOf, toSide } from "../model/one-class.ts";
export { confidentPredictions } from "../model/predictions.ts";
export {
  type Estimate,
  estimateByPairs,
  estimateEach,
  estimateTwo,
  estimatorFor,
} from "../model/probabilities.ts";
export { routeBy, routeLazily, routeToNearest, routeToSlab } from "../model/routing.ts";
export { checkFinite } from "../model/scorer.ts";
export { readWhole } from "../model/source.ts";
export { afterFunction, afterNormalising, average } from "../model/steps.ts";
export { createHighest, type Vote } from "../model/voting.ts";
export { withInputOptions } from "../model/watch.ts";
