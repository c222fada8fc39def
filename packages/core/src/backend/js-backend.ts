import { coordinateRoutines } from "../routines/coordinates.ts";
import { matrixRoutines } from "../routines/matrices.ts";
import { pairRoutines } from "../routines/pairs.ts";
import { panelRoutines } from "../routines/panels.ts";
import { selectionRoutines } from "../routines/selection.ts";
import { subproblemRoutines } from "../routines/subproblem.ts";
import { vectorRoutines } from "../routines/vectors.ts";
import { defineBackend } from "./backend.ts";
import { referenceEvaluator } from "./reference-evaluator.ts";
import { referencePredictor } from "./reference-predictor.ts";
import type { Workspace } from "./workspace.ts";

const workspace: Workspace = {
  float64: (length) => new Float64Array(length),
  int32: (length) => new Int32Array(length),
  kernelValues: (precision, length) =>
    precision === "float32" ? new Float32Array(length) : new Float64Array(length),
  release() {},
  vectors: vectorRoutines,
  matrices: matrixRoutines,
  selection: selectionRoutines,
  pairs: pairRoutines,
  panels: panelRoutines,
  coordinates: coordinateRoutines,
  subproblem: subproblemRoutines,
};

/** The reference backend: plain float64 JavaScript. It is slow, and runs where WASM is forbidden. */
export const js = defineBackend<Record<never, never>>({
  name: "js",
  description: "Plain JavaScript in float64: slow, but it runs anywhere.",
  options: {},
  open: async () => ({
    name: "js",
    evaluator: referenceEvaluator,
    workspace: () => workspace,
    close() {},
  }),
  predictor: async () => referencePredictor,
});
