import {
  type Features,
  type Label,
  type LoadOptions,
  MaxMarginError,
  type Model,
  type TagLists,
  type ValueSchema,
} from "@maxmargin/core";
import { checkGivenOptions, throwIfAborted } from "@maxmargin/core/internal";

/** How small a model must become. Give either limit, or both. */
export interface CompressOptions extends LoadOptions {
  /** The most bytes that its file may take. */
  readonly maxBytes?: number;
  /** The most vectors that it may hold. */
  readonly maxSupportVectors?: number;
  /** Rows like those that it will be asked about. A fifth is held out to judge it. */
  readonly data?: Features;
  /** The labels of `data`. Moved vectors are then fitted to those, and not to the original's answers. */
  readonly labels?: ArrayLike<Label> | TagLists;
  /** The width of a vector's values, or of a weight. Default: 16 if that costs no vectors or weights, and else 8. */
  readonly bits?: 8 | 16;
  /** Seeds all chance. Default: 0. */
  readonly seed?: number;
  /** Cancels the work. */
  readonly signal?: AbortSignal;
}

const COUNT: ValueSchema = { type: "integer", minimum: 1 };

/** What each option may be. */
export const COMPRESS_SCHEMAS: Record<keyof CompressOptions, ValueSchema> = {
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

/** Refuses options or a model that compression cannot work with. */
export function checkRequest(model: Model, options: CompressOptions): void {
  checkGivenOptions("compress", COMPRESS_SCHEMAS, options);
  if (options.maxBytes === undefined && options.maxSupportVectors === undefined) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Compression needs a limit. Set maxBytes or maxSupportVectors.",
    );
  }
  if (options.labels !== undefined && options.data === undefined)
    throw new MaxMarginError("INVALID_OPTION", "Option labels needs the rows too, as data.");
  if (!model?.data?.function) {
    throw new MaxMarginError(
      "INVALID_DATA",
      "Expected a model to compress. Open a file with loadModel first.",
    );
  }
  if (model.data.steps) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "An imported pipeline with steps before its machine cannot be compressed. Train the model here instead.",
    );
  }
  if (model.data.kernel.name === "precomputed") {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A model with a precomputed kernel has no vectors to compress.",
    );
  }
  throwIfAborted(options.signal);
}
