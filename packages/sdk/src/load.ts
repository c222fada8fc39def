import type { InputOptions, LoadOptions, Model, ModelFile, TypedModel } from "@maxmargin/core";
import { loaderWith, withInputOptions } from "@maxmargin/core/internal";
import { simdChecksum } from "@maxmargin/wasm-kernels/internal";
import { defaults } from "./defaults.ts";

/**
 * Opens a `.mmsvm` file from its bytes, a stream or a `Response`. With a type argument, the model's
 * methods take records of that type.
 *
 * @example
 * const model = await loadModel<Customer>(await fetch("/churn.mmsvm"), { strict: true });
 */
export function loadModel<R extends object = never>(
  source: ModelFile,
  options?: LoadOptions & InputOptions,
): Promise<[R] extends [never] ? Model : TypedModel<Model, R>>;
/**
 * Opens a `.mmsvm` file.
 *
 * @example
 * const again = await loadModel(model.toBytes());
 */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model>;
export function loadModel(source: ModelFile, options?: LoadOptions & InputOptions): Promise<Model> {
  return withInputOptions<LoadOptions, Model>(options, (own) =>
    loaderWith(defaults, simdChecksum)(source, own),
  );
}
