// What a fit or a batch of predictions would take on each side. `bench/webgpu.js` prints the counts of
// real fits, from which these shares come.

import type { Matrix } from "@maxmargin/core";
import { ROWS_PER_CHUNK } from "./expansion.ts";

/** The work of one job, either way. */
export interface Plan {
  /** The kernel values that take one thread as long as the whole job takes on the CPU. */
  readonly cpuValues: number;
  /** The kernel values that a device would compute. */
  readonly deviceValues: number;
  /** How often it would be waited for. */
  readonly roundTrips: number;
  /** What the CPU would still have to do, in milliseconds. */
  readonly hostMs: number;
}

// How many rounds a fit will take is not known before it, but both sides' work grows with them.
const ROUNDS = 30;
// A device stores no kernel rows and sets no rows aside, so it computes far more columns in a round
// than the CPU needs for the same progress. The CPU's figure is that of the least favourable fits.
const COLUMNS_PER_ROUND = { device: 1000, cpu: 120 };
const WORKING_SET = 2048;
const HOST_MS_PER_ROUND = 12;
const HOST_MS_PER_VALUE_SENT = 5e-6;
// A further thread adds about this much of the first one's speed.
const HELPER_GAIN = 0.5;

/** A fit of `block-smo` on so many of the matrix's rows. */
export function planFit(matrix: Matrix, rows: number, helpers: number): Plan {
  const sent = (matrix.data.length * rows) / matrix.rows;
  return {
    cpuValues: (ROUNDS * COLUMNS_PER_ROUND.cpu * rows) / (1 + HELPER_GAIN * helpers),
    deviceValues: ROUNDS * (COLUMNS_PER_ROUND.device * rows + WORKING_SET ** 2),
    roundTrips: ROUNDS,
    hostMs: ROUNDS * HOST_MS_PER_ROUND + HOST_MS_PER_VALUE_SENT * sent,
  };
}

/** The decisions of so many rows, each about as long as a vector. */
export function planBatch(vectors: Matrix, rows: number, helpers: number): Plan {
  return {
    cpuValues: (vectors.rows * rows) / (1 + HELPER_GAIN * helpers),
    deviceValues: vectors.rows * rows,
    roundTrips: Math.ceil(rows / ROWS_PER_CHUNK),
    hostMs: HOST_MS_PER_VALUE_SENT * vectors.data.length * (1 + rows / vectors.rows),
  };
}
