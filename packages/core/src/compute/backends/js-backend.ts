import { defineBackend, type PluginFactory } from "../../contracts/define.ts";
import type { BackendPlugin } from "../../contracts/plugins.ts";
import type { Direction, Variables } from "../../contracts/variables.ts";
import type { Routines, Workspace } from "../../contracts/workspace.ts";
import { coordinateRoutines } from "../routines/coordinates.ts";
import { matrixRoutines } from "../routines/matrices.ts";
import { pairRoutines } from "../routines/pairs.ts";
import { panelRoutines } from "../routines/panels.ts";
import { selectionRoutines } from "../routines/selection.ts";
import { subproblemRoutines } from "../routines/subproblem.ts";
import { vectorRoutines } from "../routines/vectors.ts";
import { addressesIn, createAllocator, memoryFor } from "./allocator.ts";
import { referenceEvaluator } from "./reference-evaluator.ts";
import { referencePredictor } from "./reference-predictor.ts";

/** The routines by their definitions. They take arrays from anywhere. */
const referenceRoutines: Routines = {
  vectors: vectorRoutines,
  matrices: matrixRoutines,
  selection: selectionRoutines,
  pairs: pairRoutines,
  panels: panelRoutines,
  coordinates: coordinateRoutines,
  subproblem: subproblemRoutines,
};

/** A workspace as strict as one of WASM, so that a solver which is tested here also runs there. */
function createWorkspace(bytes = 0): Workspace {
  const buffer = new ArrayBuffer(memoryFor(bytes));
  const at = addressesIn(buffer);

  /** Checks some arrays, and passes a routine's result on. */
  function using<Result>(
    arrays: readonly (ArrayBufferView | undefined)[],
    call: () => Result,
  ): Result {
    for (const array of arrays) if (array) at(array);
    return call();
  }

  /** For routines whose arrays are all arguments. */
  function checked<Group extends object>(group: Group): Group {
    const entries = Object.entries(group).map(([name, routine]) => [
      name,
      (...args: unknown[]) => using(args.filter(ArrayBuffer.isView), () => routine(...args)),
    ]);
    return Object.fromEntries(entries);
  }

  const { vectors, matrices, selection, pairs, panels, coordinates, subproblem } =
    referenceRoutines;
  const moving = (all: Variables, direction: Direction): Float64Array[] => [
    all.score,
    all.value,
    direction > 0 ? all.upper : all.lower,
  ];
  const every = ({ score, value, lower, upper }: Variables): Float64Array[] => [
    score,
    value,
    lower,
    upper,
  ];
  return {
    ...createAllocator(buffer, 0, bytes),
    vectors: checked(vectors),
    matrices: checked(matrices),
    selection: {
      extreme: (all, way) => using(moving(all, way), () => selection.extreme(all, way)),
      top: (all, way, limit, out) =>
        using([...moving(all, way), out], () => selection.top(all, way, limit, out)),
    },
    pairs: {
      bestPartner: (all, within, pivot, rule) =>
        using([...every(all), pivot.row, pivot.diagonal], () =>
          pairs.bestPartner(all, within, pivot, rule),
        ),
    },
    panels: {
      refresh: (own, count, since, query, out) =>
        using([own.values, own.offsets, own.stamps, query.lines, query.factors, out], () =>
          panels.refresh(own, count, since, query, out),
        ),
    },
    coordinates: {
      sweep: (dual, order, limit, shouldMove) =>
        using([dual.records, dual.entries, dual.columns, dual.weights, order], () =>
          coordinates.sweep(dual, order, limit, shouldMove),
        ),
    },
    subproblem: {
      solve: (problem, tolerance, maxSteps) =>
        using([...every(problem), problem.matrix, problem.starts, problem.scratch], () =>
          subproblem.solve(problem, tolerance, maxSteps),
        ),
    },
  };
}

/** The reference backend: plain float64 JavaScript. It is slow, and runs where WASM is forbidden. */
export const js: PluginFactory<Record<never, never>, BackendPlugin> = defineBackend<
  Record<never, never>
>({
  name: "js",
  description: "Plain JavaScript in float64: slow, but it runs anywhere.",
  options: {},
  open: async () => ({
    name: "js",
    evaluator: referenceEvaluator,
    workspace: createWorkspace,
    close() {},
  }),
  predictor: async () => referencePredictor,
});
