import type { MixWords } from "../base/checksum.ts";
import { openKernel } from "../compute/kernels/stored.ts";
import { checkOptionNames } from "../compute/plugins/options.ts";
import { resolvePlugin } from "../compute/plugins/resolve.ts";
import type { Predictor } from "../contracts/backend.ts";
import type { Model } from "../contracts/model.ts";
import type { ModelData } from "../contracts/model-data.ts";
import type { Choice } from "../contracts/options.ts";
import type { BackendPlugin, KernelPlugin, Lookup } from "../contracts/plugins.ts";
import { createModel } from "./model.ts";
import { decodeModel } from "./model-file.ts";
import type { ModelParts } from "./scorer.ts";
import { type ModelFile, readWhole } from "./source.ts";

/** How to open a model. */
export interface LoadOptions {
  /** The backend that predicts. */
  readonly backend?: Choice<BackendPlugin>;
  /** Where kernels and backends are looked up by name. */
  readonly registry?: Lookup;
  /** More kernels, for a model that was trained with one of your own. */
  readonly kernels?: readonly (KernelPlugin | (() => KernelPlugin))[];
}

/** What an entry point supplies for the options that the user leaves out. */
export type LoadDefaults = Required<Pick<LoadOptions, "backend" | "registry">>;

/** Brings checked model data to life. No code comes from the data: a kernel is a formula there, or a name. */
export async function openModel(
  data: ModelData,
  options: LoadOptions,
  defaults: LoadDefaults,
): Promise<Model> {
  return createModel(await openParts(data, options, defaults));
}

/** Finds the kernel and the predictor that model data needs. */
export function openParts(
  data: ModelData,
  options: LoadOptions,
  defaults: LoadDefaults,
): Promise<ModelParts> {
  return gatherParts(() => data, options, defaults);
}

// The predictor comes first, since it can help to read a file.
async function gatherParts(
  read: (predictor: Predictor) => ModelData,
  options: LoadOptions,
  defaults: LoadDefaults & Pick<ModelParts, "helpers">,
): Promise<ModelParts> {
  checkOptionNames("loadModel", Object.keys(options), ["backend", "registry", "kernels"]);
  const registry = (options.registry ?? defaults.registry).overriding(...(options.kernels ?? []));
  const backend = await resolvePlugin("backend", options.backend ?? defaults.backend, registry);
  const predictor = await backend.predictor(backend.settings);
  const data = read(predictor);
  const kernel = await openKernel(data, registry, data.features);
  return { data, kernel, predictor, helpers: defaults.helpers };
}

type Loader = (source: ModelFile, options?: LoadOptions) => Promise<Model>;

/** Makes the `loadModel` function of an entry point. */
export function createModelLoader(
  defaults: LoadDefaults,
): (bytes: Uint8Array | ArrayBuffer, options?: LoadOptions) => Promise<Model> {
  return loaderWith(defaults, () => undefined);
}

/** The same, for an entry point that has a quicker checksum once a predictor has been made. */
export function loaderWith(
  defaults: LoadDefaults,
  quickChecksum: () => MixWords | undefined,
): Loader {
  return async (source, options = {}) => {
    const bytes = await readWhole(source);
    const read = (predictor: Predictor): ModelData =>
      decodeModel(bytes, quickChecksum() ?? predictor.mixWords?.bind(predictor));
    return createModel(await gatherParts(read, options, defaults));
  };
}
