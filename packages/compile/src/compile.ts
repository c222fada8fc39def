import { type Compression, compressWith } from "@maxmargin/compress";
import type { LoadDefaults, Model } from "@maxmargin/core";
import { throwIfAborted } from "@maxmargin/core/internal";
import { assemble } from "./assemble.ts";
import { fitWithin, gzippedSize } from "./fit.ts";
import { lookUpKernel } from "./kernel.ts";
import { type CompileOptions, checkRequest } from "./options.ts";

/** A compiled model. */
export interface Compilation<M = Model> {
  /** The ES module. */
  readonly code: string;
  /** Its declarations, for a `.d.ts` file of the same name. */
  readonly types: string;
  /** The side file, if the module imports one, to be saved at `wasmPath`. */
  readonly wasm: Uint8Array<ArrayBuffer> | undefined;
  /** The size of the module and its side file, gzipped. */
  readonly bytes: number;
  /** The same without the model's numbers, terms and names. */
  readonly codeBytes: number;
  /** The model that the module holds: the original, unless it was compressed. */
  readonly model: M;
  /** What compression reached, if there was any. */
  readonly compression: Compression<M> | undefined;
}

/** Compiles a model, with the given registry and backend for what the options leave out. */
export async function compileWith(
  defaults: LoadDefaults,
  model: Model,
  options: CompileOptions = {},
): Promise<Compilation> {
  checkRequest(model, options);
  const { runtime = "any", wasmPath = "./model.wasm", strict = true, ...others } = options;
  const { simd, kernelModule, maxBytes = Infinity, ...compressing } = others;
  const registry = (options.registry ?? defaults.registry).overriding(...(options.kernels ?? []));
  const kernel = await lookUpKernel(model.data, registry);
  const settings = { runtime, simd, wasmPath, isStrict: strict, kernel, kernelModule };

  async function build(compression?: Compression): Promise<Compilation> {
    throwIfAborted(options.signal);
    const held = compression?.model ?? model;
    const { bareCode, ...files } = assemble(held.data, settings);
    const sideBytes = files.wasm ? await gzippedSize(files.wasm) : 0;
    const bytes = sideBytes + (await gzippedSize(files.code));
    const codeBytes = sideBytes + (await gzippedSize(bareCode));
    return { ...files, bytes, codeBytes, model: held, compression };
  }

  const shrink = async (fileBytes?: number): Promise<Compilation> =>
    build(await compressWith(defaults, model, { ...compressing, maxBytes: fileBytes }));
  const first = await (options.maxSupportVectors === undefined ? build() : shrink());
  return fitWithin(maxBytes, first, shrink);
}
