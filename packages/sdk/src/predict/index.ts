/**
 * Loads and runs models, and nothing that trains.
 *
 * @module maxmargin/predict
 */

import {
  builtinKernels,
  createRegistry,
  js,
  type LoadOptions,
  type Model,
  modelLoader,
} from "@maxmargin/core";
import { wasm } from "@maxmargin/wasm-kernels";
import { auto } from "../auto.ts";

export type {
  CalibratedClassifier,
  Classifier,
  Label,
  LoadOptions,
  Model,
  OneClassModel,
  Regressor,
} from "@maxmargin/core";
export { isMaxMarginError, MaxMarginError } from "@maxmargin/core";

const registry = createRegistry(...builtinKernels, auto, wasm, js);

/** Opens a `.mmsvm` file. */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model> {
  return modelLoader({ registry, backend: auto })(bytes, options);
}
