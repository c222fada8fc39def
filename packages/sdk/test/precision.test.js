import { defineBackend, js } from "@maxmargin/core";
import { describe, expect, test } from "vitest";
import { draws } from "../../../bench/lib/generated.js";
import {
  agreement,
  failureOf,
  largestDifference,
  noisyRows,
  toSparse,
} from "../../../testing/data.js";
import { exactDecisions, largestViolation } from "../../../testing/optimality.js";
import { localRanks } from "../src/cluster/index.ts";
import { createLearner, loadModel, trainClassifier, trainOneClass } from "../src/index.ts";

const { uniform, normal } = draws(17);
const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const shifted = (x, by) => x.map(([first, ...rest]) => [first + by, ...rest]);
const sparseRows = list(300, () => [
  Math.floor(8 * uniform()),
  ...list(119, () => Number(uniform() < 0.03)),
]);
const isLate = sparseRows.map(([first]) => first >= 4);
const hasEarlyWord = sparseRows.map((row) => row.slice(1, 25).includes(1));

describe("a distance kernel does not depend on the origin", () => {
  test.for([true, "range"])(
    "when scale is %s, and a year is among sparse columns",
    async (scale) => {
      const [far, near] = await Promise.all(
        [2015, 0].map(async (by) => {
          const x = toSparse(shifted(sparseRows, by));
          const model = await trainClassifier(x, hasEarlyWord, { scale });
          return { decisions: model.decision(x), answers: model.predict(x), data: model.data };
        }),
      );
      expect(largestDifference(far.decisions, near.decisions)).toBeLessThan(3e-3);
      expect(agreement(far.answers, hasEarlyWord)).toBeGreaterThan(0.9);
      expect(far.data.scaling.centers.filter(Boolean)).toHaveLength(1);
    },
  );

  test("nor does a learner's scaling", async () => {
    const x = shifted(sparseRows, 2015);
    const learner = await createLearner({ scale: true });
    await learner.learn(x, hasEarlyWord);
    expect(agreement((await learner.model()).predict(x), hasEarlyWord)).toBeGreaterThan(0.9);
  });

  test.for([
    "block-smo",
    "smo",
    "sharded-smo",
    "active-set",
    "cluster-svm",
    "psvm",
    "cvm",
    "lasvm",
    "p-pack",
  ])("when %s has a timestamp among sparse columns", async (solver) => {
    const [far, near] = await Promise.all(
      [1.7e9, 0].map(async (by) => {
        const x = toSparse(shifted(sparseRows, by));
        const model = await trainClassifier(x, isLate, { kernel: "rbf:gamma=0.1", solver });
        return { stop: model.report.stop, values: (await loadModel(model.toBytes())).decision(x) };
      }),
    );
    expect(far.stop).toBe(near.stop);
    expect(largestDifference(far.values, near.values)).toBeLessThan(0.02);
  });

  test("when some rows lack the timestamp, so that no shift helps", async () => {
    const x = shifted(sparseRows, 1.7e9).map((row, i) => (i % 50 === 1 ? row.with(0, 0) : row));
    const model = await trainClassifier(toSparse(x), isLate, { kernel: "rbf:gamma=0.1" });
    expect(model.report.stop).toBe("converged");
    expect(
      largestViolation(
        model,
        x,
        isLate.map((late) => (late ? 1 : -1)),
      ),
    ).toBeLessThan(1.5e-3);
    expect(largestDifference(model.decision(toSparse(x)), exactDecisions(model, x))).toBeLessThan(
      1e-3,
    );
  });

  test("when the rows are spread over ranks", async () => {
    const x = shifted(sparseRows, 1.7e9);
    const options = { kernel: "rbf:gamma=0.1", solver: "sharded-smo" };
    const [sharded] = await Promise.all(
      localRanks(3).map((communicator) => {
        const own = (values) => values.filter((_, i) => i % 3 === communicator.rank);
        return trainClassifier(own(x), own(isLate), { ...options, communicator });
      }),
    );
    const plain = await trainClassifier(sparseRows, isLate, options);
    expect(sharded.report.stop).toBe("converged");
    expect(largestDifference(sharded.decision(x), plain.decision(sparseRows))).toBeLessThan(3e-3);
  });

  test("in a one-class model, whose rounding errors all have one sign", async () => {
    const x = list(4000, () => [normal(), normal()]);
    const [far, near] = await Promise.all(
      [30, 0].map(async (by) => {
        const rows = x.map((row) => row.map((value) => value + by));
        return (await trainOneClass(rows, { kernel: "rbf:gamma=0.1" })).decision(rows);
      }),
    );
    expect(largestDifference(far, near)).toBeLessThan(3e-3);
  });

  test.for(["block-smo", "smo"])("under the squared hinge, with %s", async (solver) => {
    const x = list(300, (i) => [20 * i, normal()]);
    const y = list(300, (i) => i / 300 - 0.5 + 0.1 * normal() > 0);
    const options = {
      C: 100,
      loss: "squared-hinge",
      kernel: "rbf:gamma=3e-7",
      solver,
      tolerance: 1e-5,
    };
    const near = (await trainClassifier(x, y, options)).report;
    // With one row left behind, there is no shift, and float32 is no use from the start.
    for (const rows of [shifted(x, 1.7e9), [...shifted(x, 1.7e9), [0, 0]]]) {
      const sampleWeight = rows.map((_, i) => Number(i < x.length));
      const labels = rows.map((_, i) => y[i] ?? true);
      const far = (await trainClassifier(rows, labels, { ...options, sampleWeight })).report;
      expect(far.stop).toBe("converged");
      expect(far.objective / near.objective).toBeCloseTo(1, 5);
    }
  });
});

test("unscaled rows keep scikit-learn's gamma, with a warning if an offset swamps it", async () => {
  const x = shifted(sparseRows, 2015);
  const values = x.flat();
  const mean = values.reduce((a, b) => a + b) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
  const { data, report } = await trainClassifier(x, hasEarlyWord);
  expect(data.kernel.gamma * 120 * variance).toBeCloseTo(1, 9);
  expect(report.warnings.join()).toMatch(/far from zero/);
  expect((await trainClassifier(sparseRows, hasEarlyWord)).report.warnings).toEqual([]);
});

test.for(["block-smo", "smo"])(
  "%s meets the conditions on a steep polynomial with a few long rows",
  async (solver) => {
    const random = draws(3);
    for (let draw = 0; draw < 20; draw++) {
      const x = list(40, (i) => list(3, () => random.normal() * (i % 13 === 0 ? 3 : 0.3)));
      const y = x.map((_, i) => (i % 5 < 2 ? 1 : -1));
      const options = { kernel: "polynomial:gamma=0.5,degree=5", C: 10, solver };
      const model = await trainClassifier(x, y, options);
      expect(model.report.stop).toBe("converged");
      expect(largestViolation(model, x, y)).toBeLessThan(3e-3);
    }
  },
);

describe("a backend whose values are worse than it says", () => {
  /** The reference backend, with every value of these precisions too large by one part in fifty. */
  const faulty = (...precisions) =>
    defineBackend({
      ...js(),
      name: "faulty",
      async open(request) {
        const backend = await js().open(request, {});
        const evaluator = (kernel, data, precision) => {
          const factor = precisions.includes(precision) ? 1.02 : 1;
          return backend.evaluator({ ...kernel, value: (m) => factor * kernel.value(m) }, data);
        };
        return { ...backend, evaluator };
      },
    })();
  const { x, y } = noisyRows({ rows: 150, cols: 3 });

  test.for(["block-smo", "smo", "sharded-smo"])(
    "in float32 makes %s go on in float64",
    async (solver) => {
      const model = await trainClassifier(x, y, { solver, backend: faulty("float32") });
      expect(model.report.stop).toBe("converged");
      expect(largestViolation(model, x, y)).toBeLessThan(1.5e-3);
    },
  );

  test.for([
    "block-smo",
    "sharded-smo",
    "active-set",
    "nral",
    "proximity",
    "reduced-hull",
    "cluster-svm",
  ])("in float64 too makes %s stall, and say why", async (solver) => {
    const { report } = await trainClassifier(x, y, {
      solver,
      backend: faulty("float32", "float64"),
    });
    expect(report.stop).toBe("stalled");
    expect(report.warnings.join()).toMatch(/Even in float64/);
  });
});

test.for([1.7e308, 1e160, 1e-170])("values of the size %d are refused as that", async (size) => {
  const x = [
    [0.1, 0.9],
    [0.9, 0.2],
    [0.2, 0.8],
    [0.8, 0.1],
  ].map((row) => row.map((value) => value * size));
  const records = x.map(([a, b]) => ({ a, b }));
  for (const [rows, options] of [[x], [x, { scale: true }], [x, { kernel: "linear" }], [records]]) {
    expect(await failureOf(() => trainClassifier(rows, [0, 1, 0, 1], options))).toMatchObject({
      code: "NUMERICAL_FAILURE",
      message: expect.stringMatching(size > 1 ? /value .*e\+\d+.* too large/ : /too small/),
    });
  }
});

describe("when every score is smaller than the tolerance", () => {
  const x = list(60, () => list(3, uniform));

  test.for(["block-smo", "smo", "sharded-smo"])(
    "%s still keeps most rows inside at a tiny nu",
    async (solver) => {
      const model = await trainOneClass(x, { nu: 1e-5, solver });
      expect(model.report.iterations).toBeGreaterThan(0);
      expect(model.predict(x).filter((answer) => answer === 1).length).toBeGreaterThan(
        0.7 * x.length,
      );
    },
  );

  test("light weights give the answers of heavy ones", async () => {
    const y = x.map(([a, b]) => a > b);
    const fits = [1, 1e-7].map((weight) => ({ nu: 0.3, sampleWeight: x.map(() => weight) }));
    const [heavy, light] = await Promise.all(fits.map((options) => trainClassifier(x, y, options)));
    expect(largestDifference(heavy.decision(x), light.decision(x))).toBeLessThan(0.02);
  });
});

test("a linear kernel predicts in float32, and in float64 for a row that would overflow", async () => {
  const centres = noisyRows({ rows: 12, cols: 30 }).x;
  const x = centres.flatMap((centre) =>
    [0, 0.1].map((shift) => centre.map((v) => (v + shift) / 4)),
  );
  const y = x.map((_, row) => row >> 1);
  const model = await trainClassifier(x, y, { kernel: "linear", backend: "wasm" });
  const plain = await loadModel(model.toBytes(), { backend: "js" });
  expect(model.data.function.precision).toBe("float32");
  expect(largestDifference(model.decision(x), plain.decision(x))).toBeLessThan(1e-5);
  const huge = [x[0].map((v) => v * 1e60)];
  expect(largestDifference(model.decision(huge), plain.decision(huge))).toBeLessThan(1e48);
});
