import { localRanks, restrictProblem } from "@maxmargin/core";
import { allPoints, copyPoints, range } from "@maxmargin/core/kit";
import { solverChecks } from "@maxmargin/core/testing";
import { factorKernel, psvm } from "@maxmargin/solvers-qp";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { InteriorPoint } from "../src/psvm/interior-point.ts";
import { placeFactor } from "../src/psvm/kernel-factor.ts";
import { LowRankSystem } from "../src/psvm/low-rank-system.ts";
import { balanceScale, fit, inside } from "./fixtures.js";

describeChecks("psvm on JS", solverChecks(psvm));
describeChecks(
  "psvm with support vectors on WASM",
  solverChecks(psvm({ predictor: "support-vectors" }), { backend: wasm }),
);

const noisy = { ...noisyRows({ rows: 200, cols: 4 }), options: { kernel: "rbf:gamma=1", C: 5 } };

/** Deals the rows out in turn, so that each rank has a matrix of its own rows alone. */
function onRanks(sample, size, work) {
  return inside(sample, (problem, context) => {
    const shares = localRanks(size).map((communicator) => {
      const rows = range(sample.y.length).filter((row) => row % size === communicator.rank);
      const own = restrictProblem(problem, rows);
      const points = allPoints(copyPoints(own.points));
      async function kernelMatrix(precision) {
        const whole = await context.kernelMatrix(precision);
        const toWhole = (columns) => ("matrix" in columns ? columns : columns.map((i) => rows[i]));
        return {
          diagonal: () => Float64Array.from(rows, (row) => whole.diagonal()[row]),
          rows(chosen = points) {
            const packed = whole.rows(toWhole(chosen));
            return { ...packed, expand: (at, ...rest) => packed.expand(toWhole(at), ...rest) };
          },
        };
      }
      return work({ ...own, points }, { ...context, communicator, kernelMatrix }, rows);
    });
    return Promise.all(shares);
  });
}

// The worked example of Chang et al. (2012): a label, two features, and a row of the factor of Q.
const EXAMPLE = [
  [-1, 0.943578, 0.397088, 1, 0, 0, 0],
  [-1, 0.397835, 0.097548, 0.429436, 0.347862, 0.833413, 0],
  [1, 0.82104, 0.197176, -0.724372, -0.082584, -0.303618, 0.147541],
  [1, 0.592864, 0.452824, -0.66601, -0.342972, -0.205731, 0.26008],
  [1, 0.743459, 0.605765, -0.66445, -0.34506, -0.024483, 0.662451],
  [-1, 0.406734, 0.687923, 0.437063, 0.759837, 0.116631, -0.154472],
  [-1, 0.398752, 0.820476, 0.379761, 0.925085, 0, 0],
  [-1, 0.592647, 0.224432, 0.592392, 0.247443, 0.461294, -0.146505],
];

test.for([1, 3, 9])("the factor of the published example is the same on %i ranks", async (size) => {
  const y = EXAMPLE.map(([label]) => label);
  const x = EXAMPLE.map((row) => row.slice(1, 3));
  // As a regression, the rows keep their order.
  const sample = { x, y, options: { kernel: "laplacian:gamma=1", epsilon: 0 } };
  await onRanks(sample, size, async (problem, context, rows) => {
    const { columns, pivots, owners } = await factorKernel(problem, context, { rank: 4 });
    const taken = Array.from(pivots, (pivot, k) => pivot * size + owners[k]);
    expect(taken).toEqual([0, 6, 1, 4]);
    for (const [i, row] of rows.entries()) {
      const signed = taken.map((pivot, k) => y[row] * y[pivot] * columns[k * rows.length + i]);
      expect(largestDifference(signed, EXAMPLE[row].slice(3))).toBeLessThan(1.5e-6);
    }
  });
});

test.for(["pivots", "support-vectors"])("three ranks find one rank's %s", async (predictor) => {
  const solve = (problem, context) => psvm().solve(problem, context, { predictor });
  const [whole] = await onRanks(noisy, 1, solve);
  const shares = await onRanks(noisy, 3, solve);
  const joined = noisy.y.map((_, row) => shares[row % 3].function.coefficients[(row / 3) | 0]);
  expect(largestDifference(joined, whole.function.coefficients)).toBeLessThan(1e-5);
  for (const share of shares) {
    expect(share).toMatchObject({ stop: "converged", iterations: whole.iterations });
    expect(share.function.bias).toBeCloseTo(whole.function.bias, 5);
  }
});

test("it computes only the pivots' columns, and keeps only the pivots", async () => {
  const { report } = await fit(balanceScale(), "psvm:rank=25");
  expect(report).toMatchObject({ counts: { rank: 25 }, supportVectors: 25, stop: "converged" });
  expect(report.kernelEvaluations).toBeLessThanOrEqual(625 * 26);
});

test("tens of Newton steps, all strictly inside the box, close the gap", async () => {
  await inside(balanceScale(), async (problem, context) => {
    const factor = await placeFactor(problem, context, {}, (p) => LowRankSystem.arrays(625, p));
    const system = new LowRankSystem(factor, context);
    const method = new InteriorPoint(problem, system, context.communicator);
    let point = await method.start();
    for (let steps = 0; point.gap > 1e-3; steps++) {
      expect(steps).toBeLessThan(50);
      point = await method.step(point, 0);
      expect(point.alpha.every((a) => a > 0 && a < 100)).toBe(true);
    }
  });
});

test("as the rank grows, the objective climbs to LIBSVM's from below", async (context) => {
  const { objective } = trainLibsvm(context, noisy.x, noisy.y, ["-g", 1, "-c", 5, "-e", 1e-6]);
  let last = { objective: -Infinity, counts: { traceResidual: Infinity } };
  for (const rank of [5, 20, 60, 200]) {
    const { report } = await fit(noisy, { name: "psvm", rank });
    expect(report.objective).toBeGreaterThan(last.objective);
    expect(report.counts.traceResidual).toBeLessThan(last.counts.traceResidual);
    last = report;
  }
  expect(last.objective).toBeCloseTo(objective, 2);
});

test.for(["pivots", "support-vectors"])("at full rank, %s are exact", async (predictor) => {
  const tight = { tolerance: 1e-6 };
  const model = await fit(noisy, { name: "psvm", rank: 200, predictor }, tight);
  const exact = await fit(noisy, "block-smo", tight);
  expect(model.report.stop).toBe("converged");
  expect(largestDifference(model.decision(noisy.x), exact.decision(noisy.x))).toBeLessThan(1e-3);
});

test("the factor ends at the kernel's own rank, or at the residual asked for", async () => {
  expect((await fit(noisy, "psvm", { kernel: "linear" })).report.counts.rank).toBe(4);
  const { counts } = (await fit(noisy, "psvm:rank=200,residual=0.1")).report;
  expect(counts.traceResidual).toBeLessThanOrEqual(20);
  expect(counts.traceResidual).toBeGreaterThan(17);
});

test("factorKernel checks its options", async () => {
  const factor = (problem, context) => factorKernel(problem, context, { rank: 0.5 });
  expect((await failureOf(() => inside(noisy, factor))).code).toBe("INVALID_OPTION");
});

test("an indefinite kernel gets a warning", async () => {
  const warnings = async (kernel) => (await fit(noisy, "psvm", { kernel })).report.warnings.join();
  expect(await warnings("sigmoid:gamma=2")).toMatch(/not positive semidefinite/);
  expect(await warnings("rbf")).toBe("");
});

test("a factor beyond the memory limit is refused, with a solver that fits", async () => {
  const large = { ...noisyRows({ rows: 30_000, cols: 2 }), options: {} };
  const error = await failureOf(() => fit(large, "psvm:rank=20000"));
  expect(error).toMatchObject({ code: "TOO_LARGE", message: expect.stringMatching(/block-smo/) });
});

test("a factor that misses most of the kernel gives a warning", async () => {
  const sample = noisyRows({ rows: 600, cols: 4 });
  const reportAt = async (gamma) =>
    (await fit({ ...sample, options: { kernel: `rbf:gamma=${gamma}` } }, psvm)).report;
  const [smooth, narrow] = [await reportAt(1), await reportAt(100)];
  expect(smooth).toMatchObject({ counts: { rank: 100 }, warnings: [] });
  expect(narrow.warnings.join()).toMatch(/rank 100 holds under a quarter/);
});

test("it warns just where a large C takes its objective far from the exact one", async () => {
  const sample = noisyRows({ rows: 600, cols: 6 });
  for (const [C, isFar] of [
    [0.5, false],
    [100, true],
  ]) {
    const problem = { ...sample, options: { kernel: "rbf:gamma=0.7", C } };
    const [ours, exact] = [await fit(problem, psvm), await fit(problem, "block-smo")];
    expect(ours.report.objective / exact.report.objective > 1.3).toBe(isFar);
    expect(/leaves out too much/.test(ours.report.warnings.join())).toBe(isFar);
  }
});

test("the default rank falls to what fits in memory, and the report says so", async () => {
  const sample = noisyRows({ rows: 16_500, cols: 5 });
  const { report } = await fit({ ...sample, options: { cacheMB: 16, maxIterations: 1 } }, psvm);
  expect(report.counts.rank).toBeGreaterThanOrEqual(100);
  expect(report.warnings).toContainEqual(
    expect.stringContaining(`The rank is ${report.counts.rank} in place of 129`),
  );
});
