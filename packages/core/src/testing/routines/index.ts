import { BATCH_CHECKS } from "./batches.ts";
import { COORDINATE_CHECKS } from "./coordinates.ts";
import { MATRIX_CHECKS } from "./matrices.ts";
import { PAIR_CHECKS } from "./pairs.ts";
import { PANEL_CHECKS } from "./panels.ts";
import type { RoutineCheck } from "./routine-check.ts";
import { SELECTION_CHECKS } from "./selection.ts";
import { SUBPROBLEM_CHECKS } from "./subproblem.ts";
import { VECTOR_CHECKS } from "./vectors.ts";

/** The requirements on every group of routines. */
export const ROUTINE_CHECKS: readonly RoutineCheck[] = [
  ...VECTOR_CHECKS,
  ...MATRIX_CHECKS,
  ...SELECTION_CHECKS,
  ...PAIR_CHECKS,
  ...PANEL_CHECKS,
  ...COORDINATE_CHECKS,
  ...SUBPROBLEM_CHECKS,
  ...BATCH_CHECKS,
];
