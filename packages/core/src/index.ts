/**
 * The contracts of maxmargin, and what it takes to write a plugin or to wire a trainer by hand.
 *
 * @module @maxmargin/core
 */

export { type ErrorCode, isMaxMarginError, MaxMarginError } from "./base/errors.ts";
export {
  type Dataset,
  type DenseInput,
  type Features,
  type NumericFeatures,
  type SparseInput,
  toDataset,
} from "./base/input.ts";
export {
  type DenseMatrix,
  type FloatArray,
  type Matrix,
  type Row,
  rowReader,
  type SparseMatrix,
} from "./base/matrix.ts";
export { type Points, selectPoints } from "./base/points.ts";
export type { Random } from "./base/random.ts";
export type { Column, DataRecord, Table, Tabular } from "./base/table.ts";
export type { TableFormat } from "./base/table-format.ts";
export { js } from "./compute/backends/js-backend.ts";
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
} from "./compute/kernels/builtin.ts";
export { sumOverFeatures } from "./compute/kernels/pairwise.ts";
export { localRanks } from "./compute/parallel/local-ranks.ts";
export { createRegistry } from "./compute/plugins/registry.ts";
export type {
  AddRows,
  Awaitable,
  Backend,
  BackendCapabilities,
  BackendRequest,
  Crew,
  Decide,
  KernelEvaluator,
  PackedRows,
  Predictor,
  RemoteExpansion,
  SharedCalls,
  SharedInstance,
  Workload,
} from "./contracts/backend.ts";
export type { Communicator, Reduction } from "./contracts/communicator.ts";
export type { Aim, ErrorSpread, Share, ThresholdReport } from "./contracts/decisions.ts";
export type { PluginFactory, Settings } from "./contracts/define.ts";
export {
  defineBackend,
  defineKernel,
  definePolicy,
  defineSolver,
  defineStrategy,
} from "./contracts/define.ts";
export type { FitSpecs, JobRunner } from "./contracts/executor.ts";
export type {
  Formula,
  Kernel,
  KernelCapabilities,
  Measure,
  Precision,
  PrecomputedKernel,
  RowKernel,
  ScalarKernel,
} from "./contracts/kernel.ts";
export type { KernelColumns, KernelMatrix, KernelRows } from "./contracts/kernel-matrix.ts";
export type {
  LinearMachine,
  MachineProblem,
  MachineSolution,
  MachineState,
  OnlineMachine,
} from "./contracts/machine.ts";
export type {
  BaseClassifier,
  BaseModel,
  CalibratedClassifier,
  Classifier,
  Model,
  OneClassModel,
  PredictionInterval,
  PredictOptions,
  Ranked,
  Regressor,
  TopOptions,
  UncalibratedClassifier,
} from "./contracts/model.ts";
export type {
  Calibration,
  CategoryEncoding,
  Chain,
  ColumnEncoding,
  DecisionFunction,
  Encoding,
  Ensemble,
  Expansion,
  Label,
  LaplaceNoise,
  LinearFunction,
  MeasureEncoding,
  ModelData,
  Multiclass,
  Normalisation,
  Quantized,
  QuantizedWeights,
  Report,
  Routed,
  Scaling,
  Sigmoids,
  Step,
  Tagging,
  Task,
  TextEncoding,
  VectorEncoding,
  WideEncoding,
} from "./contracts/model-data.ts";
export type {
  Choice,
  ColumnChoice,
  ColumnKind,
  Progress,
  ScalingMethod,
  Spec,
  TextOptions,
  ValueSchema,
} from "./contracts/options.ts";
export type {
  BackendDefinition,
  BackendPlugin,
  Batch,
  ClassifierOptions,
  Executor,
  JobHost,
  JobType,
  KernelDefinition,
  KernelPlugin,
  LazyPlugin,
  Lookup,
  MachineContext,
  OneClassOptions,
  OnlineMethod,
  OptionSchema,
  OptionSchemas,
  Plugin,
  PluginDefinition,
  PluginIdentity,
  PluginInfo,
  PluginKind,
  PluginsByKind,
  PolicyDefinition,
  PolicyPlugin,
  PosedProblems,
  Registrable,
  Registry,
  RegressorOptions,
  Search,
  SolverContext,
  SolverDefinition,
  SolverPlugin,
  StrategyDefinition,
  StrategyPlugin,
  TrainOptions,
  WarmStart,
} from "./contracts/plugins.ts";
export type { Group, PolicySetup, PolicyView, Selector } from "./contracts/policy.ts";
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
} from "./contracts/problem.ts";
export type {
  LazyRouter,
  NearestRouter,
  NeighbourTree,
  Router,
  SlabRouter,
} from "./contracts/routed.ts";
export type { SolverCapabilities, SolverStatus } from "./contracts/solver.ts";
export type { Candidate, Split, Trial } from "./contracts/strategy.ts";
export type { Variables } from "./contracts/variables.ts";
export type { Allocator, Workspace } from "./contracts/workspace.ts";
export type { TagLists } from "./features/tags.ts";
export {
  type CalibrateOptions,
  type Calibrator,
  createCalibrator,
} from "./fit/calibration/calibrate.ts";
export type { Threshold, ThresholdOptions } from "./fit/calibration/threshold.ts";
export type { Ask, LearnActivelyOptions } from "./fit/online/active.ts";
export type { Example, ExampleSource, RecordExample, RecordSource } from "./fit/online/examples.ts";
export type { Learner, LearnFromOptions, LearnOptions } from "./fit/online/learner.ts";
export {
  createLearnerWith,
  type LearnerOptions,
  loadLearnerWith,
  type ResumeOptions,
} from "./fit/online/open.ts";
export type { TrainDefaults } from "./fit/plan/plan.ts";
export { createTrainer, type Trainer } from "./fit/train/train.ts";
export { createModelLoader, type LoadDefaults, type LoadOptions } from "./model/load.ts";
export {
  type Contribution,
  type ExplainOptions,
  type Explanation,
  explain,
} from "./model/reasons/explain.ts";
export { type ModelParameters, parametersOf } from "./model/reasons/parameters.ts";
export { type StrongestTerms, strongestTerms, type WeightedTerm } from "./model/terms.ts";
