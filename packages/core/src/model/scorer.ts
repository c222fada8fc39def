import { MaxMarginError, throwIfAborted } from "../base/errors.ts";
import type { Features } from "../base/input.ts";
import { type DenseMatrix, type Matrix, sliceRows } from "../base/matrix.ts";
import { type DataRecord, isDataRecord } from "../base/table.ts";
import { checkOptionNames, checkValue } from "../compute/plugins/options.ts";
import {
  atOnce,
  createPacer,
  type Steps,
  WORK_PER_PIECE,
  withBreaks,
} from "../compute/work/pacer.ts";
import type { Crew, Decide, Predictor } from "../contracts/backend.ts";
import { isLinearKernel, type Kernel } from "../contracts/kernel.ts";
import type { PredictOptions } from "../contracts/model.ts";
import { type ModelData, outputCount } from "../contracts/model-data.ts";
import { hasText } from "../features/encoding.ts";
import { applyToOne, readFeatures, scaleFeatures } from "../features/feature-map.ts";
import { rowCost } from "./decision.ts";
import { blankValue } from "./one-class.ts";
import { compilePipeline } from "./steps.ts";

/** Plain model data, with the code that brings it to life. */
export interface ModelParts {
  readonly data: ModelData;
  /** The kernel that `data.kernel` describes. */
  readonly kernel: Kernel;
  /** A predictor of this model's own. */
  readonly predictor: Predictor;
  /** Gives helper threads, if the entry point has any. */
  helpers?(threads: number | undefined): Crew | undefined;
}

/** Reads a row's answer from its decision values, which begin at `start`. */
export type Interpret<T> = (values: Float64Array, start: number) => T;

/** Takes rows, as users give them, to their decision values. */
export interface Scorer {
  /** All decision values, row by row. */
  all(input: Features): Float64Array;
  /** An answer for each row, holding the decision values of one batch at a time. */
  map<T>(input: Features, interpret: Interpret<T>): T[];
  /** Like `all`, on the backend's device if it has one. */
  allAsync(input: Features, options?: PredictOptions): Promise<Float64Array>;
  /** Like `map`, on the backend's device if it has one. */
  mapAsync<T>(input: Features, interpret: Interpret<T>, options?: PredictOptions): Promise<T[]>;
  /** The decision values of one dense row, record or text, in an array that the next call overwrites. */
  one(row: ArrayLike<number> | DataRecord | string): Float64Array;
}

/** Receives the decision values of a batch, in an array that the next batch overwrites. */
type Visit = (values: Float64Array, firstRow: number) => void;

/** Rows that are not scaled yet. For a one-class model, also those in which every value was missing. */
interface Query {
  readonly rows: Matrix;
  readonly blanks: Set<number> | undefined;
}

const VALUES_PER_BATCH = 2 ** 17;
// A device overlaps the chunks of one batch, and idles between batches, so it gets longer ones.
const REMOTE_BATCH_FACTOR = 16;
// In nanoseconds: about four times what a thread takes to start.
const MIN_SHARED_WORK = 2e8;

/** Refuses decision values that have overflowed. A row has `outputs` of them. */
export function checkFinite(values: Float64Array, outputs: number, firstRow: number): void {
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    throw new MaxMarginError(
      "NUMERICAL_FAILURE",
      `The kernel overflows on row ${firstRow + Math.floor(i / outputs)}. Scale it as the training rows were scaled.`,
    );
  }
}

/** Makes a model's scorer. The backend does no work until the first row arrives. */
export function createScorer({ data: model, kernel, predictor, helpers }: ModelParts): Scorer {
  const outputs = outputCount(model);
  const batchRows = Math.ceil(
    VALUES_PER_BATCH / Math.max(outputs, Math.min(32, 4 + model.features / 32)),
  );
  const oneOut = new Float64Array(outputs);
  let oneRow: (DenseMatrix & { data: Float64Array }) | undefined;
  let decide: Decide | undefined;

  function* read(input: Features): Steps<Query> {
    const blanks = model.task === "one-class" ? new Set<number>() : undefined;
    return { rows: yield* readFeatures(model, input, blanks), blanks };
  }

  function markBlanks({ blanks }: Query, values: Float64Array, firstRow: number): void {
    for (let row = 0; blanks?.size && row < values.length; row++) {
      if (blanks.has(firstRow + row)) values[row] = blankValue(model) ?? values[row];
    }
  }

  function score(rows: Matrix, firstRow: number, out: Float64Array): void {
    decide ??= compilePipeline(model, kernel, predictor);
    decide(rows, out);
    checkFinite(out, outputs, firstRow);
  }

  function* batches(rows: Matrix, size: number): Iterable<[Matrix, number, Float64Array]> {
    const values = new Float64Array(Math.min(size, rows.rows) * outputs);
    for (let start = 0; start < rows.rows; start += size) {
      const batch = sliceRows(rows, start, Math.min(start + size, rows.rows));
      const scaled = atOnce(scaleFeatures(model, batch));
      yield [scaled, start, values.subarray(0, batch.rows * outputs)];
    }
  }

  function eachBatch(query: Query, visit: Visit): void {
    for (const [batch, start, values] of batches(query.rows, batchRows)) {
      score(batch, start, values);
      markBlanks(query, values, start);
      visit(values, start);
    }
  }

  async function queryAsync(input: Features, options: PredictOptions): Promise<Query> {
    checkOptionNames("Prediction", Object.keys(options), ["signal", "threads"]);
    checkValue("threads", { type: "integer", minimum: 1, maximum: 256 }, options.threads ?? 1);
    throwIfAborted(options.signal);
    return withBreaks(read(input), createPacer(options.signal));
  }

  async function eachBatchAsync(
    query: Query,
    { signal, threads }: PredictOptions,
    visit: Visit,
  ): Promise<void> {
    const { rows } = query;
    const pacer = createPacer(signal);
    const { function: decision } = model;
    const expansion =
      !model.steps && decision.shape === "expansion" && !isLinearKernel(kernel) && decision;
    const cost = rowCost(decision, kernel, predictor.name === "js");
    const device = expansion ? await predictor.upload?.(expansion, kernel, rows.rows) : undefined;
    const crew = !device && cost * rows.rows > MIN_SHARED_WORK ? helpers?.(threads) : undefined;
    const remote = expansion && crew ? await predictor.share?.(expansion, kernel, crew) : device;
    const cores = remote && crew ? crew.size + 1 : 1;
    const paced = Math.min(batchRows, Math.ceil((cores * WORK_PER_PIECE) / cost));
    try {
      for (const [batch, start, values] of batches(
        rows,
        device ? REMOTE_BATCH_FACTOR * batchRows : paced,
      )) {
        if (remote) {
          await remote.decide(batch, values, signal);
          checkFinite(values, outputs, start);
        } else {
          score(batch, start, values);
        }
        markBlanks(query, values, start);
        visit(values, start);
        // All of the work counts, since this thread does it alone until the helpers have started.
        await pacer.pace(batch.rows * cost);
      }
    } finally {
      remote?.release();
    }
  }

  function copyingTo(out: Float64Array): Visit {
    return (values, firstRow) => out.set(values, firstRow * outputs);
  }

  function answering<T>(answers: T[], interpret: Interpret<T>): Visit {
    return (values) => {
      for (let at = 0; at < values.length; at += outputs) answers.push(interpret(values, at));
    };
  }

  function all(input: Features): Float64Array {
    const query = atOnce(read(input));
    const values = new Float64Array(query.rows.rows * outputs);
    eachBatch(query, copyingTo(values));
    return values;
  }

  return {
    all,
    async allAsync(input, options = {}) {
      const query = await queryAsync(input, options);
      const values = new Float64Array(query.rows.rows * outputs);
      await eachBatchAsync(query, options, copyingTo(values));
      return values;
    },
    map<T>(input: Features, interpret: Interpret<T>): T[] {
      const answers: T[] = [];
      eachBatch(atOnce(read(input)), answering(answers, interpret));
      return answers;
    },
    async mapAsync<T>(input: Features, interpret: Interpret<T>, options = {}): Promise<T[]> {
      const answers: T[] = [];
      await eachBatchAsync(
        await queryAsync(input, options),
        options,
        answering(answers, interpret),
      );
      return answers;
    },
    one(input) {
      // Text has too many features to write its zeros out, and only a batch knows a blank row.
      if (typeof input === "string") return all([input]);
      if ((hasText(model.encoding) || model.task === "one-class") && isDataRecord(input))
        return all([input]);
      const cols = model.features;
      oneRow ??= { layout: "dense", rows: 1, cols, data: new Float64Array(cols) };
      applyToOne(model, input, oneRow.data);
      score(oneRow, 0, oneOut);
      return oneOut;
    },
  };
}
