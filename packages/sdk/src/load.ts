import { createModelLoader, type LoadOptions, type Model } from "@maxmargin/core";
import { defaults } from "./defaults.ts";

/**
 * Opens a `.mmsvm` file.
 *
 * @example
 * const again = await loadModel(model.toBytes());
 */
export function loadModel(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions): Promise<Model> {
  return createModelLoader(defaults)(bytes, options);
}
