// The public entry reaches these types, so they must not name the runtime, whose types need the DOM library.

import type { CompressOptions } from "@maxmargin/compress";
import { COMPRESS_SCHEMAS } from "@maxmargin/compress/internal";
import { MaxMarginError, type Model, type ValueSchema } from "@maxmargin/core";
import { checkGivenOptions } from "@maxmargin/core/internal";

/** Where a module will run, which decides how it gets its SIMD loops. */
export type CompileRuntime = "any" | "workerd" | "edge-light";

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

const SCHEMAS: Record<keyof CompileOptions, ValueSchema> = {
  runtime: { enum: ["any", "workerd", "edge-light"] },
  simd: { type: "boolean" },
  wasmPath: { type: "string" },
  kernelModule: { type: "string" },
  strict: { type: "boolean" },
  ...COMPRESS_SCHEMAS,
};
const ONLY_WITH_LIMIT = ["data", "labels", "bits", "seed"] as const;

/** Refuses what is no model, and options that are wrong or would have no effect. */
export function checkRequest(model: Model, options: CompileOptions): void {
  if (!model?.data?.function) {
    throw new MaxMarginError(
      "INVALID_DATA",
      "Expected a model to compile. Open a file with loadModel first.",
    );
  }
  checkGivenOptions("compile", SCHEMAS, options);
  const idle = ONLY_WITH_LIMIT.find((name) => options[name] !== undefined);
  if (idle && (options.maxBytes ?? options.maxSupportVectors) === undefined) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option ${idle} is for compression, which needs a limit. Set maxBytes or maxSupportVectors.`,
    );
  }
}
