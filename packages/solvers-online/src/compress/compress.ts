import {
  type Features,
  type LoadDefaults,
  type LoadOptions,
  MaxMarginError,
  type Model,
  type ModelData,
  type Row,
  type ValueSchema,
} from "@maxmargin/core";
import {
  applyScaling,
  checkOptionNames,
  checkValue,
  createPacer,
  createRandom,
  matrixOfRows,
  openModel,
  resolvePlugin,
  rowsOf,
  sum,
  throwIfAborted,
  toQuery,
  toWeightVectors,
} from "@maxmargin/core/internal";
import { widest } from "../bank/layout.ts";
import { sizeOf } from "./rebuild.ts";
import { reduce, tooSmall } from "./reduce.ts";

/** How small a model must become. Give either limit, or both. */
export interface CompressOptions extends LoadOptions {
  /** The most bytes that its file may take. */
  readonly maxBytes?: number;
  /** The most vectors that it may hold. */
  readonly maxSupportVectors?: number;
  /** Rows like those that it will be asked about, without labels. A fifth is held out to judge it. */
  readonly data?: Features;
  /** The width of a vector's values. Default: 16 if that costs no vectors, and else 8. */
  readonly bits?: 8 | 16;
  /** Seeds all chance. Default: 0. */
  readonly seed?: number;
  /** Cancels the work. */
  readonly signal?: AbortSignal;
}

/** A compressed model, and what it reached. */
export interface Compression<M = Model> {
  /** The new model. */
  readonly model: M;
  /** The size of its file. */
  readonly bytes: number;
  /** The size of the original's. */
  readonly originalBytes: number;
  /** How many vectors it holds. */
  readonly supportVectors: number;
  /** How many the original holds. */
  readonly originalSupportVectors: number;
  /** Where the two were compared. Support vectors are the hardest rows, and were fitted on. */
  readonly comparedOn: "held-out rows" | "support vectors";
  /** The share of those rows on which both give the same answer; `null` for a regressor. */
  readonly agreement: number | null;
  /** The root mean square difference of the decision values there. */
  readonly deviation: number;
  /** How many times as fast it predicted them, or `null` if the clock did not move. */
  readonly speedup: number | null;
}

const COUNT: ValueSchema = { type: "integer", minimum: 1 };
const SCHEMAS: Record<keyof CompressOptions, ValueSchema> = {
  maxBytes: COUNT,
  maxSupportVectors: COUNT,
  data: { type: "object" },
  bits: { enum: [8, 16] },
  seed: { type: "integer" },
  signal: { type: "object" },
  backend: {},
  registry: { type: "object" },
  kernels: { type: "object" },
};
const HELD_OUT_SHARE = 0.2;
const MAX_COMPARED = 2000;

/** Fits a model to a size, with the given registry and backend for what the options leave out. */
export async function compressWith(
  defaults: LoadDefaults,
  model: Model,
  options: CompressOptions,
): Promise<Compression> {
  checkRequest(model, options);
  const {
    maxBytes = Infinity,
    maxSupportVectors = Infinity,
    data,
    bits,
    seed = 0,
    signal,
    ...loading
  } = options;
  const source = model.data;
  const random = createRandom(seed);
  const rows = random.shuffle(data === undefined ? [] : preprocess(source, data));
  const heldOut = rows.splice(0, Math.min(Math.ceil(HELD_OUT_SHARE * rows.length), MAX_COMPARED));
  const openBare = (whole: ModelData): Promise<Model> =>
    openModel({ ...whole, scaling: undefined, encoding: undefined }, loading, defaults);
  const asMatrix = (some: readonly Row[]): Features =>
    matrixOfRows(some, Math.max(widest(some), source.features));
  const original = await openBare(source);
  const originalBytes = sizeOf(source);
  const { function: found } = source;
  if (found.shape === "routed") {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A routed model cannot be compressed, since it is many local models. Train with a solver that makes one, such as cluster-svm.",
    );
  }
  const expansion = found;
  const vectors = expansion.shape === "expansion" ? rowsOf(expansion.vectors) : [];

  async function shrink(): Promise<ModelData> {
    const isWithin = originalBytes <= maxBytes && vectors.length <= maxSupportVectors;
    if (expansion.shape === "linear" || (isWithin && bits === undefined)) return source;
    if (source.kernel.name === "linear") {
      return {
        ...source,
        function: toWeightVectors(expansion),
        report: { ...source.report, supportVectors: 0 },
      };
    }
    const registry = (loading.registry ?? defaults.registry).overriding(...(loading.kernels ?? []));
    const plugin = await resolvePlugin("kernel", source.kernel, registry);
    const chosen = await resolvePlugin("backend", loading.backend ?? defaults.backend, registry);
    const backend = await chosen.open({ threads: 1, warn() {} }, chosen.settings);
    const reduction = {
      model: source,
      expansion,
      maxBytes,
      maxVectors: maxSupportVectors,
      bits,
      rows,
      random,
    };
    return reduce(
      {
        ...reduction,
        kernel: plugin.create(plugin.settings),
        decide: async (some, other) =>
          (other ? await openBare(other) : original).decisionAsync(asMatrix(some), { signal }),
      },
      {
        workspace: (bytes) => backend.workspace(bytes),
        pace: createPacer(signal).pace,
        countKernelValues() {},
      },
    ).finally(() => backend.close());
  }

  const result = await shrink();
  const bytes = sizeOf(result);
  if (bytes > maxBytes) throw tooSmall(maxBytes, bytes);
  const compared =
    heldOut.length > 0 ? heldOut : random.shuffle([...vectors]).slice(0, MAX_COMPARED);
  return {
    model: await openModel(result, loading, defaults),
    bytes,
    originalBytes,
    supportVectors: result.function.shape === "expansion" ? result.function.vectors.rows : 0,
    originalSupportVectors: vectors.length,
    comparedOn: heldOut.length > 0 ? "held-out rows" : "support vectors",
    ...compare(original, await openBare(result), asMatrix(compared)),
  };
}

function checkRequest(model: Model, options: CompressOptions): void {
  checkValue("options", { type: "object" }, options);
  checkOptionNames("compress", Object.keys(options), Object.keys(SCHEMAS));
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    if (Reflect.get(options, name) !== undefined)
      checkValue(name, schema, Reflect.get(options, name));
  }
  if (options.maxBytes === undefined && options.maxSupportVectors === undefined) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Compression needs a limit. Set maxBytes or maxSupportVectors.",
    );
  }
  if (!model?.data?.function) {
    throw new MaxMarginError(
      "INVALID_DATA",
      "Expected a model to compress. Open a file with loadModel first.",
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

function preprocess(model: ModelData, data: Features): Row[] {
  const matrix = toQuery(model, data);
  return rowsOf(model.scaling ? applyScaling(model.scaling, matrix) : matrix);
}

function compare(
  original: Model,
  compressed: Model,
  rows: Features,
): Pick<Compression, "agreement" | "deviation" | "speedup"> {
  const [before, after] = [original, compressed].map((model) => {
    // The first call also lays the model out, so the second is timed.
    const answers: unknown[] = model.predict(rows);
    const startedAt = performance.now();
    return { answers, values: model.decision(rows), time: performance.now() - startedAt };
  });
  const differences = before.answers.filter((answer, i) => answer !== after.answers[i]).length;
  const squares = sum(before.values.map((value, i) => (value - after.values[i]) ** 2));
  return {
    agreement:
      original.task === "regress" ? null : 1 - differences / Math.max(before.answers.length, 1),
    deviation: Math.sqrt(squares / Math.max(before.values.length, 1)),
    speedup: before.time > 0 && after.time > 0 ? before.time / after.time : null,
  };
}
