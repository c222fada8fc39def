/**
 * Loads and runs models, and nothing that trains.
 *
 * @module maxmargin/predict
 */

import type { InputOptions, LoadOptions, Model, ModelFile, TypedModel } from "@maxmargin/core";
import { classicKernel, createModel, decodeModel, readWhole } from "@maxmargin/core/internal";
import { classicPredictor, simdChecksum } from "@maxmargin/wasm-kernels/internal";
import { orPlain } from "./fallback.ts";

export type {
  CalibratedClassifier,
  Classifier,
  ErrorCode,
  Features,
  InputOptions,
  InputWarning,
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

const withPlugins = () => import("./with-plugins.ts");

/**
 * Opens a `.mmsvm` file from its bytes, a stream or a `Response`. With a type argument, the model's
 * methods take records of that type.
 *
 * @example
 * const model = await loadModel<Customer>(await fetch("/churn.mmsvm"));
 */
export function loadModel<R extends object = never>(
  source: ModelFile,
  options?: LoadOptions & InputOptions,
): Promise<[R] extends [never] ? Model : TypedModel<Model, R>>;
/**
 * Opens a `.mmsvm` file.
 *
 * @example
 * const model = await loadModel(await (await fetch("/model.mmsvm")).arrayBuffer());
 * model.predictOne([5.1, 3.5, 1.4, 0.2]); // "setosa"
 */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model>;
export async function loadModel(
  source: ModelFile,
  options?: LoadOptions & InputOptions,
): Promise<Model> {
  if (options !== undefined) return (await withPlugins()).loadWithPlugins(source, options);
  const bytes = await readWhole(source);
  // The predictor comes first, since it can help to read the file.
  const predictor = await orPlain(classicPredictor());
  const data = decodeModel(bytes, simdChecksum());
  const kernel = classicKernel(data);
  return kernel
    ? createModel({ data, kernel, predictor })
    : (await withPlugins()).openWithPlugins(data);
}
