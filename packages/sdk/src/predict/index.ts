/**
 * Loads and runs models, and nothing that trains.
 *
 * @module maxmargin/predict
 */

import {
  builtinKernels,
  type LoadOptions,
  type Model,
  type ModelFile,
  type TypedModel,
} from "@maxmargin/core";
import { createLookup, loaderWith } from "@maxmargin/core/internal";
import { simdChecksum } from "@maxmargin/wasm-kernels/internal";
import { auto, js, wasm } from "./backends.ts";

export type {
  CalibratedClassifier,
  Classifier,
  ErrorCode,
  Features,
  Label,
  LoadOptions,
  Model,
  ModelFile,
  OneClassModel,
  PredictionInterval,
  PredictOptions,
  Ranked,
  Regressor,
  TopOptions,
  TypedModel,
} from "@maxmargin/core";
export { isMaxMarginError, MaxMarginError } from "@maxmargin/core";

const registry = createLookup(...builtinKernels, auto, wasm, js);

/**
 * Opens a `.mmsvm` file from its bytes, a stream or a `Response`. With a type argument, the model's
 * methods take records of that type.
 *
 * @example
 * const model = await loadModel<Customer>(await fetch("/churn.mmsvm"));
 */
export function loadModel<R extends object = never>(
  source: ModelFile,
  options?: LoadOptions,
): Promise<[R] extends [never] ? Model : TypedModel<Model, R>>;
/**
 * Opens a `.mmsvm` file.
 *
 * @example
 * const model = await loadModel(await (await fetch("/model.mmsvm")).arrayBuffer());
 * model.predictOne([5.1, 3.5, 1.4, 0.2]); // "setosa"
 */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model>;
export function loadModel(source: ModelFile, options?: LoadOptions): Promise<Model> {
  return loaderWith({ registry, backend: auto }, simdChecksum)(source, options);
}
