import { type Compression, type CompressOptions, compressWith } from "@maxmargin/compress";
import { type LoadDefaults, MaxMarginError, type Model, type ValueSchema } from "@maxmargin/core";
import { throwIfAborted } from "@maxmargin/core/internal";
import { checkOptionNames, checkValue } from "@maxmargin/core/kit";
import { assemble } from "./assemble.ts";
import type { CompileRuntime } from "./expansion.ts";
import { fitWithin, gzippedSize } from "./fit.ts";
import { lookUpKernel } from "./kernel.ts";

/** How to compile a model. With a limit on its size, the options of `compress` apply too. */
export interface CompileOptions extends Omit<CompressOptions, "maxBytes"> {
  /** The most bytes that the gzipped module may take, with its side file. A larger model is compressed. */
  readonly maxBytes?: number;
  /**
   * Where it will run. For `"workerd"` and `"edge-light"`, which compile no bytes, SIMD loops go into
   * a side file. Default: `"any"`, which holds them, and uses JavaScript where it cannot run them.
   */
  readonly runtime?: CompileRuntime;
  /** Whether dense vectors are measured in WASM SIMD. Default: if they hold 4,096 values or more. */
  readonly simd?: boolean;
  /** The specifier by which the module imports its side file. Default: `"./model.wasm"`. */
  readonly wasmPath?: string;
  /** For a plugin's kernel, the specifier by which the module imports the module that exports it. */
  readonly kernelModule?: string;
  /** `false` lets missing columns and unseen categories through. An unknown field is always refused. */
  readonly strict?: boolean;
}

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

const COUNT: ValueSchema = { type: "integer", minimum: 1 };
const SCHEMAS: Record<keyof CompileOptions, ValueSchema> = {
  runtime: { enum: ["any", "workerd", "edge-light"] },
  simd: { type: "boolean" },
  wasmPath: { type: "string" },
  kernelModule: { type: "string" },
  strict: { type: "boolean" },
  maxBytes: COUNT,
  maxSupportVectors: COUNT,
  data: { type: "object" },
  labels: { type: "object" },
  bits: { enum: [8, 16] },
  seed: { type: "integer" },
  signal: { type: "object" },
  backend: {},
  registry: { type: "object" },
  kernels: { type: "object" },
};
const ONLY_WITH_LIMIT = ["data", "labels", "bits", "seed"] as const;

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

function checkRequest(model: Model, options: CompileOptions): void {
  if (!model?.data?.function) {
    throw new MaxMarginError(
      "INVALID_DATA",
      "Expected a model to compile. Open a file with loadModel first.",
    );
  }
  checkValue("options", { type: "object" }, options);
  checkOptionNames("compile", Object.keys(options), Object.keys(SCHEMAS));
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    if (Reflect.get(options, name) !== undefined)
      checkValue(name, schema, Reflect.get(options, name));
  }
  const idle = ONLY_WITH_LIMIT.find((name) => options[name] !== undefined);
  if (idle && (options.maxBytes ?? options.maxSupportVectors) === undefined) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option ${idle} is for compression, which needs a limit. Set maxBytes or maxSupportVectors.`,
    );
  }
}
