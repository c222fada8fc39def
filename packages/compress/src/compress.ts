import type {
  DecisionFunction,
  Features,
  LinearFunction,
  LoadDefaults,
  Model,
  ModelData,
  Row,
} from "@maxmargin/core";
import {
  applyFeatures,
  countVectors,
  createPacer,
  linearFunctionOf,
  openKernel,
  openModel,
  outputCount,
  rescaled,
  resolvePlugin,
  widthOfRows,
  withCentring,
  withoutFeatureMap,
} from "@maxmargin/core/internal";
import { COST, createRandom, matrixOfRows, range, rowsOf, withBreaks } from "@maxmargin/core/kit";
import { compare, heldOutCount, MAX_COMPARED } from "./compare.ts";
import { truthsOf } from "./labels.ts";
import { compressLinear } from "./linear/compress.ts";
import { type CompressOptions, checkRequest } from "./options.ts";
import { sizeOf } from "./rebuild.ts";
import { reduce, tooSmall } from "./reduce.ts";
import type { Reduced } from "./reduction.ts";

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
    labels,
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
    const warnings = compared.warnings.concat(labels ? unusedLabels(source) : []);
    return {
      model: small,
      ...sizes,
      ...counts,
      comparedOn: "held-out rows",
      ...compared,
      warnings,
    };
  }
  const random = createRandom(seed);
  const pacer = createPacer(signal);
  const all =
    data === undefined ? [] : rowsOf(await withBreaks(applyFeatures(source, data), pacer));
  const order = [...random.shuffle(range(all.length))];
  const heldOut = order.splice(0, heldOutCount(all.length)).map((row) => all[row]);
  const rows = order.map((row) => all[row]);
  const known = labels && truthsOf(source, labels, all.length);
  const truths = known && !needsOwnValues(source) ? order.map((row) => known[row]) : undefined;
  // Opens a model for rows that the original's feature map has been applied to.
  const openBare = ({ model: whole, scales }: Reduced): Promise<Model> => {
    const scaling = scales && rescaled(undefined, scales);
    return openModel({ ...withoutFeatureMap(whole), scaling }, loading, defaults);
  };
  const asMatrix = (some: readonly Row[]): Features =>
    matrixOfRows(some, widthOfRows(some, source.features));
  const original = await openBare({ model: source });
  const originalBytes = sizeOf(source);
  const { function: found } = source;
  const vectors = rowsIn(found);
  const originalSupportVectors = countVectors(found);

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

  async function shrink(): Promise<Reduced> {
    const isWithin = originalBytes <= maxBytes && vectors.length <= maxSupportVectors;
    if (found.shape === "linear" || (isWithin && bits === undefined)) return { model: source };
    if (weights) return { model: weights };
    const registry = (loading.registry ?? defaults.registry).overriding(...(loading.kernels ?? []));
    const kernel = await openKernel(source, registry, source.features);
    const chosen = await resolvePlugin("backend", loading.backend ?? defaults.backend, registry);
    const backend = await chosen.open({ threads: 1, warn() {} }, chosen.settings);
    const reduction = {
      model: source,
      expansion: found.shape === "expansion" ? found : undefined,
      vectors,
      biases: "biases" in found ? found.biases : new Float64Array(outputCount(source)),
      truths,
      maxBytes,
      maxVectors: maxSupportVectors,
      bits,
      rows,
      random,
    };
    return reduce(
      {
        ...reduction,
        kernel,
        decide: async (some, other) => decide(other ? await openBare(other) : original, some),
      },
      { backend: withCentring(backend), pace: pacer.pace },
    ).finally(() => backend.close());
  }

  await pacer.pace(COST.pass * originalBytes);
  const reduced = await shrink();
  const { model: result, isMoved } = reduced;
  const bytes = sizeOf(result);
  if (bytes > maxBytes) throw tooSmall(maxBytes, bytes);
  const compared =
    heldOut.length > 0 ? heldOut : random.shuffle([...vectors]).slice(0, MAX_COMPARED);
  const comparison = await compare(
    original,
    await openBare(reduced),
    { rows: asMatrix(compared), areVectors: heldOut.length === 0 },
    signal,
  );
  const hasIdleLabels = labels && result !== source && !(isMoved && truths);
  return {
    model: await openModel(result, loading, defaults),
    bytes,
    originalBytes,
    supportVectors: countVectors(result.function),
    originalSupportVectors,
    comparedOn: heldOut.length > 0 ? "held-out rows" : "support vectors",
    ...comparison,
    warnings: comparison.warnings.concat(hasIdleLabels ? unusedLabels(source) : []),
  };
}

/** The rows that a function holds. Of a router's tree and its local models, the larger has nearly all. */
function rowsIn(found: DecisionFunction): Row[] {
  if (found.shape === "linear") return [];
  if (found.shape === "expansion") return rowsOf(found.vectors);
  return rowsOf(
    found.points.rows > found.locals.vectors.rows ? found.points : found.locals.vectors,
  );
}

/** Whether a classifier stores probabilities or a threshold, which hold only while its decision values stay. */
function needsOwnValues({ task, calibration, threshold }: ModelData): boolean {
  return task === "classify" && (calibration ?? threshold) !== undefined;
}

function unusedLabels(model: ModelData): string {
  const reason = needsOwnValues(model)
    ? "its probabilities or its threshold depend on those"
    : "no vectors were moved, or moving them gained nothing";
  return `The labels were not used. The model follows the original's decision values, since ${reason}.`;
}

/** The model with a weight vector for each output, if it is linear. That loses nothing. */
function asWeights(model: ModelData): (ModelData & { function: LinearFunction }) | undefined {
  const weights = linearFunctionOf(model);
  return weights && { ...model, function: weights, report: { ...model.report, supportVectors: 0 } };
}
