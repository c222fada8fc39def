import { localRanks } from "@maxmargin/core";
import { solverChecks } from "@maxmargin/core/testing";
import { trainClassifier, trainOneClass, trainRegressor } from "@maxmargin/sdk";
import { shardedSmo } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { blobs, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { largestViolation } from "../../../testing/optimality.js";

describeChecks("sharded-smo", solverChecks(shardedSmo, { backend: wasm }));
describeChecks(
  "sharded-smo on pairs",
  solverChecks(shardedSmo({ mode: "wss2" }), { backend: wasm }),
);

const shardOf = (all, { rank, size }) =>
  all.slice(Math.floor((rank * all.length) / size), Math.floor(((rank + 1) * all.length) / size));

/** Trains on consecutive shards, and logs the name and the numbers of each of rank 0's calls. */
async function onRanks(size, { x, y }, options, train = trainClassifier) {
  const calls = [];
  const ranks = localRanks(size);
  for (const name of ["allGather", "broadcast", "allReduce", "shift"]) {
    const real = ranks[0][name];
    ranks[0][name] = async (values, more) => {
      const result = (await real(values, more)) ?? values;
      calls.push({ name, received: [result].flat().flatMap((part) => [...part]) });
      return result;
    };
  }
  const models = await Promise.all(
    ranks.map((communicator) =>
      train(shardOf(x, communicator), shardOf(y, communicator), {
        solver: "sharded-smo",
        communicator,
        ...(typeof options === "function" ? options(communicator) : options),
      }),
    ),
  );
  const evaluations = models.map(({ report }) => report.kernelEvaluations);
  const ids = calls.filter(({ name }) => name === "broadcast").map(({ received }) => received[1]);
  return { model: models[0], report: models[0].report, models, calls, ids, evaluations };
}

const total = (values) => values.reduce((a, b) => a + b, 0);

/** A noisy chequerboard, whose optimum with gamma 10 and C = 10 is -1509.389. */
function chequerboard(rows) {
  let z = 1;
  const draw = () => {
    z = (Math.imul(1664525, z) + 1013904223) >>> 0;
    return z / 2 ** 32;
  };
  const drawn = Array.from({ length: rows }, () => [draw(), draw(), draw()]);
  const isEven = (a, b) => (Math.floor(2 * a) + Math.floor(2 * b)) % 2 === 0;
  return {
    x: drawn.map(([a, b]) => [a, b]),
    y: drawn.map(([a, b, r]) => (isEven(a, b) === r >= 0.1 ? 1 : -1)),
  };
}
const board = chequerboard(500);
const BOARD = { kernel: "rbf:gamma=10", C: 10, tolerance: 2e-3, cacheMB: 0 };
const noisy = noisyRows({ rows: 600, cols: 6 });

test.for([1, 2, 4])(
  "%i ranks reach LIBSVM's objective, with one message for each working set",
  async (size, context) => {
    const options = { kernel: "rbf:gamma=0.5", C: 10, solver: "sharded-smo:workingSet=32" };
    const { report, models, calls } = await onRanks(size, noisy, options);
    const { objective } = trainLibsvm(context, noisy.x, noisy.y, ["-g", 0.5, "-c", 10]);
    expect(report.stop).toBe("converged");
    expect(report.objective / objective).toBeCloseTo(1, 5);
    for (const model of models)
      expect(model.decision(noisy.x)).toEqual(models[0].decision(noisy.x));
    expect(report.counts.rounds).toBeGreaterThan(40);
    expect(calls.length).toBeLessThan(
      report.counts.rounds + 20 + size * report.counts.reconstructions,
    );
  },
);

test("ranks agree on the width, scaling, gamma, classes and weights of one process", async () => {
  const sample = blobs(240, 3, 0.5, 1);
  const order = [...sample.y.keys()].sort((a, b) => sample.y[a] - sample.y[b]).slice(30);
  const x = order.map((row, i) => [...sample.x[row], i > 180 ? i % 5 : 0]);
  const y = order.map((row) => `class ${sample.y[row]}`);
  const narrow = (rows, labels, options) => {
    const sparse = toSparse(rows);
    return trainClassifier({ ...sparse, cols: Math.max(...sparse.indices) + 1 }, labels, options);
  };
  for (const scale of ["standard", "range"]) {
    const options = { scale, classWeight: "balanced", tolerance: 1e-6 };
    const whole = await trainClassifier(x, y, options);
    const { model } = await onRanks(4, { x, y }, options, narrow);
    expect(model.classes).toEqual(whole.classes);
    expect(model.data.kernel.gamma).toBeCloseTo(whole.data.kernel.gamma, 12);
    expect(largestDifference(model.decision(x), whole.decision(x))).toBeLessThan(1e-4);
  }
});

test("regression, one class and unscaled rows reach the optimum on three ranks", async () => {
  const unscaled = { x: noisy.x.map((row) => row.map((value) => value + 3000)), y: noisy.y };
  const cases = [
    [{ x: noisy.x, y: noisy.targets }, trainRegressor],
    [noisy, (x, _, options) => trainOneClass(x, options)],
    [unscaled, trainClassifier],
  ];
  for (const [data, train] of cases) {
    const { model } = await onRanks(3, data, { tolerance: 1e-5 }, train);
    const whole = await train(data.x, data.y, { tolerance: 1e-5 });
    expect(largestDifference(model.decision(data.x), whole.decision(data.x))).toBeLessThan(2e-3);
  }
});

test("starts saved at different moments, or not at all, still lead to the optimum", async () => {
  const options = { C: 10, solver: "sharded-smo:workingSet=32" };
  const cold = await onRanks(3, noisy, options);
  const warm = await onRanks(3, noisy, ({ rank }) =>
    rank === 0 ? { ...options, warmStart: [new Float64Array(200).fill(7)] } : options,
  );
  expect(warm.report.objective / cold.report.objective).toBeCloseTo(1, 5);
  expect(total(warm.model.data.function.coefficients)).toBeCloseTo(0, 8);
});

test("a fault on one rank ends the others, and so does a solver that cannot be sharded", async () => {
  const results = await Promise.allSettled(
    localRanks(2).map((communicator) =>
      trainClassifier([[0], [communicator.rank ? Number.NaN : 1]], [0, 1], {
        solver: "sharded-smo",
        communicator,
      }),
    ),
  );
  expect(results.map(({ reason }) => reason.code)).toEqual(["WORKER_FAILED", "INVALID_DATA"]);
  await expect(onRanks(2, noisy, { solver: "block-smo" })).rejects.toThrow(
    /several ranks.*sharded-smo/,
  );
});

test.for(["mvp", "wss2"])("%s picks the same pairs on 1, 2, 3 and 7 ranks", async (mode) => {
  const options = {
    ...BOARD,
    C: 1,
    backend: "wasm:variant=simd",
    solver: `sharded-smo:mode=${mode},shrinking=false`,
  };
  const one = await onRanks(1, board, options);
  const sorted = ({ model }) => model.data.function.coefficients.toSorted();
  for (const size of [2, 3, 7]) {
    const several = await onRanks(size, board, options);
    expect(several.ids).toEqual(one.ids);
    expect(sorted(several)).toEqual(sorted(one));
    // Without a cache, a step costs two columns of the rank's own rows, and the pair's three values.
    const own = localRanks(size).map((rank) => shardOf(board.x, rank).length);
    expect(several.evaluations).toEqual(own.map((rows) => one.report.iterations * (2 * rows + 3)));
  }
});

test.for(["mvp", "block"])(
  "the traffic of a %s round does not grow with the rows",
  async (mode) => {
    const largest = async (rows) => {
      const solver = `sharded-smo:mode=${mode},workingSet=16,shrinking=false`;
      const { calls, report } = await onRanks(2, chequerboard(rows), {
        ...BOARD,
        solver,
        maxIterations: 100,
      });
      // The last four calls collect the model.
      return Math.max(
        ...calls.slice(-4 - report.counts.rounds, -4).map(({ received }) => received.length),
      );
    };
    const [small, large] = [await largest(300), await largest(3000)];
    expect(large).toBeLessThan(1.3 * small);
  },
);

test("with a fixed cache on each rank, more ranks compute fewer kernel values in all", async () => {
  const options = { ...BOARD, cacheMB: 0.03, solver: "sharded-smo:mode=wss2,shrinking=false" };
  const counts = [];
  for (const size of [1, 2, 4])
    counts.push(total((await onRanks(size, board, options)).evaluations));
  expect(counts[1]).toBeLessThan(0.9 * counts[0]);
  expect(counts[2]).toBeLessThan(0.9 * counts[1]);
});

const SCHEDULES = ["single", "multi"].flatMap((name) =>
  [2, 500, 1000, 0.05, 0.1, 0.5].map((after) => `shrinking=${name},shrinkAfter=${after}`),
);

test.for(["shrinking=false", ...SCHEDULES])("%s closes the gap over all rows", async (schedule) => {
  const { report, model } = await onRanks(2, board, {
    ...BOARD,
    solver: `sharded-smo:mode=mvp,${schedule}`,
  });
  expect(report.objective).toBeCloseTo(-1509.389, 1);
  if (schedule.includes("single")) expect(report.counts.reconstructions).toBeLessThanOrEqual(1);
  // The gathered model no longer says which rows its vectors were.
  const { vectors, coefficients, terms } = model.data.function;
  const sourceRows = Array.from(terms, (v) =>
    board.x.findIndex(([a]) => a === vectors.data[2 * v]),
  );
  const traced = {
    report,
    data: { ...model.data, function: { ...model.data.function, sourceRows, coefficients } },
  };
  expect(largestViolation(traced, board.x, board.y)).toBeLessThan(2.1e-3);
});

test("adaptive shrinking waits as long as there are rows in play, on any number of ranks", async () => {
  const options = { ...BOARD, solver: "sharded-smo:mode=mvp,shrinking=multi,shrinkAfter=0.05" };
  const runs = [
    await onRanks(1, board, options),
    await onRanks(2, board, options),
    await onRanks(4, board, options),
  ];
  const { calls, report, evaluations } = runs[1];
  const reviews = [];
  let steps = 0;
  for (const { name, received } of calls.slice(0, -4)) {
    steps += name === "broadcast" ? 0.5 : 0;
    if (name === "allReduce" && steps > 0 && received.length === 2)
      reviews.push([steps, received[0]]);
  }
  expect(reviews[0][0]).toBe(25);
  for (const [k, [at]] of reviews.slice(1).entries())
    expect(at).toBe(reviews[k][0] + reviews[k][1]);
  expect(report.counts.reconstructions).toBeGreaterThanOrEqual(2);
  expect(total(evaluations)).toBeLessThan(0.5 * 2 * 500 * report.iterations);

  const ring = calls.findIndex(({ name, received }) => name === "shift" && received[0] > 0);
  const [rising, falling] = [0, 2].map((at) =>
    Math.max(calls[ring - 1].received[at], calls[ring - 1].received[6 + at]),
  );
  expect(rising + falling).toBeLessThanOrEqual(0.02);
  expect(rising + falling).toBeGreaterThan(0.002);
  const before = calls.slice(0, ring).filter(({ name }) => name === "broadcast").length;
  for (const { ids } of runs) expect(ids.slice(0, before)).toEqual(runs[0].ids.slice(0, before));
});
