import { trainClassifier, trainOneClass, trainRegressor } from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { agreement, blobs, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { largestViolation, textbookKernel } from "../../../testing/optimality.js";

const KERNELS = [
  [{ name: "linear" }, ["-t", 0]],
  [{ name: "polynomial", gamma: 0.3, coef0: 1, degree: 3 }, ["-t", 1, "-g", 0.3, "-r", 1]],
  [{ name: "rbf", gamma: 0.5 }, ["-t", 2, "-g", 0.5]],
  [{ name: "sigmoid", gamma: 0.02, coef0: -0.2 }, ["-t", 3, "-g", 0.02, "-r", -0.2]],
];

const FORMULATIONS = [
  {
    name: "c-svc",
    flags: ["-s", 0, "-c", 4],
    fit: (x, y, o) => trainClassifier(x, y, { C: 4, ...o }),
  },
  {
    name: "nu-svc",
    flags: ["-s", 1, "-n", 0.55],
    fit: (x, y, o) => trainClassifier(x, y, { nu: 0.55, ...o }),
  },
  {
    name: "one-class",
    flags: ["-s", 2, "-n", 0.3],
    fit: (x, _, o) => trainOneClass(x, { nu: 0.3, ...o }),
  },
  {
    name: "epsilon-svr",
    flags: ["-s", 3, "-c", 2, "-p", 0.2],
    fit: (x, y, o) => trainRegressor(x, y, { C: 2, epsilon: 0.2, ...o }),
  },
  {
    name: "nu-svr",
    flags: ["-s", 4, "-c", 2, "-n", 0.4],
    fit: (x, y, o) => trainRegressor(x, y, { C: 2, nu: 0.4, ...o }),
  },
];

// The nu-svc objective is divided by the squared margin, which magnifies both sides' tolerance.
const TOLERANCE = 1e-6;

function expectSame(model, oracle, rows, input = rows) {
  expect(model.report.stop).toBe("converged");
  expect(Math.abs(model.report.objective / oracle.objective - 1)).toBeLessThan(1e-4);
  const [ours, theirs] = [model.predict(input), oracle.predict(rows)];
  if (model.task === "regress") expect(largestDifference(ours, theirs)).toBeLessThan(2e-3);
  else expect(agreement(ours, theirs)).toBeGreaterThanOrEqual(0.998);
}

/** Off the origin, so that the one-class problem in a dot-product kernel is not trivial. */
function dataFor(name, shape) {
  const { x, y, targets } = noisyRows({ rows: 700, ...shape });
  const rows = x.map((row) => [...row, 2 + Math.sin(3 * row[0] + row[1])]);
  return {
    x: rows.slice(0, 200),
    y: (name.endsWith("svr") ? targets : y).slice(0, 200),
    test: rows.slice(200),
  };
}

describe.for(FORMULATIONS)(
  "$name gives LIBSVM's objective and predictions",
  ({ name, flags, fit }) => {
    const cases = KERNELS.flatMap((kernel) =>
      ["dense", "sparse"].flatMap((layout) =>
        ["plain", "weighted"].map((weights) => [kernel[0].name, layout, weights, kernel]),
      ),
    );

    test.for(cases)("%s, %s, %s", async ([, layout, weights, [kernel, kernelFlags]], context) => {
      const { x, y, test } = dataFor(
        name,
        layout === "dense" ? { cols: 6 } : { cols: 100, density: 0.04 },
      );
      const sampleWeight = weights === "weighted" ? y.map((_, row) => row % 4) : undefined;
      // LIBSVM has no row weights, so it gets copies.
      const rows = y.flatMap((_, row) => Array(sampleWeight?.[row] ?? 1).fill(row));
      const oracle = trainLibsvm(
        context,
        rows.map((row) => x[row]),
        rows.map((row) => y[row]),
        [...flags, ...kernelFlags, "-e", TOLERANCE],
      );
      const as = layout === "dense" ? (dense) => dense : toSparse;
      expectSame(
        await fit(as(x), y, { kernel, sampleWeight, tolerance: TOLERANCE }),
        oracle,
        test,
        as(test),
      );
    });

    test.for(["dense", "sparse"])("precomputed, %s", async (layout, context) => {
      const { x, y, test } = dataFor(name, { cols: 6 });
      const kernel = textbookKernel({ name: "rbf", gamma: 0.5 });
      const as = layout === "dense" ? (dense) => dense : toSparse;
      const gram = (rows) => as(rows.map((row) => x.map((other) => kernel(row, other))));
      const oracle = trainLibsvm(context, x, y, [...flags, "-g", 0.5, "-e", TOLERANCE]);
      expectSame(
        await fit(gram(x), y, { kernel: "precomputed", tolerance: TOLERANCE }),
        oracle,
        test,
        gram(test),
      );
    });

    test.for(["wasm", "js"])("at the default tolerance, on %s", async (backend, context) => {
      const { x, y, test } = dataFor(name, { cols: 6 });
      const oracle = trainLibsvm(context, x, y, [...flags, "-g", 0.5, "-e", TOLERANCE]);
      const model = await fit(x, y, { kernel: "rbf:gamma=0.5", backend });
      expect(model.report.backend).toBe(backend);
      // See TOLERANCE: LIBSVM's own nu-svc objective moves by this much at a gap of 0.001.
      const allowed = name === "nu-svc" ? 2e-3 : 1e-4;
      expect(Math.abs(model.report.objective / oracle.objective - 1)).toBeLessThan(allowed);
      const difference = largestDifference(model.predict(test), oracle.predict(test));
      if (model.task === "regress") expect(difference).toBeLessThan(5e-3);
      else
        expect(agreement(model.predict(test), oracle.predict(test))).toBeGreaterThanOrEqual(0.998);
    });
  },
);

test("five classes with class weights give LIBSVM's objective and predictions", async (context) => {
  const { x, y } = blobs(500, 5, 0.5, 1);
  const oracle = trainLibsvm(context, x, y, [
    "-g",
    1,
    "-c",
    5,
    "-w1",
    3,
    "-w4",
    0.2,
    "-e",
    TOLERANCE,
  ]);
  const model = await trainClassifier(x, y, {
    kernel: "rbf:gamma=1",
    C: 5,
    classWeight: { 1: 3, 4: 0.2 },
  });
  expectSame(model, oracle, blobs(2000, 5, 0.5, 2).x);
});

test("one-vs-rest is LIBSVM's machine for each class against the others", async (context) => {
  const { x, y } = blobs(150, 3, 0.6, 1);
  const model = await trainClassifier(x, y, { kernel: "rbf:gamma=1", multiclass: "ovr" });
  const decisions = model.decision(x);
  for (const label of model.classes) {
    const oracle = trainLibsvm(
      context,
      x,
      y.map((own) => (own === label ? 1 : -1)),
      ["-g", 1],
    );
    expect(x.map((_, row) => Math.sign(decisions[3 * row + label]))).toEqual(oracle.predict(x));
  }
  const best = (row) =>
    [0, 1, 2].reduce((a, b) => (decisions[3 * row + b] > decisions[3 * row + a] ? b : a));
  expect(model.predict(x)).toEqual(x.map((_, row) => best(row)));
});

describe.for(["wasm", "js"])("float32 does not change the answer on %s", (backend) => {
  const { x, y } = noisyRows({ rows: 300, cols: 4 });

  test.for([
    ["features in the hundreds", (row) => row.map((value) => 300 + 2 * value), 0.25, 10],
    ["a record number among the features", (row, i) => [1e6 + (i % 7), ...row], 0.1, 10],
    ["C = 1e5", (row) => row, 2, 1e5],
  ])("with %s", async ([, distort, gamma, C], context) => {
    const rows = x.map(distort);
    const model = await trainClassifier(rows, y, { kernel: { name: "rbf", gamma }, C, backend });
    expectSame(model, trainLibsvm(context, rows, y, ["-g", gamma, "-c", C]), rows);
    expect(largestViolation(model, rows, y)).toBeLessThan(1.5e-3);
  });
});
