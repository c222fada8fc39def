// All that a compiled module can be made of. The build cuts these, with what they import, into one
// piece for each top-level declaration, and a module gets only the pieces that it reaches.

export {
  afterFunction,
  afterNormalising,
  average,
  combinedKernel,
  createHighest,
  createLikeliest,
  createMargins,
  createTagging,
  createThreshold,
  createVote,
  decideByFeature,
  dequantize,
  describeColumns,
  encodeCategory,
  encodeMeasure,
  encodeText,
  encodeVector,
  estimateByPairs,
  estimateEach,
  estimateTwo,
  formulaValue,
  percentileOf,
  programKernel,
  routeBy,
  routeLazily,
  routeToNearest,
  routeToSlab,
  toAnswer,
  toByFeature,
  toSide,
} from "@maxmargin/core/internal";
export { range } from "@maxmargin/core/kit";
export { intervalOf, scorer, topOf, withBlanks } from "./answers.ts";
export { runningTotals, unpack, utf8 } from "./arrays.ts";
export {
  decideByDefinition,
  sparseValues,
  sumOutputs,
  withSteps,
} from "./functions.ts";
export { plainValues, toPanels } from "./panels.ts";
export { pluginKernel } from "./plugin.ts";
export { recordReader, sparseRecordReader, warningsOf } from "./records.ts";
export { numberReader, scaleSparseRow, wideReader } from "./rows.ts";
export { simdValues, simdValuesIfAllowed } from "./simd.ts";
