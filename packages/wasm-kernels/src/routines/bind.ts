import type { AddressOf, Routines } from "@maxmargin/core/internal";
import type { Exports } from "../memory.ts";
import { bindBatches } from "./batches.ts";
import { bindCoordinates } from "./coordinates.ts";
import { bindMatrices } from "./matrices.ts";
import { bindPairs } from "./pairs.ts";
import { bindPanels } from "./panels.ts";
import type { Run } from "./run.ts";
import { bindSelection } from "./selection.ts";
import { bindSubproblem } from "./subproblem.ts";
import { bindVectors } from "./vectors.ts";

/** Presents the routines module as core's routines on typed arrays. */
export function bindRoutines(wasm: Exports, at: AddressOf, run: Run): Routines {
  return {
    vectors: bindVectors(wasm, at, run),
    matrices: bindMatrices(wasm, at),
    selection: bindSelection(wasm, at),
    pairs: bindPairs(wasm, at),
    panels: bindPanels(wasm, at),
    coordinates: bindCoordinates(wasm, at),
    subproblem: bindSubproblem(wasm, at),
    batches: bindBatches(wasm, at, run),
  };
}
