/**
 * The contracts of maxmargin, and the parts that its plugins share.
 *
 * @module @maxmargin/core
 */

export {
  type Awaitable,
  type Backend,
  type BackendCapabilities,
  type BackendDefinition,
  type BackendPlugin,
  type BackendRequest,
  type Decide,
  defineBackend,
  type KernelEvaluator,
  type PackedRows,
  type Predictor,
  type RemoteExpansion,
  type Workload,
} from "./backend/backend.ts";
export { js } from "./backend/js-backend.ts";
export {
  expandByColumns,
  referenceEvaluator,
  type SyncPackedRows,
} from "./backend/reference-evaluator.ts";
export { decideByBlocks, referencePredictor } from "./backend/reference-predictor.ts";
export {
  type Allocator,
  bytesPerValue,
  type Routines,
  type Workspace,
} from "./backend/workspace.ts";
export { type Calibrate, type CalibrateOptions, createCalibrate } from "./calibration/calibrate.ts";
export { moveThreshold, type Threshold, type ThresholdOptions } from "./calibration/threshold.ts";
export type { ScalingMethod } from "./data/fit-scaling.ts";
export { dealFolds } from "./data/folds.ts";
export {
  type Dataset,
  type DenseInput,
  type Features,
  type NumericFeatures,
  type SparseInput,
  toDataset,
} from "./data/input.ts";
export {
  compareLabels,
  encodeLabels,
  isLabel,
  type Label,
  toTargets,
  toWeights,
} from "./data/labels.ts";
export {
  columnOf,
  type DenseMatrix,
  type FloatArray,
  type Matrix,
  matrixOfRows,
  type Row,
  range,
  rowReader,
  rowStart,
  rowsOf,
  type SparseMatrix,
  toDense,
} from "./data/matrix.ts";
export {
  allPoints,
  combinePoints,
  copyPoints,
  lowerBound,
  type Points,
  selectPoints,
  slicePoints,
  storedValues,
  usedColumns,
} from "./data/points.ts";
export { applyScaling, type Scaling } from "./data/scaling.ts";
export { type MatrixProfile, norm, profileOf, sum } from "./data/statistics.ts";
export {
  describeValue,
  type ErrorCode,
  isMaxMarginError,
  MaxMarginError,
  throwIfAborted,
} from "./errors.ts";
export {
  builtinKernels,
  type GammaOptions,
  laplacian,
  linear,
  type PolynomialOptions,
  polynomial,
  precomputed,
  rbf,
  type SigmoidOptions,
  sigmoid,
} from "./kernels/builtin.ts";
export {
  defineKernel,
  type Formula,
  isLinearKernel,
  isScalarKernel,
  type Kernel,
  type KernelCapabilities,
  type KernelDefinition,
  type KernelPlugin,
  type Measure,
  type PrecomputedKernel,
  type RowKernel,
  type ScalarKernel,
} from "./kernels/kernel.ts";
export { kernelValue, sumOverFeatures } from "./kernels/pairwise.ts";
export { float32Error, isFloat32Enough, type Precision } from "./kernels/precision.ts";
export { Cholesky } from "./linalg/cholesky.ts";
export {
  type IncompleteCholeskyInput,
  incompleteCholesky,
  incompleteCholeskyBytes,
  type LowRankFactor,
} from "./linalg/incomplete-cholesky.ts";
export { reserveDoubles } from "./linalg/reserve.ts";
export { toWeightVectors } from "./model/decision.ts";
export { type LoadDefaults, type LoadOptions, modelLoader, openModel } from "./model/load.ts";
export type {
  BaseClassifier,
  BaseModel,
  CalibratedClassifier,
  Classifier,
  Model,
  OneClassModel,
  Regressor,
  UncalibratedClassifier,
} from "./model/model.ts";
export type {
  Calibration,
  DecisionFunction,
  Expansion,
  LaplaceNoise,
  LinearFunction,
  ModelData,
  Multiclass,
  Quantized,
  Report,
  Sigmoids,
  Task,
} from "./model/model-data.ts";
export { outputCount } from "./model/model-data.ts";
export { decodeModel, encodeModel } from "./model/model-file.ts";
export { dequantize } from "./model/quantized.ts";
export { toQuery } from "./model/query.ts";
export type { PredictOptions } from "./model/scorer.ts";
export { checkModelData } from "./model/validate.ts";
export { classPairs, createVote } from "./model/voting.ts";
export type { ActiveOptions, Ask } from "./online/active.ts";
export type { Example, ExampleSource } from "./online/examples.ts";
export type { Learner, LearnFromOptions, LearnOptions } from "./online/learner.ts";
export type {
  MachineContext,
  MachineProblem,
  MachineSolution,
  MachineState,
  OnlineMachine,
  OnlineMethod,
} from "./online/machine.ts";
export {
  createLearnerWith,
  type LearnerOptions,
  loadLearnerWith,
  type ResumeOptions,
} from "./online/open.ts";
export { type Communicator, localRanks, type Reduction } from "./parallel/communicator.ts";
export {
  type Batch,
  type Crew,
  type Executor,
  type FitSpecs,
  inlineExecutor,
  type JobHost,
  type JobRunner,
  type JobType,
} from "./parallel/executor.ts";
export {
  gatherJson,
  gatherPoints,
  readRows,
  reduceNumbers,
  writeRows,
} from "./parallel/messages.ts";
export type { PluginInfo } from "./plugins/listing.ts";
export { createLookup, type LazyPlugin, type Lookup, type Registrable } from "./plugins/lookup.ts";
export {
  checkOptionNames,
  checkOptions,
  checkValue,
  type OptionSchema,
  type OptionSchemas,
  type ValueSchema,
} from "./plugins/options.ts";
export {
  type Choice,
  CONTRACT_VERSION,
  isPlugin,
  type Plugin,
  type PluginDefinition,
  type PluginFactory,
  type PluginIdentity,
  type PluginKind,
  type PluginsByKind,
  type Settings,
  type Spec,
} from "./plugins/plugin.ts";
export { createRegistry, type Registry } from "./plugins/registry.ts";
export { isSpec, resolvePlugin } from "./plugins/resolve.ts";
export { parseSpec, pluginsWithin, specOf } from "./plugins/spec.ts";
export { createRandom, type Random } from "./random.ts";
export { daysOf, foldText, isGap, numberOf } from "./records/cells.ts";
export {
  type CategoryEncoding,
  type ColumnEncoding,
  type Encoding,
  encodeRecords,
  type MeasureEncoding,
} from "./records/encoding.ts";
export { type ColumnKind, findColumn } from "./records/fit-encoding.ts";
export {
  badCell,
  type Column,
  type DataRecord,
  isTabular,
  selectTableRows,
  type Table,
  toTable,
} from "./records/table.ts";
export {
  COORDINATE,
  type CoordinateRoutines,
  type LinearDual,
  type Sweep,
} from "./routines/coordinates.ts";
export { type MatrixRoutines, packedLength } from "./routines/matrices.ts";
export type { GainRule, PairRoutines, Partner, Pivot } from "./routines/pairs.ts";
export { PANEL_ROWS, type PanelQuery, type PanelRoutines, type Panels } from "./routines/panels.ts";
export {
  type Direction,
  type SelectionRoutines,
  sliceVariables,
  type Variables,
} from "./routines/selection.ts";
export { MIN_CURVATURE, type Subproblem, type SubproblemRoutines } from "./routines/subproblem.ts";
export type { VectorRoutines } from "./routines/vectors.ts";
export {
  type ComputedKernel,
  type Distances,
  distancesIn,
  projectionOf,
} from "./routing/measures.ts";
export { nearestNodes } from "./routing/nearest.ts";
export type {
  LazyRouter,
  NearestRouter,
  NeighbourTree,
  Routed,
  Router,
  SlabRouter,
} from "./routing/routed.ts";
export { type PosedProblems, poseProblems } from "./search/pose.ts";
export {
  type Candidate,
  defineStrategy,
  type Search,
  type StrategyDefinition,
  type StrategyPlugin,
  type Trial,
} from "./search/strategy.ts";
export { type Answers, Series, type SeriesData, type Split } from "./series/series.ts";
export { type Dual, toDual } from "./solver/dual.ts";
export { readSolution, rowCoefficients } from "./solver/dual-solution.ts";
export type { Columns, KernelMatrix, KernelRows } from "./solver/kernel-matrix.ts";
export { createPacer, type Pacer } from "./solver/pacer.ts";
export {
  definePolicy,
  type Group,
  type PolicyDefinition,
  type PolicyPlugin,
  type PolicySetup,
  type PolicyView,
  type Selector,
} from "./solver/policy.ts";
export {
  type BiasMode,
  type DualFunction,
  type Formulation,
  type LocalFunction,
  type Loss,
  type Objective,
  type PlainFunction,
  type Problem,
  type RoutedFunction,
  restrictProblem,
  type Solution,
  type SolvedFunction,
  type StopReason,
  type VectorFunction,
  type WeightFunction,
} from "./solver/problem.ts";
export { RowCache } from "./solver/row-cache.ts";
export { solveJob } from "./solver/solve-job.ts";
export {
  capabilitiesOf,
  defineSolver,
  type SolverCapabilities,
  type SolverContext,
  type SolverDefinition,
  type SolverPlugin,
  type SolverStatus,
} from "./solver/solver.ts";
export type {
  ClassifierOptions,
  OneClassOptions,
  Progress,
  RegressorOptions,
  TrainOptions,
  WarmStart,
} from "./tasks/options.ts";
export { checkTrainOptions } from "./tasks/options.ts";
export { type Plan, planFit, type TrainDefaults } from "./tasks/plan.ts";
export { largestNu } from "./tasks/problems.ts";
export { worstStop } from "./tasks/report.ts";
export { createTrainer, type Trainer } from "./tasks/train.ts";
