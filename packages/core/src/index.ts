/**
 * The contracts of maxmargin, and what it takes to write a plugin or to wire a trainer by hand.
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
export type { Allocator, Workspace } from "./backend/workspace.ts";
export {
  type CalibrateOptions,
  type Calibrator,
  createCalibrator,
} from "./calibration/calibrate.ts";
export type { Threshold, ThresholdOptions } from "./calibration/threshold.ts";
export type { ScalingMethod } from "./data/fit-scaling.ts";
export {
  type Dataset,
  type DenseInput,
  type Features,
  type NumericFeatures,
  type SparseInput,
  toDataset,
} from "./data/input.ts";
export type { Label } from "./data/labels.ts";
export {
  type DenseMatrix,
  type FloatArray,
  type Matrix,
  type Row,
  rowReader,
  type SparseMatrix,
} from "./data/matrix.ts";
export { type Points, selectPoints } from "./data/points.ts";
export type { Scaling } from "./data/scaling.ts";
export { type ErrorCode, isMaxMarginError, MaxMarginError } from "./errors.ts";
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
  type Kernel,
  type KernelCapabilities,
  type KernelDefinition,
  type KernelPlugin,
  type Measure,
  type PrecomputedKernel,
  type RowKernel,
  type ScalarKernel,
} from "./kernels/kernel.ts";
export { sumOverFeatures } from "./kernels/pairwise.ts";
export type { Precision } from "./kernels/precision.ts";
export {
  createModelLoader,
  type LoadDefaults,
  type LoadOptions,
} from "./model/load.ts";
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
export type { PredictOptions } from "./model/scorer.ts";
export type { Ask, LearnActivelyOptions } from "./online/active.ts";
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
export type {
  Batch,
  Crew,
  Executor,
  FitSpecs,
  JobHost,
  JobRunner,
  JobType,
} from "./parallel/executor.ts";
export type { PluginInfo } from "./plugins/listing.ts";
export type { LazyPlugin, Lookup, Registrable } from "./plugins/lookup.ts";
export type { OptionSchema, OptionSchemas, ValueSchema } from "./plugins/options.ts";
export type {
  Choice,
  Plugin,
  PluginDefinition,
  PluginFactory,
  PluginIdentity,
  PluginKind,
  PluginsByKind,
  Settings,
  Spec,
} from "./plugins/plugin.ts";
export { createRegistry, type Registry } from "./plugins/registry.ts";
export type { Random } from "./random.ts";
export type {
  CategoryEncoding,
  ColumnEncoding,
  Encoding,
  MeasureEncoding,
} from "./records/encoding.ts";
export type { ColumnKind } from "./records/fit-encoding.ts";
export type { Column, DataRecord, Table } from "./records/table.ts";
export type { Variables } from "./routines/selection.ts";
export type {
  LazyRouter,
  NearestRouter,
  NeighbourTree,
  Routed,
  Router,
  SlabRouter,
} from "./routing/routed.ts";
export type { PosedProblems } from "./search/pose.ts";
export {
  type Candidate,
  defineStrategy,
  type Search,
  type StrategyDefinition,
  type StrategyPlugin,
  type Trial,
} from "./search/strategy.ts";
export type { Split } from "./series/series.ts";
export type { KernelColumns, KernelMatrix, KernelRows } from "./solver/kernel-matrix.ts";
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
export {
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
export type { TrainDefaults } from "./tasks/plan.ts";
export { createTrainer, type Trainer } from "./tasks/train.ts";
