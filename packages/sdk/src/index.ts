/**
 * Support vector machines on WASM SIMD, with the defaults wired in.
 *
 * @module maxmargin
 */

export type {
  Ask,
  BaseModel,
  BiasMode,
  CalibratedClassifier,
  CalibrateOptions,
  Candidate,
  Choice,
  Classifier,
  ClassifierOptions,
  Column,
  ColumnKind,
  DataRecord,
  Dataset,
  DenseInput,
  ErrorCode,
  Example,
  ExampleSource,
  Features,
  Formulation,
  Label,
  LearnActivelyOptions,
  Learner,
  LearnerOptions,
  LearnFromOptions,
  LearnOptions,
  LoadOptions,
  Loss,
  Model,
  ModelData,
  Multiclass,
  NumericFeatures,
  OneClassModel,
  OneClassOptions,
  PluginInfo,
  PluginKind,
  PredictOptions,
  Progress,
  Registrable,
  Registry,
  Regressor,
  RegressorOptions,
  Report,
  ResumeOptions,
  SparseInput,
  Spec,
  Split,
  StopReason,
  Table,
  Task,
  Threshold,
  ThresholdOptions,
  TrainOptions,
  Trial,
} from "@maxmargin/core";
export {
  createRegistry,
  defineKernel,
  definePolicy,
  defineSolver,
  defineStrategy,
  isMaxMarginError,
  laplacian,
  linear,
  MaxMarginError,
  polynomial,
  precomputed,
  rbf,
  sigmoid,
  sumOverFeatures,
} from "@maxmargin/core";
export {
  type ByteSource,
  exportLibsvm,
  exportOnnx,
  type ImportOptions,
  type LabelledTable,
  type LibsvmData,
  type LibsvmFiles,
  type LibsvmOptions,
  readLibsvm,
  readLibsvmBatches,
  readTable,
  type TableData,
  type TableOptions,
  takeLabels,
} from "@maxmargin/formats";
export {
  type CrossValidateOptions,
  type Evaluation,
  evaluate,
  groupedSplits,
  type MetricName,
  metrics,
  type Predictions,
  plainSplits,
  type Scores,
  type SearchProgress,
  type Space,
  type SplitOptions,
  stratifiedSplits,
  type TuneOptions,
  type Tuning,
  type Validation,
} from "@maxmargin/selection";
export {
  buildHull,
  type ConvexHull,
  type HullFacet,
  type HullOptions,
  type HullVertex,
} from "@maxmargin/solvers-geometric/hull";
export type { Compression, CompressOptions } from "@maxmargin/solvers-online";
export { blockSmo, linearSolver, smo } from "@maxmargin/solvers-smo";
export { calibrate, withThreshold } from "./calibrate.ts";
export { compress } from "./compress.ts";
export { importModel } from "./import-model.ts";
export { loadModel } from "./load.ts";
export { createLearner, loadLearner } from "./online.ts";
export { registry } from "./registry.ts";
export { crossValidate, tune } from "./select.ts";
export { trainClassifier, trainOneClass, trainRegressor } from "./train.ts";
