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
export { builtinKernels, laplacian, polynomial, rbf, sigmoid } from "./compute/kernels/builtin.ts";
export { defineFormulaKernel } from "./compute/kernels/define-formula.ts";
export {
  type ChiSquaredOptions,
  chiSquared,
  cosine,
  intersection,
  type MaternOptions,
  matern,
  tanimoto,
} from "./compute/kernels/extra.ts";
export {
  type GammaOptions,
  linear,
  type PolynomialOptions,
  precomputed,
  type SigmoidOptions,
} from "./compute/kernels/fixed.ts";
export { sumOverFeatures } from "./compute/kernels/pairwise.ts";
export type { CombinationOptions } from "./compute/kernels/part-options.ts";
export { productKernel, sumKernel } from "./compute/kernels/sum-product.ts";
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
  WasmObject,
  Workload,
} from "./contracts/backend.ts";
export type { Communicator, Reduction } from "./contracts/communicator.ts";
export type { Aim, ErrorSpread, EstimatedRate, ThresholdReport } from "./contracts/decisions.ts";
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
  InputOptions,
  InputWarning,
  Model,
  OneClassModel,
  PredictionInterval,
  PredictOptions,
  Ranked,
  Regressor,
  TopOptions,
  TypedModel,
  UncalibratedClassifier,
} from "./contracts/model.ts";
export type {
  Calibration,
  CategoryEncoding,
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
  Pipeline,
  PipelineStep,
  Quantized,
  QuantizedWeights,
  Report,
  Routed,
  Scaling,
  Sigmoids,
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
  ArrayOptionSchema,
  ArraySchema,
  BackendDefinition,
  BackendPlugin,
  Batch,
  ClassifierOptions,
  Executor,
  FormulaKernelDefinition,
  JobHost,
  JobType,
  KernelDefinition,
  KernelPlugin,
  KernelRanges,
  LazyPlugin,
  Lookup,
  MachineContext,
  NamedFeatures,
  OneClassOptions,
  OnlineMethod,
  OptionSchema,
  OptionSchemas,
  Plugin,
  PluginDefinition,
  PluginIdentity,
  PluginInfo,
  PluginKind,
  PluginListOptions,
  PluginModule,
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
  TypicalMeasures,
  WarmStart,
} from "./contracts/plugins.ts";
export type { Group, PolicySetup, PolicyView, Selector } from "./contracts/policy.ts";
export {
  type BiasMode,
  type DualFunction,
  type Formulation,
  type JointFunction,
  type LocalFunction,
  type Loss,
  type Objective,
  type OutputProblem,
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
  KernelCombination,
  KernelPart,
  KernelProgram,
  ProgramMeasure,
  ProgramStep,
} from "./contracts/program.ts";
export type {
  LazyRouter,
  NearestRouter,
  NeighbourTree,
  Router,
  SlabRouter,
} from "./contracts/routed.ts";
export type { SolverCapabilities, SolverStatus } from "./contracts/solver.ts";
export type { StoredKernel } from "./contracts/stored-kernel.ts";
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
export type { OptionsByTask, SettingsOptions } from "./fit/plan/settings.ts";
export type { SettingsSchema } from "./fit/plan/settings-schema.ts";
export { createTrainer, type Trainer } from "./fit/train/train.ts";
export { createModelLoader, type LoadDefaults, type LoadOptions } from "./model/load.ts";
export {
  type Contribution,
  type ExplainOptions,
  type Explanation,
  explain,
} from "./model/reasons/explain.ts";
export { type ModelParameters, parametersOf } from "./model/reasons/parameters.ts";
export type { ModelFile } from "./model/source.ts";
export { type StrongestTerms, strongestTerms, type WeightedTerm } from "./model/terms.ts";
