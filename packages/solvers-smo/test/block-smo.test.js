import { defineBackend, definePolicy } from "@maxmargin/core";
import { solverChecks } from "@maxmargin/core/testing";
import { registry, trainClassifier, trainOneClass, trainRegressor } from "@maxmargin/sdk";
import { blockSmo } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { describe, expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { failureOf, noisyRows } from "../../../testing/data.js";
import { coefficientsOf, largestViolation } from "../../../testing/optimality.js";

describeChecks("block-smo on JS", solverChecks(blockSmo));
describeChecks("block-smo on WASM", solverChecks(blockSmo, { backend: wasm }));

test("shrinking saves kernel values and leaves the optimum alone", async () => {
  const { x, y } = noisyRows({ rows: 9000, cols: 4 });
  const [shrunk, full] = await Promise.all(
    [true, false].map((shrinking) =>
      trainClassifier(x, y, { C: 30, solver: blockSmo({ shrinking }) }),
    ),
  );
  expect(shrunk.report.kernelEvaluations).toBeLessThan(0.75 * full.report.kernelEvaluations);
  expect(shrunk.report.objective / full.report.objective).toBeCloseTo(1, 5);
  expect(largestViolation(shrunk, x, y)).toBeLessThan(1.5e-3);
});

test("a smaller cache costs kernel values and leaves the optimum alone", async () => {
  const { x, targets } = noisyRows({ rows: 1500, cols: 120 });
  const [small, large] = await Promise.all(
    [0.5, 200].map((cacheMB) => trainRegressor(x, targets, { C: 10, cacheMB })),
  );
  expect(small.report.kernelEvaluations).toBeGreaterThan(1.5 * large.report.kernelEvaluations);
  expect(small.report.objective / large.report.objective).toBeCloseTo(1, 5);
});

function policyOf(select) {
  return definePolicy({
    name: "example",
    description: "A test policy.",
    capabilities: { picks: "block" },
    options: {},
    start: (setup) => ({ select: (view) => select(view, setup) }),
  });
}

const sample = noisyRows({ rows: 80, cols: 3 });
const fitWith = (policy) => trainClassifier(sample.x, sample.y, { solver: blockSmo({ policy }) });

test("a policy of the user's own replaces the default one", async () => {
  const model = await fitWith(
    policyOf((view, { random }) => random.shuffle([...view.ids.keys()]).slice(0, 60)),
  );
  expect(model.report.stop).toBe("converged");
  expect(largestViolation(model, sample.x, sample.y)).toBeLessThan(1.5e-3);
});

test("a policy that offers nothing is a stall, and one that repeats a position is an error", async () => {
  expect((await fitWith(policyOf(() => []))).report.stop).toBe("stalled");
  expect((await failureOf(() => fitWith(policyOf(() => [1, 1])))).code).toBe("INVALID_PLUGIN");
});

test.for(["classify", "regress", "one-class"])(
  "rows that occur many times cost no more than one each, and stay within their bounds: %s",
  async (task) => {
    const distinct = noisyRows({ rows: 600, cols: 3 });
    const repeat = (list) => Array.from({ length: 3000 }, (_, i) => list[i % 600]);
    const x = repeat(distinct.x);
    // Some twins get the other label or another target, and must then be kept apart.
    const y = repeat(distinct.y).map((label, i) => (i % 97 === 0 ? -label : label));
    const targets = repeat(distinct.targets).map((target, i) => target + Number(i % 97 === 0));
    const sampleWeight = x.map((_, i) => 0.1 * (1 + (i % 7)));
    const [train, goal] = {
      classify: [(solver) => trainClassifier(x, y, { C: 3, sampleWeight, solver }), y],
      regress: [(solver) => trainRegressor(x, targets, { C: 3, sampleWeight, solver }), targets],
      "one-class": [(solver) => trainOneClass(x, { sampleWeight, solver }), y.map(() => 0)],
    }[task];
    const [merged, plain] = [await train("block-smo"), await train("smo")];
    expect(merged.report.kernelEvaluations).toBeLessThan(plain.report.kernelEvaluations / 2);
    expect(merged.report.objective / plain.report.objective).toBeCloseTo(1, 5);
    expect(largestViolation(merged, x, goal, sampleWeight)).toBeLessThan(1.5e-3);
    const price = task === "one-class" ? 1 : 3;
    coefficientsOf(merged, x.length).forEach((coefficient, i) => {
      expect(Math.abs(coefficient)).toBeLessThanOrEqual(price * sampleWeight[i]);
    });
  },
);

test("a small problem computes the kernel rows of few variables besides its support vectors", async () => {
  const { x } = noisyRows({ rows: 1500, cols: 20 });
  const y = x.map(([first]) => first > 0);
  const { report } = await trainClassifier(x, y, { C: 100, kernel: "rbf:gamma=0.005" });
  expect(report.supportVectors).toBeLessThan(300);
  expect(report.kernelEvaluations).toBeLessThan(1500 * 700);
});

describe("costly rows that outgrow the cache are kept as half a matrix", () => {
  // Wide noise makes most rows support vectors, and copies of some leave rows without a variable.
  const { x: distinct, y: labels, targets } = noisyRows({ rows: 2100, cols: 400 });
  const again = (all) => [...all, ...all.slice(0, 100)];
  const [x, y] = [again(distinct), again(labels)];
  const wholeMB = (4 * distinct.length ** 2) / 2 ** 20;

  test.for([
    ["all fit", 0.7],
    ["some find no room", 0.35],
  ])("where %s", async ([, share]) => {
    const model = await trainClassifier(x, y, {
      C: 10,
      cacheMB: share * wholeMB,
      solver: "block-smo:workingSet=256",
    });
    expect(model.report.stop).toBe("converged");
    expect(largestViolation(model, x, y)).toBeLessThan(1.5e-3);
    if (share > 0.5)
      expect(model.report.kernelEvaluations).toBeLessThan(
        model.report.supportVectors * distinct.length,
      );
  });

  test("on a backend that lacks the optional routines", async () => {
    const wasm = await registry.get("backend", "wasm");
    const backend = defineBackend({
      name: "older",
      description: "Has only the routines that a backend must have.",
      options: {},
      predictor: () => wasm.predictor({}),
      async open(request) {
        const opened = await wasm.open(request, {});
        function workspace(bytes) {
          const whole = opened.workspace(bytes);
          const { addColumns, copyBlock, ...vectors } = whole.vectors;
          return { ...whole, vectors };
        }
        return { ...opened, workspace };
      },
    });
    const options = { C: 10, cacheMB: 0.7 * wholeMB, solver: "block-smo:workingSet=256" };
    const model = await trainClassifier(x, y, { ...options, backend });
    expect(largestViolation(model, x, y)).toBeLessThan(1.5e-3);
    expect(model.report.kernelEvaluations).toBeLessThan(
      model.report.supportVectors * distinct.length,
    );
  });

  test("in regression", async () => {
    const [half, whole] = await Promise.all(
      [0.7, 2].map((share) => trainRegressor(x, again(targets), { cacheMB: share * wholeMB })),
    );
    expect(half.report.kernelEvaluations).toBeLessThan(whole.report.kernelEvaluations);
    expect(half.report.objective / whole.report.objective).toBeCloseTo(1, 5);
  });
});
