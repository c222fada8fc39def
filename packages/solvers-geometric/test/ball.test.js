import { solverChecks } from "@maxmargin/core/testing";
import { trainClassifier, trainOneClass } from "@maxmargin/sdk";
import { cvm, frankWolfe } from "@maxmargin/solvers-geometric";
import { wasm } from "@maxmargin/wasm-kernels";
import { describe, expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { agreement, failureOf, largestDifference } from "../../../testing/data.js";
import { coefficientsOf } from "../../../testing/optimality.js";
import {
  dot,
  gaussians,
  gramMatrix,
  KERNEL,
  libsvmOnMatrix,
  times,
  total,
  toWeights,
} from "./oracles.js";

const { x, y } = gaussians(60);
const C = 0.5;
const Q = gramMatrix(x, { y, constant: 1, ridge: 1 / (2 * C) });
const D = Q[0][0];
const ONE_CLASS = ["-s", 2, "-n", 1 / x.length, "-e", 1e-9];
const ones = y.map(() => 1);
const plain = (more) => frankWolfe({ awaySteps: false, ...more });

async function fit(solver, options) {
  const model = await trainClassifier(x, y, { kernel: KERNEL, C, solver, ...options });
  const a = toWeights(coefficientsOf(model, x.length));
  const g = times(Q, a);
  return { model, a, g, R: dot(a, g) };
}

describe.each([frankWolfe(), cvm()])("$name", (solver) => {
  const { name } = solver;
  // With its default options it is exact, so it is held to the checks for exact solvers too.
  const capabilities = { ...solver.capabilities, formulations: ["c-svc"], exact: true };
  describeChecks("on WASM", solverChecks(solver, { backend: wasm }));
  describeChecks("as an exact solver, on JS", solverChecks({ ...solver, capabilities }));

  test("finds the weights of LIBSVM's one-class machine on the labelled kernel", async (context) => {
    const oracle = libsvmOnMatrix(context, Q, ones, ONE_CLASS);
    const { model, a, R } = await fit(name, { tolerance: 1e-7 });
    expect(largestDifference(a, oracle.coefficients)).toBeLessThan(1e-6);
    expect(R / -oracle.bias).toBeCloseTo(1, 5);
    const [bias] = model.data.function.biases;
    expect(bias).toBeCloseTo(dot(a, y) / R, 8);
    expect(Math.abs(bias)).toBeGreaterThan(1e-3);
  });

  test("describes one class as LIBSVM does on the kernel with a ridge", async (context) => {
    const oracle = libsvmOnMatrix(context, gramMatrix(x, { ridge: 1 / 8 }), ones, ONE_CLASS);
    const model = await trainOneClass(x, { kernel: KERNEL, C: 4, solver: name, tolerance: 1e-7 });
    const expected = times(gramMatrix(x), oracle.coefficients).map((f) => f / -oracle.bias - 1);
    expect(largestDifference(model.decision(x), expected)).toBeLessThan(1e-4);
  });

  test("the radius stop encloses every point and brackets the best radius", async (context) => {
    const best = D + libsvmOnMatrix(context, Q, ones, ONE_CLASS).bias;
    const tolerance = 1e-3;
    const { g, R } = await fit(`${name}:stop=radius`, { tolerance });
    const grown = (1 + tolerance) ** 2 * (D - R);
    expect(D + R - 2 * Math.min(...g)).toBeLessThanOrEqual(grown);
    expect(D - R).toBeLessThanOrEqual(best);
    expect(best).toBeLessThanOrEqual(grown);
  });

  test("the default stop bounds the classifier's error, and the radius does not", async () => {
    const best = await fit(name, { tolerance: 1e-8 });
    const { model, g, R } = await fit(name, { tolerance: 1e-2 });
    expect(model.report.gap).toBeCloseTo((R - Math.min(...g)) / R, 9);
    expect(R / best.R).toBeLessThan(1.02);
    expect((await fit(`${name}:stop=radius`, { tolerance: 1e-2 })).R / best.R).toBeGreaterThan(1.1);
  });

  test("a sampled search costs about the same on ten times the rows, and claims no bound", async () => {
    const counts = [];
    for (const rows of [1000, 10_000]) {
      const data = gaussians(rows, rows, 3);
      let values = 0;
      for (const seed of [1, 2, 3]) {
        const options = { kernel: KERNEL, C: 100, solver: `${name}:search=sampled,stop=radius` };
        const model = await trainClassifier(data.x, data.y, { ...options, seed });
        expect(model.report).toMatchObject({ stop: "completed", gap: null });
        expect(agreement(model.predict(data.x), data.y)).toBeGreaterThan(0.97);
        values += model.report.kernelEvaluations;
      }
      counts.push(values);
    }
    expect(counts[1] / counts[0]).toBeLessThan(2.5);
  });

  test("a sample as large as the data reaches the optimum, on a linear kernel too", async () => {
    const options = { kernel: "linear", tolerance: 1e-6 };
    const sampled = await fit(`${name}:search=sampled,sampleSize=120`, options);
    const { model } = await fit(name, { ...options, cacheMB: 0 });
    expect(sampled.model.report.stop).toBe("converged");
    expect(largestDifference(sampled.model.decision(x), model.decision(x))).toBeLessThan(1e-3);
  });

  test("refuses what it cannot honour, and admits a tolerance beyond rounding", async () => {
    const radius = await failureOf(() => fit(`${name}:stop=radius`, { kernel: "linear" }));
    expect(radius.message).toMatch(/constant diagonal/);
    const nu = await failureOf(() => trainOneClass(x, { solver: name, nu: 0.1 }));
    expect(nu.code).toBe("UNSUPPORTED");
    expect((await fit(name, { tolerance: 1e-30 })).model.report.stop).toBe("stalled");
  });
});

test("a plain Frank-Wolfe step scales all weights alike and raises one", async () => {
  let before = await fit(plain(), { maxIterations: 1 });
  for (let maxIterations = 2; maxIterations < 30; maxIterations++) {
    const after = await fit(plain(), { maxIterations });
    const ratios = after.a.map((weight, i) => weight / before.a[i]).filter((r) => !Number.isNaN(r));
    const factor = Math.min(...ratios);
    expect(factor).toBeGreaterThan(0);
    expect(ratios.filter((ratio) => ratio > factor + 1e-9)).toHaveLength(1);
    expect(after.R).toBeLessThan(before.R);
    expect(total(coefficientsOf(after.model, x.length).map(Math.abs)) * after.R).toBeCloseTo(1, 9);
    expect(after.model.report.counts).toEqual({ awaySteps: 0 });
    before = after;
  }
});

test("plain Frank-Wolfe needs about ten times the steps for a tenth of the tolerance", async () => {
  const [loose, tight] = await Promise.all(
    [1e-4, 1e-5].map((tolerance) => fit(plain({ stop: "radius" }), { tolerance })),
  );
  const ratio = tight.model.report.iterations / loose.model.report.iterations;
  expect(ratio).toBeGreaterThan(5);
  expect(ratio).toBeLessThan(20);
});

test("after each step CVM's support vectors lie on one sphere, and Frank-Wolfe's do not", async () => {
  const spread = ({ a, g, R }) =>
    Math.max(...g.map((v, i) => (a[i] > 0 ? Math.abs(v / R - 1) : 0)));
  for (const maxIterations of [3, 10, 30]) {
    expect(spread(await fit("cvm:polish=true", { maxIterations, tolerance: 1e-8 }))).toBeLessThan(
      1e-7,
    );
    expect(spread(await fit(plain(), { maxIterations }))).toBeGreaterThan(0.01);
  }
});

test("a core set grows within cacheMB, and says so when that is too little", async () => {
  const data = gaussians(200, 200, 0.3);
  const train = (options) => trainClassifier(data.x, data.y, { C: 0.1, solver: "cvm", ...options });
  const { report } = await train({ cacheMB: 0 });
  expect(report.stop).toBe("budget");
  expect(report.warnings.join()).toMatch(/cacheMB/);
  const expected = (await train({ solver: "frank-wolfe" })).decision(data.x);
  expect(largestDifference((await train()).decision(data.x), expected)).toBeLessThan(0.01);
});

test("CVM reaches the same optimum in far fewer steps if it does not polish each core set", async () => {
  const many = gaussians(200);
  const train = async (solver) => (await trainClassifier(many.x, many.y, { solver })).report;
  const [rough, polished] = [await train("cvm"), await train("cvm:polish=true")];
  expect(rough.objective / polished.objective).toBeCloseTo(1, 3);
  expect(rough.counts.innerSteps).toBeLessThan(polished.counts.innerSteps / 3);
});
