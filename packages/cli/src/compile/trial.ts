// Runs a module that was just compiled, beside the model that it was made from.

import { compile, type Dataset, type Model, type Table } from "@maxmargin/sdk";
import {
  atOnce,
  foldText,
  inputColumns,
  madeUpRows,
  predictionsOf,
  readFeatures,
  rowsOf,
} from "@maxmargin/sdk/internal";
import type { Compiled, CompileFlags } from "./flags.ts";

/** How a module did. */
export interface Trial {
  readonly comparedOn: "data" | "made-up rows";
  readonly rows: number;
  /** The share of the rows on which it answers as the original does; `null` for a regressor. */
  readonly agreement: number | null;
  /** The largest difference in a decision value. */
  readonly largestDifference: number;
  /** The time for one warm row. */
  readonly microseconds: number;
}

interface Module {
  predict(row: unknown): unknown;
  decision(row: unknown): Float64Array;
  tags?(row: unknown): unknown[];
}

/** One row in the form that a module takes, which for numbers may be sparse. */
type Row = ReturnType<typeof madeUpRows>[number];

const MADE_UP_ROWS = 200;
const MAX_ROWS = 2000;
const MAX_DENSE_FEATURES = 2 ** 16;
const ROUNDS = 8;
const ROUND_MS = 10;

/** Some rows of a file, evenly spaced. A record gets only the columns that the model reads. */
function sample(data: Dataset | Table, model: Model): Row[] {
  const count = "features" in data ? data.features.rows : data.rows;
  const length = Math.min(count, MAX_ROWS);
  const picks = Array.from({ length }, (_, k) => Math.floor((k * count) / length));
  if ("columns" in data) {
    const known = new Set(inputColumns(model.data.encoding).map(({ name }) => foldText(name)));
    const columns = data.columns.filter(({ name }) => known.has(foldText(name)));
    return picks.map((row) =>
      Object.fromEntries(columns.map(({ name, cells }) => [name, cells[row] ?? null])),
    );
  }
  const all = rowsOf(atOnce(readFeatures(model.data, data)));
  return picks.map((pick) => {
    const { indices, values } = all[pick];
    if (model.features > MAX_DENSE_FEATURES) return { indices: [...indices], values: [...values] };
    const row = new Array<number>(model.features).fill(0);
    for (const [k, feature] of indices.entries())
      if (feature < row.length) row[feature] = values[k];
    return row;
  });
}

/** The same rows in a form that a loaded model takes. */
function asBatch(rows: readonly Row[], model: Model): Parameters<Model["predict"]>[0] {
  if (model.data.encoding || rows.every(Array.isArray)) return rows;
  const sparse = rows as { indices: number[]; values: number[] }[];
  const indptr = [0];
  for (const { indices } of sparse) indptr.push(indptr[indptr.length - 1] + indices.length);
  const indices = sparse.flatMap((row) => row.indices);
  const cols = indices.reduce((most, index) => Math.max(most, index + 1), model.features);
  return { data: sparse.flatMap((row) => row.values), indices, indptr, cols };
}

/** The quickest of some short rounds, since the first ones run before the engine has optimised. */
function timeRow({ predict }: Module, rows: readonly Row[]): number {
  let best = Infinity;
  for (let round = 0, next = 0; round < ROUNDS; round++) {
    const start = performance.now();
    let count = 0;
    for (let batch = 1; performance.now() - start < ROUND_MS; batch *= 2) {
      for (const end = count + batch; count < end; count++) predict(rows[next++ % rows.length]);
    }
    best = Math.min(best, (performance.now() - start) / count);
  }
  return 1000 * best;
}

/**
 * What is run is a twin of the module that this process can import: it has no side file, and lets
 * through what the original does. `undefined` if there are no rows.
 */
export async function tryModule(
  compiled: Compiled,
  flags: CompileFlags,
): Promise<Trial | undefined> {
  const { original, model } = compiled;
  const rows = compiled.rows
    ? sample(compiled.rows, original)
    : madeUpRows(original.data, MADE_UP_ROWS);
  if (rows.length === 0) return undefined;
  const module = await importTwin(model, flags);
  const batch = asBatch(rows, original);
  const values = original.decision(batch);
  const asText = (answer: unknown): string =>
    JSON.stringify(Array.isArray(answer) ? answer.toSorted() : answer);
  const expected = predictionsOf(original, batch).map(asText);
  let [same, largestDifference] = [0, 0];
  for (const [index, row] of rows.entries()) {
    same += Number(asText((module.tags ?? module.predict)(row)) === expected[index]);
    for (const [output, value] of module.decision(row).entries()) {
      const difference = Math.abs(value - values[index * original.outputs + output]);
      largestDifference = Math.max(largestDifference, difference);
    }
  }
  return {
    comparedOn: compiled.rows ? "data" : "made-up rows",
    rows: rows.length,
    agreement: original.task === "regress" ? null : same / rows.length,
    largestDifference,
    microseconds: timeRow(module, rows),
  };
}

async function importTwin(model: Model, { simd, registry }: CompileFlags): Promise<Module> {
  const kernelModule = await lendKernel(model, registry);
  const { code } = await compile(model, { simd, registry, kernelModule, strict: false });
  return import(asUrl(code));
}

function asUrl(code: string): string {
  return `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
}

/** A module that exports the model's kernel as it is registered here, wherever it came from. */
async function lendKernel({ data }: Model, registry: CompileFlags["registry"]): Promise<string> {
  const key = "maxmargin.trial.kernel";
  Reflect.set(globalThis, Symbol.for(key), await registry.get("kernel", data.kernel.name));
  return asUrl(`export default globalThis[Symbol.for("${key}")];`);
}
