import { js } from "@maxmargin/core";
import { referenceEvaluator } from "@maxmargin/core/internal";
import { policyChecks, solverChecks } from "@maxmargin/core/testing";
import { registry, trainClassifier, trainOneClass, trainRegressor } from "@maxmargin/sdk";
import { hmg, maxGain, mvp, ofs1, ofs2, smo, wss2 } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { failureOf, noisyRows, toSparse } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { largestViolation } from "../../../testing/optimality.js";
import { chequerboard, pairPolicy } from "./fixtures.js";

const POLICIES = [mvp, wss2, maxGain, hmg, ofs1, ofs2];
const NAMES = POLICIES.map((policy) => policy().name);

describeChecks("smo on JS", solverChecks(smo));
describeChecks("smo on WASM", solverChecks(smo, { backend: wasm }));
for (const policy of POLICIES) {
  describeChecks(policy().name, policyChecks(policy, { backend: wasm }));
}

const { x, y, targets } = noisyRows({ rows: 300, cols: 5 });

test.for([
  ["c-svc", ["-s", 0], (options) => trainClassifier(x, y, options)],
  ["nu-svc", ["-s", 1, "-n", 0.4], (options) => trainClassifier(x, y, { ...options, nu: 0.4 })],
  ["one-class", ["-s", 2, "-n", 0.2], (options) => trainOneClass(x, { ...options, nu: 0.2 })],
  ["epsilon-svr", ["-s", 3], (options) => trainRegressor(x, targets, options)],
  ["nu-svr", ["-s", 4], (options) => trainRegressor(x, targets, { ...options, nu: 0.5 })],
])("every policy reaches LIBSVM's objective in %s", async ([name, flags, train], context) => {
  const labels = name.endsWith("svr") ? targets : y;
  const libsvm = trainLibsvm(context, x, labels, [...flags, "-g", 0.5, "-c", 4, "-e", 1e-5]);
  for (const policy of NAMES) {
    const options = { kernel: "rbf:gamma=0.5", C: 4, tolerance: 1e-5 };
    const { report } = await train({ ...options, solver: `smo:policy=${policy}` });
    expect(report.stop, policy).toBe("converged");
    expect(report.objective / libsvm.objective, policy).toBeCloseTo(1, 4);
  }
});

test.for(["smo", "block-smo"])(
  "%s gives the squared hinge LIBSVM's objective",
  async (solver, context) => {
    // The squared hinge is a hard margin on rows that each have a further feature of their own.
    const C = 2;
    const widened = x.map((row, i) => [
      ...row,
      ...x.map((_, j) => (i === j ? (2 * C) ** -0.5 : 0)),
    ]);
    const libsvm = trainLibsvm(context, widened, y, ["-t", 0, "-c", 1e9, "-e", 1e-6]);
    const options = { solver, kernel: "linear", loss: "squared-hinge", C, tolerance: 1e-6 };
    const { report } = await trainClassifier(x, y, options);
    expect(report.objective / libsvm.objective).toBeCloseTo(1, 5);
  },
);

test("given a device, smo keeps to the CPU and says so", async () => {
  const open = async () => ({
    ...(await js().open()),
    evaluator: (kernel, data) => ({
      cost: 1,
      isRemote: true,
      local: referenceEvaluator(kernel, data),
      pack: () => expect.unreachable("A row was asked of the device."),
    }),
  });
  const model = await trainClassifier(x, y, { solver: "smo", backend: { ...js(), open } });
  expect(model.report.warnings).toEqual([expect.stringContaining("ran on the CPU")]);
  expect(largestViolation(model, x, y)).toBeLessThan(1.5e-3);
});

test("wss2 takes about as many iterations as LIBSVM, over several problems", async (context) => {
  const totals = { ours: 0, libsvm: 0 };
  for (const seed of [1, 2, 3]) {
    const { x, y } = noisyRows({ rows: 1500, cols: 8, seed });
    totals.libsvm += trainLibsvm(context, x, y, ["-g", 0.5, "-c", 10]).iterations;
    const model = await trainClassifier(x, y, { kernel: "rbf:gamma=0.5", C: 10, solver: "smo" });
    totals.ours += model.report.iterations;
  }
  expect(Math.abs(totals.ours / totals.libsvm - 1)).toBeLessThan(0.15);
});

test("a converged model meets the optimality conditions, recomputed in float64", async () => {
  const problems = fc.record({
    seed: fc.nat(),
    rows: fc.integer({ min: 5, max: 150 }),
    cols: fc.constantFrom(2, 9, 120),
    density: fc.constantFrom(0.04, 1),
    isRegression: fc.boolean(),
    kernel: fc.constantFrom("linear", "polynomial:gamma=0.2,coef0=1", "rbf", "laplacian"),
    C: fc.constantFrom(1e-4, 1, 10),
    loss: fc.constantFrom("hinge", "squared-hinge"),
    cacheMB: fc.constantFrom(0, 0.001, 0.02, 200),
    policy: fc.constantFrom(...NAMES, "hmg:rows=1", "max-gain:rows=10"),
    shrinking: fc.constantFrom(true, false, "single", "multi"),
    shrinkAfter: fc.constantFrom(undefined, 1, 0.1),
  });
  const property = fc.asyncProperty(problems, async (problem) => {
    const { kernel, C, loss, cacheMB, policy, shrinking, shrinkAfter } = problem;
    const { x, y, targets } = noisyRows(problem);
    y.splice(1, 2, 1, -1);
    const sampleWeight = y.map((_, i) => (i % 4) / 2);
    const solver = smo({ policy, shrinking, shrinkAfter });
    const [train, goal] = problem.isRegression ? [trainRegressor, targets] : [trainClassifier, y];
    const model = await train(toSparse(x), goal, {
      kernel,
      C,
      loss,
      cacheMB,
      sampleWeight,
      solver,
    });
    expect(model.report.stop).toBe("converged");
    expect(largestViolation(model, x, goal, sampleWeight)).toBeLessThan(1.5e-3);
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});

test("rows far from the origin, which float32 cannot tell apart, still give the optimum", async () => {
  const far = x.map((row) => row.map((value) => value + 300));
  const model = await trainClassifier(far, y, { kernel: "rbf:gamma=0.5", C: 10, solver: "smo" });
  expect(model.report.stop).toBe("converged");
  expect(largestViolation(model, far, y)).toBeLessThan(1.5e-3);
});

test("a tolerance that rounding puts out of reach ends as a stall", async () => {
  const { report } = await trainClassifier(x, y, { solver: "smo", tolerance: 1e-30 });
  expect(report.stop).toBe("stalled");
  expect(report.gap).toBeLessThan(1e-10);
});

const board = chequerboard(100);
const fitWith = (select) => {
  const solver = smo({ policy: pairPolicy(() => ({ select })) });
  return trainClassifier(board.x, board.y, { ...board.options, solver });
};

test("a policy in plain JavaScript takes the same path as its SIMD twin", async () => {
  const { report } = await fitWith(({ score, value, lower, upper, groups: [group] }) => [
    score.findIndex((s, i) => s === group.lowest && value[i] > lower[i]),
    score.findIndex((s, i) => s === group.highest && value[i] < upper[i]),
  ]);
  const twin = await trainClassifier(board.x, board.y, {
    ...board.options,
    solver: "smo:policy=mvp",
  });
  expect(report).toMatchObject({ stop: "converged", iterations: twin.report.iterations });
  expect(report.objective).toBe(twin.report.objective);
});

test("a policy that gets nowhere is a stall, and one that picks no pair is an error", async () => {
  for (const choice of [[], [0, 1]]) {
    expect((await fitWith(() => choice)).report.stop).toBe("stalled");
  }
  for (const choice of [[1, 1], [0], [0, 1, 2], [0, 100], [-1, 3], [0.5, 2], undefined]) {
    expect((await failureOf(() => fitWith(() => choice))).code).toBe("INVALID_PLUGIN");
  }
});

test.each([
  ["smo:policy=violators", "Choose from: mvp, wss2"],
  ["block-smo:policy=hmg", "Choose from: violators"],
  ["smo:shrinkAfter=2.5", "shrinkAfter"],
])("%s is refused before any work", async (spec, words) => {
  await expect(registry.validate("solver", spec)).rejects.toThrow(words);
});
