// Solves the dual of core's kit/dual.ts by decomposition into working sets of some hundred
// variables, each solved by an inner second-order SMO on its own kernel block.
//
// Wen, Shi, Li, He and Chen (2018), "ThunderSVM: a fast SVM library on GPUs and CPUs", JMLR 19,
// solve working sets in this way. We depart from them in five places:
// - Most of a working set ends where it began. So the rows of its block are computed on demand, and
//   full kernel rows only for the variables that moved, as a fused expansion unless storing them pays.
// - Variables are shrunk, whenever the work that it saves has outgrown its price, and a large
//   problem starts on a sample.
// - Identical rows share one variable.
// - Where the inner SMO crawls, Newton steps on the free variables take turns with it.
// - float32 gives way to float64 when its noise, which grows with the coefficients, nears the gap.

import {
  defineSolver,
  type Group,
  type PolicyPlugin,
  type Problem,
  type Solution,
  type SolverContext,
  type StopReason,
} from "@maxmargin/core";
import {
  activePositions,
  allocate,
  COST,
  type Dual,
  norm,
  room,
  rowCoefficients,
  toDual,
  withBreaks,
  withScaledTolerance,
} from "@maxmargin/core/kit";
import { ActiveSet } from "../state/active-set.ts";
import { finish } from "../state/finish.ts";
import { fastestMatrix, Noise } from "../state/noise.ts";
import { stretch } from "../state/stretch.ts";
import { Chooser } from "./chooser.ts";
import { mergeDuplicates } from "./duplicates.ts";
import { Screen } from "./screening.ts";
import { violators } from "./violators.ts";
import { WorkingSet } from "./working-set.ts";

/** The options of the solver `block-smo`. */
export interface BlockSmoOptions {
  /** Picks each working set. */
  policy: PolicyPlugin;
  /** The most variables that a working set may hold. */
  workingSet: number;
  /** Whether to set aside variables that seem to have settled. */
  shrinking: boolean;
}

// A working set is solved to this share of the gap. Going further moves variables that move back.
const INNER_GAP_SHARE = 0.4;
// On a device a round costs a round trip and a kernel row for each move, so each set is solved further.
const REMOTE_GAP_SHARE = 0.1;
const INNER_STEPS_PER_VARIABLE = 20;
const BOLDNESS = 0.5;
const MIN_SHRUNK_SHARE = 0.2;
const MAX_IDLE_ROUNDS = 20;

/** The default solver: exact, for every formulation and kernel. */
export const blockSmo = defineSolver<BlockSmoOptions>({
  name: "block-smo",
  description: "Decomposition into large working sets; exact, and the fastest for most problems.",
  capabilities: {
    formulations: ["c-svc", "nu-svc", "epsilon-svr", "nu-svr", "one-class"],
    losses: ["hinge", "squared-hinge"],
    biases: ["free", "none"],
    kernels: "any",
    exact: true,
    weights: true,
    warmStart: true,
  },
  options: {
    policy: {
      description: "The policy that picks each working set.",
      "x-plugin": "policy",
      "x-capabilities": { picks: "block" },
      default: "violators",
    },
    workingSet: {
      description: "The most variables that a working set may hold.",
      type: "integer",
      minimum: 8,
      maximum: 4096,
      default: 2048,
    },
    shrinking: {
      description: "Whether to set aside variables that seem to have settled.",
      type: "boolean",
      default: true,
    },
  },
  companions: [violators],
  solve,
});

interface Run {
  readonly dual: Dual;
  readonly context: SolverContext;
  readonly options: BlockSmoOptions;
  readonly active: ActiveSet;
  readonly workingSet: WorkingSet;
  readonly chooser: Chooser;
  readonly noise: Noise;
  readonly maxIterations: number;
  iterations: number;
  rounds: number;
  /** Those among the rounds whose update a device made. */
  deviceRounds: number;
  /** Rounds in a row in which nothing moved. */
  idleRounds: number;
}

async function solve(
  problem: Problem,
  given: SolverContext,
  options: BlockSmoOptions,
): Promise<Solution> {
  const context = await withScaledTolerance(problem, given);
  const { dual, spread } = await withBreaks(mergeDuplicates(toDual(problem), problem), context);
  const run = await begin(problem, dual, context, options);
  const stop = await iterate(run, () => rowCoefficients(spread(), problem.targets.length));
  return {
    ...(await finish(problem, run, context, spread)),
    stop,
    iterations: run.iterations,
    counts: {
      workingSets: run.rounds,
      ...(run.deviceRounds > 0 && { deviceWorkingSets: run.deviceRounds }),
    },
  };
}

async function begin(
  problem: Problem,
  dual: Dual,
  context: SolverContext,
  options: BlockSmoOptions,
): Promise<Run> {
  const { policy } = options;
  const variables = dual.row.length;
  const capacity = Math.min(options.workingSet, Math.max(8, variables));
  const { workspace, ...arrays } = allocate(context, {
    active: room.variables(variables),
    workingSet: WorkingSet.arrays(capacity),
    policy: room.spare(room.float64(capacity)),
  });
  const matrix = await fastestMatrix(problem, dual, context);
  const active = new ActiveSet(dual, problem.targets.length, matrix, arrays.active, context);
  await context.pace(COST.item * variables);
  if (norm(dual.value) > 0) {
    await active.recompute(matrix, problem.known);
    if (problem.formulation === "c-svc" || problem.formulation === "epsilon-svr")
      stretch(active, dual);
  }
  const setup = { variables, capacity, workspace, random: context.random };
  const selector = policy.start(setup, policy.settings);
  const workingSet = new WorkingSet(dual, arrays.workingSet);
  return {
    dual,
    context,
    options,
    active,
    workingSet,
    chooser: new Chooser(active, dual, workingSet, policy.name, selector),
    noise: new Noise(dual, context.tolerance),
    maxIterations: context.maxIterations ?? Math.max(3e7, 1000 * variables),
    iterations: 0,
    rounds: 0,
    deviceRounds: 0,
    idleRounds: 0,
  };
}

async function iterate(run: Run, coefficients: () => Float64Array): Promise<StopReason> {
  const { active, context, noise } = run;
  const screen = new Screen(active, run.dual, run.options.shrinking && !active.rows.isRemote);
  screen.start(context.random);
  for (;;) {
    const groups = active.groups();
    const gap = active.gap(groups);
    const { matrix } = active.rows;
    const goal = Math.max(context.tolerance, noise.floor(matrix));
    const isStuck = run.idleRounds >= MAX_IDLE_ROUNDS || !Number.isFinite(gap + goal);
    context.progress({ iterations: run.iterations, gap, coefficients });

    if (matrix.precision === "float32" && (isStuck || noise.needsFloat64(matrix, gap))) {
      await active.recompute(await context.kernelMatrix("float64"));
      run.idleRounds = 0;
    } else if (active.isShrunk && (isStuck || gap <= Math.max(goal, screen.restoreGap))) {
      await screen.restore(isStuck);
      run.idleRounds = 0;
    } else if (active.rows.isRemote && !matrix.isRemote) {
      active.use(matrix);
    } else if (gap <= goal || isStuck) {
      return goal === context.tolerance && !isStuck ? "converged" : "stalled";
    } else if (run.iterations >= run.maxIterations) {
      return "max-iterations";
    } else {
      screen.noteRound(gap);
      const hasShrunk = run.options.shrinking && !screen.isSampling && shrinkIfItPays(run, groups);
      const enough = Math.max(goal / 2, active.isShrunk ? screen.restoreGap : 0);
      await solveWorkingSet(run, hasShrunk ? active.groups() : groups, gap, enough);
    }
  }
}

/** Shrinks once the work wasted on settled variables exceeds the price of doing without them. */
function shrinkIfItPays({ active, dual }: Run, groups: readonly Group[]): boolean {
  const { avoidableWork, refocusWork, isRemote } = active.rows;
  // Bringing variables back would cost a device further round trips, so it keeps them all.
  if (isRemote || avoidableWork < refocusWork) return false;
  const positions = activePositions(active.variables, groups, dual.groups > 0, BOLDNESS);
  const share = 1 - positions.length / active.ids.length;
  if (share < MIN_SHRUNK_SHARE || share * avoidableWork < refocusWork) return false;
  active.shrink(positions);
  return true;
}

/** Solves one working set. If that holds all active variables, it goes on to the gap `enough`. */
async function solveWorkingSet(
  run: Run,
  groups: readonly Group[],
  gap: number,
  enough: number,
): Promise<void> {
  const { active, context, chooser, workingSet } = run;
  const chosen = await chooser.next(groups);
  const { positions } = chosen;
  const subproblem = await workingSet.load(active, chosen);
  const isWhole = positions.length === active.ids.length;
  const innerGap =
    active.rows.isRemote && !isWhole
      ? REMOTE_GAP_SHARE * (await chooser.lookAhead(positions, gap, context.tolerance))
      : INNER_GAP_SHARE * gap;
  const steps = await workingSet.solve(
    subproblem,
    isWhole
      ? Math.max(enough, run.noise.resolution(active.rows.matrix, gap))
      : Math.max(context.tolerance / 2, innerGap),
    Math.min(INNER_STEPS_PER_VARIABLE * positions.length, run.maxIterations - run.iterations),
  );
  subproblem.source.release();
  run.iterations += steps;
  run.rounds++;
  run.idleRounds++;
  for (let k = 0; k < positions.length; k++) {
    const before = active.variables.value[positions[k]];
    if (subproblem.value[k] === before) continue;
    run.noise.move(before, subproblem.value[k]);
    if (isWhole) active.assign(k, subproblem.value[k]);
    else active.move(positions[k], subproblem.value[k]);
    run.idleRounds = 0;
  }
  if (isWhole) {
    active.variables.score.set(workingSet.trueScores(subproblem));
    active.rows.avoidableWork +=
      positions.length * (steps + workingSet.rowsUsed * active.rows.matrix.cost);
  } else {
    await active.update();
  }
  if (active.rows.matrix.isRemote) run.deviceRounds++;
  await context.pace(COST.round + steps * positions.length + COST.scan * active.ids.length);
}
