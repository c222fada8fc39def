// The loader for all that a classic kernel on the default backend does not need: options, formulas,
// sums and products. It is imported when a model or a caller first asks for one of those.

import type { InputOptions, LoadOptions, Model, ModelData, ModelFile } from "@maxmargin/core";
import {
  createLookup,
  fixedKernels,
  loaderWith,
  openModel,
  withInputOptions,
} from "@maxmargin/core/internal";
import { simdChecksum } from "@maxmargin/wasm-kernels/internal";
import { auto, js, wasm } from "./backends.ts";

const defaults = { registry: createLookup(...fixedKernels, auto, wasm, js), backend: auto };

/** Opens a file with the caller's options. */
export function loadWithPlugins(
  source: ModelFile,
  options: LoadOptions & InputOptions,
): Promise<Model> {
  return withInputOptions<LoadOptions, Model>(options, (own) =>
    loaderWith(defaults, simdChecksum)(source, own),
  );
}

/** Brings the data of a file to life, whatever its kernel. */
export function openWithPlugins(data: ModelData): Promise<Model> {
  return openModel(data, {}, defaults);
}
