// P-packSVM, of Zhu, Chen, Wang, Zhu and Chen (2009): kernel Pegasos on
//
//   minimise  sigma/2 |w|² + (1/m) sum max(0, 1 - y_i w.phi(x_i)),   sigma = 1 / (m C)
//
// All ranks draw the same pack of rows. Each sums over its own support vectors, one reduction joins
// the sums, and then all take the pack's steps alike. We depart from the print in three places:
// - The norm shrinks with w, the step count runs on from 1, and the first step divides by nothing.
// - A coefficient lives with its row, not on the emptiest rank, so no row is stored twice.
// - The running factor is folded into the coefficients after each pack, so that it cannot underflow.
//
// The model does not depend on the size of a pack. A large C needs many more epochs than the
// default.

import {
  defineSolver,
  type KernelMatrix,
  MaxMarginError,
  type Problem,
  type SolvedFunction,
  type SolverContext,
} from "@maxmargin/core";
import {
  float32Error,
  isFloat32Enough,
  isScalarKernel,
  reduceNumbers,
  sum,
} from "@maxmargin/core/kit";
import { countOption, ONLINE_CAPABILITIES } from "../batch.ts";
import { descend, type Pack } from "./pack.ts";
import { type Address, fetchPack, openDirectory } from "./shards.ts";

/** The options of the solver `p-pack`. */
export interface PPackOptions {
  /** How many steps share one reduction. The model does not depend on it. */
  packSize: number;
  /** Steps for each row. Default: 2, and up to 20 on small data. */
  epochs?: number;
}

// Pegasos needs a number of steps, not of passes, so small data gets more passes.
const ENOUGH_STEPS = 20_000;

/** This rank's part of `w`. */
interface Shard {
  readonly matrix: KernelMatrix;
  readonly coefficients: Float64Array;
  /** The rows that have been given a coefficient. */
  readonly support: Set<number>;
}

/** Trains a classifier by stochastic descent on the primal, over the ranks of a communicator. */
export const pPack = defineSolver<PPackOptions>({
  name: "p-pack",
  description: "Kernel Pegasos in packs of steps, which ranks can share.",
  capabilities: { ...ONLINE_CAPABILITIES, biases: ["none", "penalised"], sharded: true },
  options: {
    packSize: { ...countOption("How many steps share one reduction.", 100), maximum: 4096 },
    epochs: {
      description: "Steps for each row: by default 2, and up to 20 on small data.",
      type: "number",
      exclusiveMinimum: 0,
    },
  },
  ignores: () => ["tolerance"],

  async solve(problem, context, { packSize, epochs }) {
    const { communicator, random, maxIterations = Infinity } = context;
    await checkSameKernel(problem, context);
    const { count, locate } = await openDirectory(problem.targets, communicator);
    const weights = await communicator.allGather(Float64Array.of(sum(problem.weights)));
    const limit = problem.C * sum(weights.map(([weight]) => weight));
    const descent = { sigma: 1 / (count * problem.C), limit, steps: 0, squaredNorm: 0 };
    const passes = epochs ?? Math.min(Math.max(ENOUGH_STEPS / count, 2), 20);
    const planned = Math.max(1, Math.round(passes * count));
    const steps = Math.min(planned, maxIterations);
    const shard = await openShard(problem, context, count);
    const { coefficients, support } = shard;
    let rounds = 0;
    for (; descent.steps < steps; rounds++) {
      context.progress({ iterations: descent.steps, gap: null });
      const length = Math.min(packSize, steps - descent.steps);
      const addresses = Array.from({ length }, () => locate(random.below(count)));
      const { shrink, increments } = descend(
        descent,
        await reducePack(problem, context, shard, addresses),
      );
      for (const position of support) coefficients[position] *= shrink;
      for (const [k, { position }] of addresses.entries()) {
        if (position < 0 || increments[k] === 0) continue;
        coefficients[position] += increments[k];
        support.add(position);
      }
      await context.pace(2 * length * length + 10 * support.size);
    }
    return {
      function: await collect(problem, context, shard),
      stop: steps < planned ? "max-iterations" : "completed",
      iterations: steps,
      objective: null,
      gap: null,
      counts: { rounds, squaredNorm: descent.squaredNorm },
    };
  },
});

async function checkSameKernel(
  { kernel }: Problem,
  { communicator }: SolverContext,
): Promise<void> {
  const own = isScalarKernel(kernel) ? kernel.value(1) : 0;
  if ((await communicator.allGather(Float64Array.of(own))).every(([other]) => other === own))
    return;
  throw new MaxMarginError(
    "INVALID_OPTION",
    "The ranks have different kernels. Give each the same gamma, as a number.",
  );
}

async function openShard(problem: Problem, context: SolverContext, count: number): Promise<Shard> {
  const error = float32Error(problem.kernel, problem.points.matrix);
  const isRough = isFloat32Enough(error, problem.C * Math.sqrt(count), context.tolerance);
  return {
    matrix: await context.kernelMatrix(isRough ? "float32" : "float64"),
    coefficients: new Float64Array(problem.targets.length),
    support: new Set(),
  };
}

/** Each rank adds its share of the decision values, and the kernel columns and pulls of its own rows. */
async function reducePack(
  problem: Problem,
  { communicator }: SolverContext,
  { matrix, coefficients, support }: Shard,
  addresses: readonly Address[],
): Promise<Pack> {
  const size = addresses.length;
  const message = new Float64Array(size * (size + 2));
  const [values, pulls] = [message.subarray(0, size), message.subarray(size, 2 * size)];
  const gram = message.subarray(2 * size);
  const constant = Number(problem.bias === "penalised");
  const rows = matrix.localRows(await fetchPack(problem.points, addresses, communicator));

  const vectors = Int32Array.from(support);
  const factors = new Float64Array(vectors).map((position) => coefficients[position]);
  await rows.expand(vectors, factors, values.fill(constant * sum(factors)));
  const own = [...addresses.keys()].filter((k) => addresses[k].position >= 0);
  const positions = Int32Array.from(own, (k) => addresses[k].position);
  await rows.block(
    positions,
    own.map((k) => gram.subarray(k * size, (k + 1) * size)),
  );
  for (const [c, k] of own.entries())
    pulls[k] = problem.targets[positions[c]] * problem.weights[positions[c]];
  rows.release();

  await communicator.allReduce(message, "sum");
  if (constant) for (let entry = 0; entry < gram.length; entry++) gram[entry] += constant;
  return { values, gram, pulls };
}

/** This rank's coefficients, with the bias of all. */
async function collect(
  problem: Problem,
  { communicator }: SolverContext,
  { coefficients }: Shard,
): Promise<SolvedFunction> {
  const [total] = await reduceNumbers(communicator, "sum", sum(coefficients));
  return { shape: "dual", coefficients, bias: problem.bias === "penalised" ? total : 0 };
}
