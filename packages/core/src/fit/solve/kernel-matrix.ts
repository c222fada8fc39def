import type { FloatArray } from "../../base/matrix.ts";
import {
  allPoints,
  combinePoints,
  type Points,
  selectPoints,
  slicePoints,
  storedValues,
} from "../../base/points.ts";
import { COST } from "../../compute/costs.ts";
import { kernelDiagonal } from "../../compute/kernels/pairwise.ts";
import { float32Error } from "../../compute/kernels/precision.ts";
import { type Pacer, WORK_PER_PIECE } from "../../compute/work/pacer.ts";
import type { Awaitable, KernelEvaluator, PackedRows } from "../../contracts/backend.ts";
import { isLinearKernel, type Precision } from "../../contracts/kernel.ts";
import type { KernelColumns, KernelMatrix, KernelRows } from "../../contracts/kernel-matrix.ts";
import type { Problem } from "../../contracts/problem.ts";

/** An evaluator, and whether it only reads stored values, which a row cache would merely copy. */
export interface KernelSource {
  readonly evaluator: KernelEvaluator;
  readonly isStored: boolean;
}

/** Who is told about kernel work and the memory that it holds. */
export interface KernelLedger {
  /** Counts and paces `values` kernel values that each cost `cost`. */
  spend(values: number, cost: number): Promise<void> | undefined;
  /** Paces other work. */
  pace: Pacer["pace"];
  /** What has been packed and not yet released. */
  readonly held: Set<{ release(): void }>;
}

// Fewer columns than this per call would spend the time on streaming the rows from memory.
const MIN_COLUMNS_PER_PIECE = 32;
// Each call to a device is a round trip, so the largest working set goes in one.
const REMOTE_COLUMNS_PER_PIECE = 4096;

/** Presents a backend's evaluator in a problem's own row numbers. */
export function createKernelMatrix(
  problem: Pick<Problem, "points" | "kernel">,
  { evaluator, isStored }: KernelSource,
  precision: Precision,
  ledger: KernelLedger,
): KernelMatrix {
  const { points, kernel } = problem;
  let diagonal: Float64Array | undefined;

  function toPoints(columns: KernelColumns): Points {
    return "matrix" in columns ? columns : selectPoints(points, columns);
  }

  function pack(source: KernelEvaluator, { matrix, indices }: Points): KernelRows {
    const chosen = { matrix, indices: indices.slice() };
    let laidOut: PackedRows | undefined;
    const count = chosen.indices.length;

    // A small solve may never use the rows that it asks for.
    async function layOut(): Promise<PackedRows> {
      laidOut = source.pack(chosen);
      await ledger.pace(COST.pass * storedValues(chosen));
      return laidOut;
    }

    async function block(
      columns: KernelColumns,
      out: FloatArray | FloatArray[],
      stride = count,
    ): Promise<void> {
      const all = toPoints(columns);
      const piece = columnsPerPiece(source, count);
      for (let start = 0; start < all.indices.length; start += piece) {
        const part = slicePoints(all, start, start + piece);
        const packed = laidOut ?? (await layOut());
        if (Array.isArray(out)) await packed.block(part, out.slice(start, start + piece));
        else await flatBlock(packed, part, out.subarray(start * stride), stride);
        await ledger.spend(count * part.indices.length, source.cost);
      }
    }

    function flatBlock(
      target: PackedRows,
      columns: Points,
      out: FloatArray,
      stride: number,
    ): Awaitable<void> {
      if (target.flatBlock) return target.flatBlock(columns, out, stride);
      const rows = Array.from(columns.indices, (_, c) =>
        out.subarray(c * stride, c * stride + count),
      );
      return target.block(columns, rows);
    }

    async function expand(all: Points, factors: Float64Array, out: Float64Array): Promise<void> {
      const piece = columnsPerPiece(source, count);
      for (let start = 0; start < all.indices.length; start += piece) {
        const part = slicePoints(all, start, start + piece);
        const packed = laidOut ?? (await layOut());
        await packed.expand(part, factors.subarray(start, start + piece), out);
        await ledger.spend(count * part.indices.length, source.cost);
      }
    }

    const rows: KernelRows = {
      count,
      block,
      async startBlock(columns, out) {
        await (laidOut ?? (await layOut())).startBlock?.(toPoints(columns), out);
      },
      expand(columns, coefficients, out) {
        const all = toPoints(columns);
        return isLinearKernel(kernel) && all.indices.length > 1
          ? expand(allPoints(combinePoints(all, coefficients)), Float64Array.of(1), out)
          : expand(all, coefficients, out);
      },
      release() {
        if (ledger.held.delete(rows)) laidOut?.release();
      },
    };
    ledger.held.add(rows);
    return rows;
  }

  return {
    precision,
    error: precision === "float32" ? (evaluator.error ?? float32Error(kernel, points.matrix)) : 0,
    get cost() {
      return evaluator.cost;
    },
    get isRemote() {
      return evaluator.isRemote;
    },
    get isWorthCaching() {
      return !evaluator.isRemote && !isStored && !isLinearKernel(kernel);
    },
    diagonal() {
      diagonal ??= kernelDiagonal(kernel, points);
      return diagonal;
    },
    rows: (rows = points) => pack(evaluator, toPoints(rows)),
    localRows: (rows) => pack(evaluator.local ?? evaluator, toPoints(rows)),
  };
}

function columnsPerPiece({ isRemote, cost }: KernelEvaluator, rows: number): number {
  const fitting = Math.floor(WORK_PER_PIECE / (rows * cost));
  if (isRemote) return Math.max(fitting, REMOTE_COLUMNS_PER_PIECE);
  return Math.max(fitting, cost > 100 ? 1 : MIN_COLUMNS_PER_PIECE);
}
