import {
  type Features,
  type LinearFunction,
  type LoadDefaults,
  type LoadOptions,
  MaxMarginError,
  type Model,
  type ModelData,
  type Row,
  type ValueSchema,
} from "@maxmargin/core";
import {
  applyFeatures,
  createPacer,
  linearFunctionOf,
  openModel,
  resolvePlugin,
  throwIfAborted,
  withCentring,
  withoutFeatureMap,
} from "@maxmargin/core/internal";
import {
  COST,
  checkOptionNames,
  checkValue,
  createRandom,
  matrixOfRows,
  rowsOf,
  withBreaks,
} from "@maxmargin/core/kit";
import { compare, heldOutCount, MAX_COMPARED } from "./compare.ts";
import { compressLinear } from "./linear/compress.ts";
import { sizeOf } from "./rebuild.ts";
import { reduce, tooSmall } from "./reduce.ts";
import { widthOf } from "./select.ts";

/** How small a model must become. Give either limit, or both. */
export interface CompressOptions extends LoadOptions {
  /** The most bytes that its file may take. */
  readonly maxBytes?: number;
  /** The most vectors that it may hold. */
  readonly maxSupportVectors?: number;
  /** Rows like those that it will be asked about, without labels. A fifth is held out to judge it. */
  readonly data?: Features;
  /** The width of a vector's values, or of a weight. Default: 16 if that costs no vectors or weights, and else 8. */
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
  /** The share of those rows on which both give the same answer; `null` for a regressor, and for a linear model that was shrunk without `data`. */
  readonly agreement: number | null;
  /** The root mean square difference of the decision values there; NaN where there was nothing to compare on. */
  readonly deviation: number;
  /** How many times as fast it predicted them, or `null` if the clock did not move. */
  readonly speedup: number | null;
  /** What the user should know, such as that it agrees little with the original. */
  readonly warnings: readonly string[];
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
const ROWS_PER_CALL = 1024;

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
  const weights = asWeights(source);
  if (weights && Math.min(sizeOf(weights), sizeOf(source)) > maxBytes) {
    const open = (whole: ModelData): Promise<Model> => openModel(whole, loading, defaults);
    const { model: small, ...compared } = await compressLinear(model, weights, {
      maxBytes,
      bits,
      data,
      seed,
      signal,
      open,
    });
    const sizes = { bytes: sizeOf(small.data), originalBytes: sizeOf(source) };
    const counts = { supportVectors: 0, originalSupportVectors: source.report.supportVectors };
    return { model: small, ...sizes, ...counts, comparedOn: "held-out rows", ...compared };
  }
  const random = createRandom(seed);
  const pacer = createPacer(signal);
  const rows = random.shuffle(
    data === undefined ? [] : rowsOf(await withBreaks(applyFeatures(source, data), pacer)),
  );
  const heldOut = rows.splice(0, heldOutCount(rows.length));
  const openBare = (whole: ModelData): Promise<Model> =>
    openModel(withoutFeatureMap(whole), loading, defaults);
  const asMatrix = (some: readonly Row[]): Features =>
    matrixOfRows(some, widthOf(some, source.features));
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

  // Copying many long rows into one matrix would itself hold timers up.
  async function decide(bare: Model, some: readonly Row[]): Promise<Float64Array> {
    const values = new Float64Array(some.length * bare.outputs);
    for (let first = 0; first < some.length; first += ROWS_PER_CALL) {
      const part = asMatrix(some.slice(first, first + ROWS_PER_CALL));
      values.set(await bare.decisionAsync(part, { signal }), first * bare.outputs);
      await pacer.pace(Infinity);
    }
    return values;
  }

  async function shrink(): Promise<ModelData> {
    const isWithin = originalBytes <= maxBytes && vectors.length <= maxSupportVectors;
    if (expansion.shape === "linear" || (isWithin && bits === undefined)) return source;
    if (weights) return weights;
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
        decide: async (some, other) => decide(other ? await openBare(other) : original, some),
      },
      { backend: withCentring(backend), pace: pacer.pace },
    ).finally(() => backend.close());
  }

  await pacer.pace(COST.pass * originalBytes);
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
    ...(await compare(
      original,
      await openBare(result),
      { rows: asMatrix(compared), areVectors: heldOut.length === 0 },
      signal,
    )),
  };
}

/** The model with a weight vector for each output, if it is linear. That loses nothing. */
function asWeights(model: ModelData): (ModelData & { function: LinearFunction }) | undefined {
  const weights = linearFunctionOf(model);
  return weights && { ...model, function: weights, report: { ...model.report, supportVectors: 0 } };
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
