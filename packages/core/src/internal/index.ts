// What the other packages of maxmargin, but no solver, share with this one. It may change in any release.

export type { MixWords } from "../base/checksum.ts";
export { describeValue, isUnavailable, throwIfAborted } from "../base/errors.ts";
export { GrowingList } from "../base/growing-list.ts";
export { sliceRows, valueAt, widthOfRows } from "../base/matrix.ts";
export { slicePoints } from "../base/points.ts";
export { isSameData } from "../base/same-data.ts";
export { badCell, isTabular, selectTableRows } from "../base/table.ts";
export { checkLength } from "../base/weights.ts";
export {
  type AddressOf,
  addressesIn,
  createAllocator,
  memoryFor,
} from "../compute/backends/allocator.ts";
export { withCentring } from "../compute/backends/centring.ts";
export {
  expandByColumns,
  packReference,
  referenceEvaluator,
  type SyncPackedRows,
} from "../compute/backends/reference-evaluator.ts";
export { decideByBlocks, referencePredictor } from "../compute/backends/reference-predictor.ts";
export { kernelValueCost } from "../compute/costs.ts";
export { classicKernel } from "../compute/kernels/classic.ts";
export { joinValues, matrixWithin, partsOf, pointsWithin } from "../compute/kernels/combination.ts";
export { type PortableKernel, portableOf } from "../compute/kernels/define-formula.ts";
export { agreeOnExtras, extraKernels, namesakesOfExtras } from "../compute/kernels/extra.ts";
export { fixedKernels } from "../compute/kernels/fixed.ts";
export {
  isNative,
  isOfCounts,
  type MeasuredKernel,
  measuredOf,
  usesNorms,
} from "../compute/kernels/measured.ts";
export { checkCount, TERMS } from "../compute/kernels/pairwise.ts";
export { openKernel } from "../compute/kernels/stored.ts";
export { inlineExecutor } from "../compute/parallel/inline-executor.ts";
export { gatherJson } from "../compute/parallel/messages.ts";
export { shareCalls, shareWith } from "../compute/parallel/shared-calls.ts";
export { createLookup, isReplaceable } from "../compute/plugins/lookup.ts";
export { checkGivenOptions, checkOptions } from "../compute/plugins/options.ts";
export { findPlugin, resolvePlugin } from "../compute/plugins/resolve.ts";
export { isSpec, parseList, parseSpec, pluginsWithin, specOf } from "../compute/plugins/spec.ts";
export { shiftToOrigin } from "../compute/work/origin.ts";
export { atOnce, createPacer } from "../compute/work/pacer.ts";
export { applyScaling, rescaled } from "../compute/work/scaling.ts";
export { isPlugin } from "../contracts/define.ts";
export { isLinearKernel } from "../contracts/kernel.ts";
export { outputCount } from "../contracts/model-data.ts";
export type { CoordinateRoutines } from "../contracts/routines/coordinates.ts";
export type { MatrixRoutines } from "../contracts/routines/matrices.ts";
export type { PairRoutines } from "../contracts/routines/pairs.ts";
export type { PanelRoutines } from "../contracts/routines/panels.ts";
export type { SelectionRoutines } from "../contracts/routines/selection.ts";
export type { SubproblemRoutines } from "../contracts/routines/subproblem.ts";
export type { VectorRoutines } from "../contracts/routines/vectors.ts";
export { bytesPerValue, type Routines } from "../contracts/workspace.ts";
export { categoryOf, daysOf, foldText, isMissing, numberOf } from "../features/columns/cells.ts";
export type { FittedColumn } from "../features/columns/kind.ts";
export { bareText, noticeLookalikes } from "../features/columns/lookalikes.ts";
export { RUN_MARK } from "../features/columns/terms.ts";
export { joinTerms, RARITY_UNIT, termsOf } from "../features/columns/text.ts";
export { fittedColumns, hasText, inputColumns, takesTexts } from "../features/encoding.ts";
export {
  applyFeatures,
  type FeatureMap,
  featureScales,
  nameFeatures,
  readFeatures,
  withoutFeatureMap,
} from "../features/feature-map.ts";
export { findColumn, guessKind } from "../features/fit-encoding.ts";
export { CheckedRows, checkInput } from "../features/fit-features.ts";
export { compareLabels, isLabel } from "../features/labels.ts";
export { areTagLists, checkLabelForm, encodeTags, requireTagLists } from "../features/tags.ts";
export {
  encodeLabels,
  fitTargets,
  type Labels,
  spreadOf,
  toTargets,
} from "../features/targets.ts";
export { dealFolds } from "../fit/calibration/folds.ts";
export { heldOutScorer } from "../fit/calibration/held-out.ts";
export { moveThreshold } from "../fit/calibration/threshold.ts";
export type { SolvedOutput } from "../fit/plan/assemble.ts";
export { forbidsScaling } from "../fit/plan/kernel.ts";
export { checkTrainOptions } from "../fit/plan/options.ts";
export { type Plan, planFit } from "../fit/plan/plan.ts";
export type { Problems } from "../fit/plan/problems.ts";
export type { Verdict } from "../fit/plan/report.ts";
export { countVectors } from "../fit/plan/report.ts";
export { validateSettingsWith } from "../fit/plan/settings.ts";
export { settingsSchemaOf } from "../fit/plan/settings-schema.ts";
export { checkPositive, rarerOf, withTargetDefaults } from "../fit/plan/target-defaults.ts";
export { leavesRoomForLinear } from "../fit/plan/text-defaults.ts";
export { cacheBytesFor, type Outcome } from "../fit/solve/context.ts";
export { Session, type Storing, solveBatch, solveJob } from "../fit/solve/session.ts";
export { fit, withLabels } from "../fit/train/fit.ts";
export { solveProblems } from "../fit/train/solve.ts";
export { openProblems } from "../fit/train/unsolved.ts";
export { createClassRule } from "../model/answers.ts";
export { toAnswer } from "../model/intervals.ts";
export { linearFunctionOf } from "../model/linear.ts";
export { loaderWith, openModel } from "../model/load.ts";
export { createModel } from "../model/model.ts";
export { decodeModel, encodeModel } from "../model/model-file.ts";
export { predictionsOf } from "../model/predictions.ts";
export { dequantize, dequantizeWeights } from "../model/quantized.ts";
export {
  columnFinder,
  type FeatureSpan,
  namedSpans,
  withColumnOf,
} from "../model/reasons/columns.ts";
export { checkModelData } from "../model/validate.ts";
export { classPairs, createVote, MAX_CLASSES, outputSides } from "../model/voting.ts";
export * from "./prediction.ts";
