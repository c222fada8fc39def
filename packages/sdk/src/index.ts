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
  StopReason,
  Table,
  Task,
  TrainOptions,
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
export { type ByteSource, type LibsvmData, readLibsvm } from "@maxmargin/formats";
export { blockSmo } from "@maxmargin/solvers-smo";
export { registry } from "./registry.ts";
export { calibrate, loadModel, trainClassifier, trainOneClass, trainRegressor } from "./train.ts";
