import { MaxMarginError, type SolverContext } from "@maxmargin/core";

const MIB = 2 ** 20;
// A small cacheMB is meant to starve a row cache, and not to refuse small problems.
const LEAST_BYTES = 16 * MIB;
// Two such pieces and the vectors beside them fit in WASM's 4 GiB.
const MOST_BYTES = 1792 * MIB;

/** How much memory the dense matrices of a method may take. */
export function matrixBudget({ cacheBytes }: SolverContext): number {
  return Math.min(Math.max(cacheBytes, LEAST_BYTES), MOST_BYTES);
}

/** How much memory cached kernel rows may take. */
export function cacheBudget({ cacheBytes }: SolverContext): number {
  return Math.min(cacheBytes, MOST_BYTES);
}

/** Refuses matrices of `bytes` that exceed the budget. `what` names them, and `remedy` shrinks them. */
export function ensureRoom(
  bytes: number,
  context: SolverContext,
  { what, remedy }: { what: string; remedy: string },
): void {
  const budget = matrixBudget(context);
  if (bytes <= budget) return;
  const needed = Math.ceil(bytes / MIB);
  const raise = bytes <= MOST_BYTES ? `, raise cacheMB to ${needed},` : "";
  throw new MaxMarginError(
    "TOO_LARGE",
    `${what} needs ${needed} MiB, and the limit is ${Math.floor(budget / MIB)} MiB. ${remedy}${raise} or use the solver "block-smo".`,
  );
}

/** Refuses to go on from kernel values, or sums of them, that are not finite. */
export function ensureFinite(values: Float64Array): void {
  if (values.every(Number.isFinite)) return;
  throw new MaxMarginError(
    "NUMERICAL_FAILURE",
    "The kernel overflows, or is not a number, on this data. Scale the features (scale: true).",
  );
}
