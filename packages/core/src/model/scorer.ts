import type { Decide, Predictor } from "../backend/backend.ts";
import { copyRow, type Features, isList } from "../data/input.ts";
import { type DenseMatrix, type Matrix, sliceRows, toDense } from "../data/matrix.ts";
import { applyScaling, scaleRow } from "../data/scaling.ts";
import { MaxMarginError } from "../errors.ts";
import type { Kernel } from "../kernels/kernel.ts";
import { type DataRecord, isDataRecord } from "../records/table.ts";
import { compileFunction } from "./decision.ts";
import { type ModelData, outputCount } from "./model-data.ts";
import { checkWidth, toQuery } from "./query.ts";

/** Reads a row's answer from its decision values, which begin at `start`. */
export type Interpret<T> = (values: Float64Array, start: number) => T;

/** Takes rows, as users give them, to their decision values. */
export interface Scorer {
  /** All decision values, row by row. */
  all(input: Features): Float64Array;
  /** An answer for each row, holding the decision values of one batch at a time. */
  map<T>(input: Features, interpret: Interpret<T>): T[];
  /** The decision values of one dense row or record, in an array that the next call overwrites. */
  one(row: ArrayLike<number> | DataRecord): Float64Array;
}

const VALUES_PER_BATCH = 2 ** 17;

function isRow(input: ArrayLike<number> | DataRecord): input is ArrayLike<number> {
  return !isDataRecord(input);
}

/** Makes a model's scorer. The backend does no work until the first row arrives. */
export function createScorer(model: ModelData, kernel: Kernel, predictor: Predictor): Scorer {
  const outputs = outputCount(model);
  const batchRows = Math.ceil(VALUES_PER_BATCH / Math.max(outputs, 32));
  const oneOut = new Float64Array(outputs);
  let oneRow: (DenseMatrix & { data: Float64Array }) | undefined;
  let decide: Decide | undefined;

  function score(rows: Matrix, firstRow: number, out: Float64Array): void {
    decide ??= compileFunction(model.function, kernel, predictor);
    decide(rows, out);
    for (let i = 0; i < rows.rows * outputs; i++) {
      if (Number.isFinite(out[i])) continue;
      throw new MaxMarginError(
        "NUMERICAL_FAILURE",
        `The kernel overflows on row ${firstRow + Math.floor(i / outputs)}. Scale it as the training rows were scaled.`,
      );
    }
  }

  function eachBatch(rows: Matrix, visit: (values: Float64Array, firstRow: number) => void): void {
    const values = new Float64Array(Math.min(batchRows, rows.rows) * outputs);
    for (let start = 0; start < rows.rows; start += batchRows) {
      const batch = sliceRows(rows, start, Math.min(start + batchRows, rows.rows));
      score(model.scaling ? applyScaling(model.scaling, batch) : batch, start, values);
      visit(values.subarray(0, batch.rows * outputs), start);
    }
  }

  return {
    all(input) {
      const rows = toQuery(model, input);
      const all = new Float64Array(rows.rows * outputs);
      eachBatch(rows, (values, firstRow) => all.set(values, firstRow * outputs));
      return all;
    },
    map<T>(input: Features, interpret: Interpret<T>): T[] {
      const answers: T[] = [];
      eachBatch(toQuery(model, input), (values) => {
        for (let at = 0; at < values.length; at += outputs) answers.push(interpret(values, at));
      });
      return answers;
    },
    one(input) {
      const row = isRow(input) ? input : toDense(toQuery(model, [input])).data;
      const cols = model.features;
      if (isList(row)) checkWidth(model, row.length);
      oneRow ??= { layout: "dense", rows: 1, cols, data: new Float64Array(cols) };
      copyRow(row, 0, cols, oneRow.data, 0);
      if (model.scaling) scaleRow(model.scaling, oneRow.data, 0);
      score(oneRow, 0, oneOut);
      return oneOut;
    },
  };
}
