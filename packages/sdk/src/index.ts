/**
 * Support vector machines on WASM SIMD, with the defaults wired in.
 *
 * @module maxmargin
 */

export type {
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
  Features,
  Formulation,
  Label,
  LoadOptions,
  Loss,
  Model,
  ModelData,
  Multiclass,
  OneClassModel,
  OneClassOptions,
  PredictOptions,
  Progress,
  Registry,
  Regressor,
  RegressorOptions,
  Report,
  SparseInput,
  Spec,
  Split,
  StopReason,
  Table,
  Task,
  TrainOptions,
  Trial,
} from "@maxmargin/core";
export {
  createRegistry,
  isMaxMarginError,
  laplacian,
  linear,
  MaxMarginError,
  polynomial,
  precomputed,
  rbf,
  sigmoid,
} from "@maxmargin/core";
export {
  type ByteSource,
  type LabelledTable,
  type LibsvmData,
  readLibsvm,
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
export { blockSmo } from "@maxmargin/solvers-smo";
export { registry } from "./registry.ts";
export { crossValidate, tune } from "./select.ts";
export { calibrate, loadModel, trainClassifier, trainOneClass, trainRegressor } from "./train.ts";
