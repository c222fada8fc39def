import { solverChecks } from "@maxmargin/core/testing";
import { trainClassifier } from "@maxmargin/sdk";
import { reducedHull } from "@maxmargin/solvers-geometric";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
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
const K = gramMatrix(x);
const Q = gramMatrix(x, { y });
const mu = 1 / 30;
const NU_SVC = ["-s", 1, "-n", 2 / (mu * x.length), "-e", 1e-7];
const TIGHT = { tolerance: 1e-9 };
const lengthOf = (a) => dot(a, times(Q, a));
const decisionsOf = ({ coefficients, bias }) => times(K, coefficients).map((f) => f + bias);

async function fit(settings, options) {
  const solver = { name: "reduced-hull", ...settings };
  const model = await trainClassifier(x, y, { kernel: KERNEL, solver, ...options });
  const a = toWeights(coefficientsOf(model, x.length), 2);
  return { model, report: model.report, a, W: lengthOf(a) };
}

describeChecks("on WASM", solverChecks(reducedHull, { backend: wasm }));
describeChecks("by MDM, on JS", solverChecks(reducedHull({ step: "mdm" })));

test.for(["accelerated", "vertex", "gilbert", "mdm"])(
  "%s steps end within twice the tolerance of nu-SVC's distance",
  async (step, context) => {
    const best = lengthOf(toWeights(libsvmOnMatrix(context, K, y, NU_SVC).coefficients, 2));
    const { report, a, W } = await fit({ mu, step });
    expect(report.stop).toBe("converged");
    expect(Math.max(...a)).toBeLessThanOrEqual(mu * (1 + 1e-9));
    expect(dot(a, y)).toBeCloseTo(0, 10);
    expect(Math.sqrt(W / best)).toBeGreaterThan(1 - 1e-6);
    expect(Math.sqrt(W / best)).toBeLessThan(1 + 2e-3);
    expect(report.counts.vertexSteps > 0).toBe(step !== "mdm");
    expect(report.counts.pairSteps > 0).toBe(step === "mdm" || step === "accelerated");
  },
);

test("a step to a vertex moves many weights, W never rises, and few steps are needed", async (context) => {
  let before = await fit({ mu, step: "vertex" }, { maxIterations: 1 });
  for (let maxIterations = 2; maxIterations < 12; maxIterations++) {
    const after = await fit({ mu, step: "vertex" }, { maxIterations });
    expect(after.a.filter((a, i) => Math.abs(a - before.a[i]) > 1e-9).length).toBeGreaterThan(4);
    expect(after.W).toBeLessThan(before.W);
    before = after;
  }
  const { iterations } = libsvmOnMatrix(context, K, y, [...NU_SVC, "-e", 1e-3]);
  const [plain, accelerated] = [await fit({ mu, step: "vertex" }), await fit({ mu })];
  expect(accelerated.report.iterations).toBeLessThan(plain.report.iterations);
  expect(accelerated.report.iterations).toBeLessThan(iterations);
});

test.for(["nearest-relative", "nearest-absolute", "kkt-relative", "kkt-absolute"])(
  "the stop %s reports the gap that it names",
  async (stop) => {
    const { model, report, a, W } = await fit({ mu, stop }, { tolerance: 1e-2 });
    const G = times(Q, a);
    const gaps = [1, -1].map((side) => {
      const own = [...y.keys()].filter((i) => y[i] === side);
      const lowest = own
        .map((i) => G[i])
        .sort((p, q) => p - q)
        .slice(0, 30);
      const [canFall, canRise] = [
        own.filter((i) => a[i] > 0),
        own.filter((i) => a[i] < mu - 1e-13),
      ];
      return stop.startsWith("nearest")
        ? total(own.map((i) => a[i] * G[i])) - mu * total(lowest)
        : Math.max(...canFall.map((i) => G[i])) - Math.min(...canRise.map((i) => G[i]));
    });
    const margin = 2 / total(coefficientsOf(model, x.length).map(Math.abs));
    const units = {
      "nearest-relative": W,
      "nearest-absolute": Math.sqrt(W),
      "kkt-relative": margin,
    };
    expect(report.gap).toBeLessThanOrEqual(1e-2);
    expect(Math.max(...gaps) / (units[stop] ?? 1) / report.gap).toBeCloseTo(1, 1);
  },
);

test("whole weights act as copies, and fractional ones as in weighted C-SVC", async (context) => {
  const sampleWeight = y.map((_, row) => 1 + (row % 3));
  const copies = sampleWeight.flatMap((weight, row) => Array(weight).fill(row));
  const { model } = await fit({ mu: 0.02 }, { ...TIGHT, sampleWeight });
  const copied = await trainClassifier(
    copies.map((row) => x[row]),
    copies.map((row) => y[row]),
    {
      ...TIGHT,
      kernel: KERNEL,
      solver: "reduced-hull:mu=0.02",
    },
  );
  expect(largestDifference(model.decision(x), copied.decision(x))).toBeLessThan(1e-3);
  expect(model.report.objective / copied.report.objective).toBeCloseTo(1, 4);

  const oracle = libsvmOnMatrix(context, K, y, ["-c", 0.5, "-w1", 1.7, "-e", 1e-7]);
  const matching = (2 * 0.5) / total(oracle.coefficients.map(Math.abs));
  const weighted = await fit({ mu: matching }, { ...TIGHT, classWeight: { 1: 1.7 } });
  expect(largestDifference(weighted.model.decision(x), decisionsOf(oracle))).toBeLessThan(1e-3);
});

test("the squared hinge is LIBSVM's hard margin on the kernel with a ridge", async (context) => {
  const oracle = libsvmOnMatrix(context, gramMatrix(x, { ridge: 1 / 4 }), y, [
    "-c",
    1e9,
    "-e",
    1e-7,
  ]);
  const { model } = await fit({}, { ...TIGHT, loss: "squared-hinge", C: 2 });
  expect(largestDifference(model.decision(x), decisionsOf(oracle))).toBeLessThan(1e-3);
});

test.for([
  ["penalised", 1],
  ["none", 0],
])(
  "the perceptron with the bias %s is LIBSVM's one-class machine on the labelled kernel",
  async ([bias, constant], context) => {
    const flags = ["-s", 2, "-n", 0.5, "-e", 1e-7];
    const oracle = libsvmOnMatrix(context, gramMatrix(x, { y, constant }), y.map(Math.abs), flags);
    const coefficients = oracle.coefficients.map((value, i) => (value * y[i]) / -oracle.bias);
    const expected = decisionsOf({ coefficients, bias: constant * total(coefficients) });
    const { model } = await fit({ mu: 1 / 60 }, { ...TIGHT, bias });
    expect(largestDifference(model.decision(x), expected)).toBeLessThan(1e-3);
  },
);

test("the least mu gives the nearest-centroid rule, and a lesser one is refused", async () => {
  const { a } = await fit({ mu: 1 / 60 });
  expect(
    largestDifference(
      a,
      y.map(() => 1 / 60),
    ),
  ).toBeLessThan(1e-12);
  const error = await failureOf(() => fit({ mu: 1 / 61 }));
  expect(error).toMatchObject({ code: "INFEASIBLE", message: expect.stringContaining("1/60") });
  expect((await failureOf(() => fit({ mu }, { nu: 0.5 }))).code).toBe("INVALID_OPTION");
});

test.for([{ mu: 0.5 }, { hardMargin: true }, { mu: 0.5, step: "gilbert" }])(
  "hulls that meet end in a clear result: %o",
  async (settings) => {
    const { report } = await fit(settings, { kernel: "linear" });
    expect(report).toMatchObject({ stop: "not-separable", objective: null });
    expect(report.warnings.join()).toMatch(/hulls of the classes meet/);
  },
);

test("the default mu parts classes that are unequal and overlap", async () => {
  const data = gaussians(60, 240);
  const train = (solver) => trainClassifier(data.x, data.y, { kernel: "linear", solver });
  expect((await train(reducedHull({ mu: 1 / 30 }))).report.stop).toBe("not-separable");
  const model = await train(reducedHull());
  expect(model.report.stop).toBe("converged");
  expect(agreement(model.predict(data.x), data.y)).toBeGreaterThan(0.8);
});
