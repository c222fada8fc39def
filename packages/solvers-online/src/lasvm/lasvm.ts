// LASVM, of Bordes, Ertekin, Weston and Bottou (2005), "Fast Kernel Classifiers with Online and
// Active Learning", JMLR 6, on the problem in candidates.ts. We depart from the print in four places:
// - REPROCESS renews the bias and the gap even when it takes no step, or the finish may never end.
// - There is no seeding step: rows wait as candidates until the other class has come.
// - The finish shrinks but never evicts, so that a stream can undo it and go on.
// - Each epoch is finished. One that then takes no step proves the optimum.
//
// The finish matters most on noisy data. Selection by gradient is led astray by mislabelled rows.

import { defineSolver, type Problem, type SolverContext, type StopReason } from "@maxmargin/core";
import { range } from "@maxmargin/core/kit";
import { countOption, Feed, ONLINE_CAPABILITIES } from "../batch.ts";
import { LasvmMachine, type StepOptions } from "./machine.ts";

/** The options of the solver `lasvm`. */
export interface LasvmOptions extends StepOptions {
  /** The most passes over a batch. */
  epochs: number;
  /** Which row of a batch comes next. */
  selection: "random" | "gradient" | "active" | "auto-active";
  /** The share of the rows that an epoch learns. Default: all if random, and else a quarter. */
  share?: number;
  /** How many rows compete for each turn. `"auto-active"` draws up to twice as many. */
  sampleSize: number;
}

const SEED_ROWS_PER_CLASS = 5;
// Auto-active selection stops drawing once it has seen this many rows that would cause a step.
const ENOUGH_NEAR_ROWS = 5;
const MIN_SELECTED_ROWS = 100;

/** Trains a C-SVC in one pass, or from a stream, close to the exact one. */
export const lasvm = defineSolver<LasvmOptions>({
  name: "lasvm",
  description: "Online SMO: close to the exact machine after one pass, with active selection.",
  capabilities: ONLINE_CAPABILITIES,
  options: {
    epochs: countOption("The most passes over a batch.", 1),
    finish: {
      description: "Whether to optimise on the candidates at the end.",
      type: "boolean",
      default: true,
    },
    maxGap: {
      description: "After each row, step until the gap is below this.",
      type: "number",
      exclusiveMinimum: 0,
    },
    selection: {
      description: "Which row of a batch comes next.",
      enum: ["random", "gradient", "active", "auto-active"],
      default: "random",
    },
    share: {
      description:
        "The share of the rows that an epoch learns: by default all if random, else a quarter.",
      type: "number",
      exclusiveMinimum: 0,
      maximum: 1,
    },
    sampleSize: countOption("How many rows compete for each turn.", 50),
  },
  online: { start: (...setup) => new LasvmMachine(...setup) },

  async solve(problem, context, options) {
    const machine = new LasvmMachine(problem, context, options);
    const { candidates } = machine;
    const feed = new Feed(problem, context);
    let stop: StopReason = "completed";
    for (let epoch = 0; epoch < options.epochs && stop === "completed"; epoch++) {
      const before = { steps: candidates.steps, rows: feed.iterations };
      for (const i of selectRows(problem, context, options, machine, feed)) {
        if (!feed.next()) break;
        await machine.learn(feed.rows[i], problem.targets[i], problem.weights[i]);
      }
      if (options.finish) stop = await candidates.optimise();
      const hasSeenAll = feed.iterations - before.rows === feed.rows.length;
      if (feed.isCut) stop = "max-iterations";
      else if (stop === "completed" && hasSeenAll && candidates.steps === before.steps)
        stop = "converged";
    }
    const { rows, columns } = candidates.bank;
    return {
      function: feed.toDual(rows, columns.value, candidates.extremes().bias),
      stop,
      iterations: feed.iterations,
      objective: candidates.objective(),
      gap: null,
      counts: { pairSteps: candidates.steps, candidates: rows.length },
    };
  },
});

/** The rows of one epoch. Each is chosen when it is asked for, by the machine as it then stands. */
function* selectRows(
  { targets }: Problem,
  { random }: SolverContext,
  { selection, share, sampleSize }: LasvmOptions,
  machine: LasvmMachine,
  { rows }: Feed,
): Iterable<number> {
  const order = [...random.shuffle(range(rows.length))];
  const seeds = [1, -1].flatMap((y) =>
    order.filter((i) => targets[i] === y).slice(0, SEED_ROWS_PER_CLASS),
  );
  const pool = order.filter((i) => !seeds.includes(i));
  const byDefault =
    selection === "random" ? rows.length : Math.max(MIN_SELECTED_ROWS, rows.length / 4);
  const turns = share === undefined ? byDefault : share * rows.length;

  function choose(): number {
    const isAuto = selection === "auto-active";
    let best = { position: 0, key: Infinity };
    for (
      let drawn = 0, near = 0;
      drawn < (isAuto ? 2 : 1) * sampleSize && near < ENOUGH_NEAR_ROWS;
      drawn++
    ) {
      const position = random.below(pool.length);
      const value = machine.decide(rows[pool[position]]);
      const key = selection === "gradient" ? targets[pool[position]] * value : Math.abs(value);
      if (key < best.key) best = { position, key };
      if (isAuto && key < 1 + machine.extremes.gap / 2) near++;
    }
    return best.position;
  }

  yield* seeds;
  for (let turn = seeds.length; turn < turns && pool.length > 0; turn++) {
    const position = selection === "random" ? pool.length - 1 : choose();
    yield pool.splice(position, 1)[0];
  }
}
