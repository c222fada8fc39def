/**
 * Loads and runs models, and nothing that trains.
 *
 * @module maxmargin/predict
 */

import type { LoadOptions, Model } from "@maxmargin/core";
import { classicKernel, createModel, decodeModel } from "@maxmargin/core/internal";
import { classicPredictor, simdChecksum } from "@maxmargin/wasm-kernels/internal";
import { orPlain } from "./fallback.ts";

export type {
  CalibratedClassifier,
  Classifier,
  ErrorCode,
  Features,
  Label,
  LoadOptions,
  Model,
  OneClassModel,
  PredictionInterval,
  PredictOptions,
  Ranked,
  Regressor,
  TopOptions,
} from "@maxmargin/core";
export { isMaxMarginError, MaxMarginError } from "@maxmargin/core";

const withPlugins = () => import("./with-plugins.ts");

/**
 * Opens a `.mmsvm` file.
 *
 * @example
 * const model = await loadModel(await (await fetch("/model.mmsvm")).arrayBuffer());
 * model.predictOne([5.1, 3.5, 1.4, 0.2]); // "setosa"
 */
export async function loadModel(
  bytes: Uint8Array | ArrayBuffer,
  options?: LoadOptions,
): Promise<Model> {
  if (options !== undefined) return (await withPlugins()).loadWithPlugins(bytes, options);
  // The predictor comes first, since it can help to read the file.
  const predictor = await orPlain(classicPredictor());
  const data = decodeModel(bytes, simdChecksum());
  const kernel = classicKernel(data);
  return kernel
    ? createModel({ data, kernel, predictor })
    : (await withPlugins()).openWithPlugins(data);
}
