import { MATRIX_CHECKS } from "./matrices.ts";
import type { RoutineCheck } from "./routine-check.ts";
import { SELECTION_CHECKS } from "./selection.ts";
import { SUBPROBLEM_CHECKS } from "./subproblem.ts";
import { VECTOR_CHECKS } from "./vectors.ts";

/** The requirements on every group of routines. */
export const ROUTINE_CHECKS: readonly RoutineCheck[] = [
  ...VECTOR_CHECKS,
  ...MATRIX_CHECKS,
  ...SELECTION_CHECKS,
  ...SUBPROBLEM_CHECKS,
];
