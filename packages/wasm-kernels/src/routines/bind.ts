import type { AddressOf, Routines } from "@maxmargin/core/internal";
import { bindCoordinates, type CoordinateExports } from "./coordinates.ts";
import { bindMatrices, type MatrixExports } from "./matrices.ts";
import { bindPairs, type PairExports } from "./pairs.ts";
import { bindPanels, type PanelExports } from "./panels.ts";
import type { Run } from "./run.ts";
import { bindSelection, type SelectionExports } from "./selection.ts";
import { bindSubproblem, type SubproblemExports } from "./subproblem.ts";
import { bindVectors, type VectorExports } from "./vectors.ts";

/** The exports of assembly/routines/index.ts. */
export type RoutineExports = CoordinateExports &
  MatrixExports &
  PairExports &
  PanelExports &
  SelectionExports &
  SubproblemExports &
  VectorExports;

/** Presents the routines module as core's routines on typed arrays. */
export function bindRoutines(wasm: RoutineExports, at: AddressOf, run: Run): Routines {
  return {
    vectors: bindVectors(wasm, at, run),
    matrices: bindMatrices(wasm, at),
    selection: bindSelection(wasm, at),
    pairs: bindPairs(wasm, at),
    panels: bindPanels(wasm, at),
    coordinates: bindCoordinates(wasm, at),
    subproblem: bindSubproblem(wasm, at),
  };
}
