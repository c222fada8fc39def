import { corrupt } from "../../base/archive.ts";
import { pick } from "../../base/pick.ts";
import { allPoints, combinePoints, copyPoints } from "../../base/points.ts";
import type { Random } from "../../base/random.ts";
import type { LinearMachine, MachineProblem, MachineState } from "../../contracts/machine.ts";
import type { LinearFunction } from "../../contracts/model-data.ts";
import { type MachineSetup, type Machines, machineContext } from "./machines.ts";
import { sortLabels } from "./snapshot.ts";

/** One linear machine for all classes, if the method has one. `start` is a trained function for it to go on from. */
export function allClasses(
  setup: MachineSetup,
  problem: MachineProblem,
  random: Random,
  { saved, start }: { saved?: MachineState; start?: LinearFunction },
): Machines | undefined {
  const ledger = { warnings: new Set<string>(), kernelEvaluations: 0 };
  const context = machineContext(setup, random, ledger, () => 1);
  const machine: LinearMachine | undefined = setup.method.startLinear?.(
    problem,
    context,
    setup.options,
    saved,
  );
  if (!machine) return undefined;
  if (start) machine.adopt(start);
  return {
    ledger,
    async widen() {},
    learn: async ({ row, code, weight }) => machine.learn(row, code, weight),
    confidence(row) {
      const [best, second = best] = machine.scores(row).toSorted().reverse();
      return best - second || 0;
    },
    async snapshot({ labels, features }) {
      const { function: found, iterations } = machine.solution(features);
      if (found.biases.length !== labels.length)
        throw corrupt("does not hold a valid learner: see its classes");
      const indices = Int32Array.from(sortLabels(labels), (label) => labels.indexOf(label));
      const sorted = {
        weights: copyPoints({ matrix: found.weights, indices }),
        biases: pick(found.biases, indices),
      };
      return {
        function: { shape: "linear", ...(labels.length === 2 ? halfDifference(sorted) : sorted) },
        multiclass: labels.length === 2 ? "ovo" : "ovr",
        solutions: [{ stop: "completed", iterations, gap: null, objective: null }],
      };
    },
    save: () => ({ linear: machine.state() }),
  };
}

type Weights = Omit<LinearFunction, "shape">;

/** The one output of two classes, whose own scores are near 1 and -1. */
function halfDifference({ weights, biases }: Weights): Weights {
  return {
    weights: combinePoints(allPoints(weights), [-0.5, 0.5]),
    biases: Float64Array.of((biases[1] - biases[0]) / 2),
  };
}
