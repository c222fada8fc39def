// Whether a device would finish some work sooner than the CPU. A round trip takes from under 1 ms to
// 100 ms, and GPUs differ a hundredfold, so both sides are timed, on a sample of the user's own rows.

import {
  type BackendPlugin,
  isMaxMarginError,
  type Kernel,
  type Matrix,
  type PackedRows,
  type Points,
} from "@maxmargin/core";
import type { MeasuredKernel } from "@maxmargin/core/internal";
import { copyPoints, range } from "@maxmargin/core/kit";
import { packRows } from "./packed-rows.ts";
import type { Plan } from "./plans.ts";
import { Product } from "./product.ts";
import { ResidentRows } from "./resident.ts";
import type { Session } from "./session.ts";
import { TILE } from "./shaders/prelude.ts";

const SAMPLE_ROWS = 512;
const MAX_TRIED_ROWS = 2 ** 14;
// Long enough for a browser's coarse clock, and for an engine to compile its loops well.
const LEAST_MS = 10;
// Each dispatch that leaves the question open is followed by one with both sides this much longer.
const GROWTH = 3;
// A device may look this much too slow on a dispatch that is too small to fill it.
const IDLE_FACTOR = 10;

/** What is timed. */
export interface Trial {
  readonly cpu: BackendPlugin;
  readonly kernel: Kernel;
  readonly shaded: MeasuredKernel;
  readonly matrix: Matrix;
  readonly plan: Plan;
}

/** Whether the device is clearly the faster. Any failure of the device means that it is not. */
export async function isDeviceFaster(
  openSession: () => Promise<Session>,
  { cpu, kernel, shaded, matrix, plan }: Trial,
): Promise<boolean> {
  let resident: ResidentRows | undefined;
  try {
    const session = await openSession();
    const spread = range(SAMPLE_ROWS).map((k) => Math.floor((k * matrix.rows) / SAMPLE_ROWS));
    const sample = copyPoints({ matrix, indices: spread });
    const cpuMs = plan.cpuValues * (await msPerCpuValue(cpu, kernel, sample));
    resident = new ResidentRows(session, sample, shaded.measure);
    return await beats(new Product(resident, shaded), plan, cpuMs - plan.hostMs);
  } catch (error) {
    if (isMaxMarginError(error) && error.code === "INVALID_OPTION") throw error;
    return false;
  } finally {
    resident?.release();
  }
}

/** So many of the sample's rows, going round as often as it takes. */
function repeated(matrix: Matrix, count: number): Points {
  return { matrix, indices: range(count).map((k) => k % matrix.rows) };
}

async function timeExpansion(packed: PackedRows, rows: number, columns: Points): Promise<number> {
  const factors = new Float64Array(columns.indices.length).fill(1);
  const sums = new Float64Array(rows);
  const start = performance.now();
  await packed.expand(columns, factors, sums);
  return performance.now() - start;
}

async function msPerCpuValue(cpu: BackendPlugin, kernel: Kernel, sample: Matrix): Promise<number> {
  const backend = await cpu.open({ threads: 1, warn() {} }, cpu.settings);
  try {
    const evaluator = await backend.evaluator(kernel, sample, "float32");
    const packed = evaluator.pack(repeated(sample, SAMPLE_ROWS));
    // The best of several, since the first calls run unoptimised code and any may be interrupted.
    let best = Infinity;
    for (let columns = TILE, runs = 0; runs < 3; ) {
      const ms = await timeExpansion(packed, SAMPLE_ROWS, repeated(sample, columns));
      if (ms < LEAST_MS && runs === 0) {
        columns *= 2;
        continue;
      }
      best = Math.min(best, ms / (SAMPLE_ROWS * columns));
      runs++;
    }
    return best;
  } finally {
    await backend.close();
  }
}

/** Whether the device can make the plan's round trips and values within so many milliseconds. */
async function beats(product: Product, plan: Plan, allowedMs: number): Promise<boolean> {
  const { matrix } = product.resident;
  async function time(rows: number, columns: number): Promise<number> {
    const packed = packRows(product, repeated(matrix, rows));
    try {
      return await timeExpansion(packed, rows, repeated(matrix, columns));
    } finally {
      packed.release();
    }
  }

  if (allowedMs <= 0) return false;
  // The first call also compiles the shaders and sends the sample.
  await time(1, 1);
  const roundTripMs = await time(1, 1);
  const msPerValue = (allowedMs - plan.roundTrips * roundTripMs) / plan.deviceValues;
  if (!(msPerValue > 0)) return false;
  // A browser that polls for results hides any work that is shorter than its round trip.
  const blurMs = Math.max(LEAST_MS, 2 * roundTripMs);
  for (let values = SAMPLE_ROWS * TILE, side = SAMPLE_ROWS; ; values *= GROWTH ** 2) {
    const rows = Math.min(side, MAX_TRIED_ROWS);
    const ms = await time(rows, Math.ceil(values / rows));
    const dueMs = values * msPerValue;
    if (ms <= dueMs) return true;
    if (dueMs > GROWTH * blurMs || ms > IDLE_FACTOR * dueMs + blurMs) return false;
    side *= GROWTH;
  }
}
