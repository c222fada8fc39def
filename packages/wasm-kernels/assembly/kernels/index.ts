// The kernels module: all that prediction needs. `size` is that of a kernel value in bytes.

import { accumulate16 } from "../accumulate";
import { decideQueries, Outputs } from "./outputs";
import { SCRATCH_BYTES } from "./programs";
import { Formula, Pivots, Rows } from "./records";
import { evaluate, groupPivots } from "./sized";

export { mixWords, spreadRows } from "./loading";

export { buildIndex } from "./sized";

/** Adds the runs of f32 `values` at `count` starts, each times its factor, to doubles, 16 at a time. */
export function addRuns(
  values: usize,
  starts: usize,
  factors: usize,
  count: i32,
  sums: usize,
  length: i32,
): void {
  for (; length > 0; length -= 16, values += 64, sums += 128)
    accumulate16<f32>(values, 0, starts, factors, count, sums);
}

/** Stores a whole block. With no coefficients in any call, the compiler leaves expansions out. */
export function block(
  size: i32,
  rows: Rows,
  pivots: Pivots,
  formula: Formula,
  out: usize,
  tile: usize,
): void {
  evaluate(size, rows, pivots, formula, 0, out, tile, 0, rows.bands);
}

/**
 * Writes the decision values of the chunks of `chunk` queries from `first` up to `end`. Threads may
 * take different chunks, each with a scratch of its own:
 *
 *   | tile and slots | a `Pivots` record, padded to 64 bytes | kernel values | the chunk's groups, and then the sums' scratch |
 */
export function decide(
  size: i32,
  rows: Rows,
  queries: Pivots,
  formula: Formula,
  outputs: Outputs,
  out: usize,
  chunk: i32,
  scratch: usize,
  first: i32,
  end: i32,
): void {
  const pivots = changetype<Pivots>(scratch + SCRATCH_BYTES);
  const values = scratch + SCRATCH_BYTES + 64;
  const room = values + <usize>(chunk * rows.bands) * rows.bandBytes;
  memory.copy(changetype<usize>(pivots), changetype<usize>(queries), offsetof<Pivots>());
  for (let query = first * chunk; query < min(end * chunk, queries.count); query += chunk) {
    pivots.count = min(chunk, queries.count - query);
    pivots.starts = queries.starts + <usize>query * 4;
    pivots.ends = queries.ends + <usize>query * 4;
    pivots.offsets = queries.offsets + <usize>(query * size);
    pivots.norms = queries.norms + <usize>(query * size);
    if (pivots.isFull) groupPivots(size, pivots, rows.width, room);
    const sums = out + <usize>(query * outputs.count) * 8;
    if (size === 4) decideQueries<f32>(rows, pivots, formula, outputs, sums, scratch, values, room);
    else decideQueries<f64>(rows, pivots, formula, outputs, sums, scratch, values, room);
  }
}
