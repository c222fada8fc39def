import { trainClassifier, trainRegressor } from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { blobs, failureOf, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { runProgram } from "../../../testing/programs.js";

const TIGHT = { tolerance: 1e-8 };

describe("training always ends, and says how", () => {
  test("on two far-apart unscaled points with a polynomial kernel", async () => {
    const x = [
      [9.22e8, 1.5e9],
      [-3.1e8, 2.2e9],
    ];
    const model = await trainClassifier(x, [0, 1], { kernel: "polynomial:gamma=1" });
    expect(model.report.stop).toBe("converged");
    expect(model.predict(x)).toEqual([0, 1]);
  });

  test("on a six-row nu-svc whose classes coincide", async () => {
    const x = [[1], [2], [3], [1], [2], [3]];
    const { report } = await trainClassifier(x, [0, 0, 0, 1, 1, 1], { nu: 0.3 });
    expect(report.warnings.join()).toContain("margin is zero");
  });

  test("when rounding swamps the tolerance", async () => {
    const { x, y } = noisyRows({ rows: 40, cols: 1 });
    const rows = x.map(([value]) => [1e9 + value]);
    const { report } = await trainClassifier(rows, y, { kernel: "linear" });
    expect(report.stop).toBe("stalled");
    expect(report.gap).toBeGreaterThan(1e-3);
    expect(report.warnings.join()).toContain("scale: true");
  });

  test("at the limit on iterations", async () => {
    const { x, y } = noisyRows({ rows: 500, cols: 3 });
    const { report } = await trainClassifier(x, y, { maxIterations: 50 });
    expect(report).toMatchObject({ stop: "max-iterations", iterations: 50 });
    expect(report.gap).toBeGreaterThan(1e-3);
    expect(report.warnings.join()).toContain("maxIterations");
  });
});

test("a long fit shows its gap, lets timers fire, and stops when one cancels it", async () => {
  const { x, y } = noisyRows({ rows: 30_000, cols: 10 });
  const controller = new AbortController();
  const gaps = [];
  function onProgress({ gap }) {
    if (gaps.push(gap) === 3) setTimeout(() => controller.abort("enough"), 0);
  }
  const error = await failureOf(() =>
    trainClassifier(x, y, { C: 1e4, signal: controller.signal, onProgress }),
  );
  expect(error).toMatchObject({ code: "ABORTED", cause: "enough" });
  expect(gaps.length).toBeLessThan(6);
  expect(gaps.every((gap) => gap > 1e-3)).toBe(true);
});

describe("labels", () => {
  const { x, y } = blobs(40, 2, 0.2, 1);

  test.for([
    [1, 2],
    ["cat", "dog"],
    [false, true],
    [-0.5, 0.5],
    [9, 10],
  ])(
    "%s and %s come back as given, and the later is positive, in any row order",
    async (classes) => {
      const labels = y.map((code) => classes[code]);
      for (const order of [(list) => list, (list) => list.toReversed()]) {
        const model = await trainClassifier(order(x), order(labels));
        expect(model.classes).toEqual(classes);
        expect(model.predict(x)).toEqual(labels);
        expect(Array.from(model.decision(x), (value) => Number(value > 0))).toEqual(y);
      }
    },
  );

  test("each pair's decision value is that of a model of those two classes", async () => {
    const three = blobs(90, 3, 0.5, 1);
    const options = { kernel: "rbf:gamma=1", ...TIGHT };
    const all = (await trainClassifier(three.x, three.y, options)).decision(x);
    for (const [output, absent] of [2, 1, 0].entries()) {
      const sampleWeight = three.y.map((label) => Number(label !== absent));
      const pair = await trainClassifier(three.x, three.y, { ...options, sampleWeight });
      expect(
        largestDifference(
          all.filter((_, i) => i % 3 === output),
          pair.decision(x),
        ),
      ).toBeLessThan(1e-6);
    }
  });
});

describe("weights", () => {
  const { x, y } = noisyRows({ rows: 90, cols: 3 });
  const sampleWeight = y.map((_, row) => row % 3);
  const copies = sampleWeight.flatMap((weight, row) => Array(weight).fill(row));

  test.for([false, "standard", "range"])(
    "are copies, also to balancing, gamma and scale %s",
    async (scale) => {
      const options = { classWeight: "balanced", scale, ...TIGHT };
      const weighted = await trainClassifier(x, y, { ...options, sampleWeight });
      const copied = await trainClassifier(
        copies.map((row) => x[row]),
        copies.map((row) => y[row]),
        options,
      );
      expect(largestDifference(weighted.decision(x), copied.decision(x))).toBeLessThan(1e-6);
      const { vectors } = weighted.data.function;
      expect(weighted.supportIndices.some((row) => sampleWeight[row] === 0)).toBe(false);
      if (!scale)
        expect([...vectors.data]).toEqual([...weighted.supportIndices].flatMap((row) => x[row]));
    },
  );

  test("balanced gives each class the factor rows / (classes x its rows)", async () => {
    const factor = (label) => y.length / (2 * y.filter((own) => own === label).length);
    const classWeight = new Map([-1, 1].map((label) => [label, factor(label)]));
    const byHand = await trainClassifier(x, y, { classWeight, ...TIGHT });
    const balanced = await trainClassifier(x, y, { classWeight: "balanced", ...TIGHT });
    expect(largestDifference(balanced.decision(x), byHand.decision(x))).toBeLessThan(1e-6);
  });
});

describe("scaling", () => {
  const { x, targets } = noisyRows({ rows: 80, cols: 3, density: 0.7 });
  const raw = x.map(([a, b, c]) => [1000 * a + 5000, b, c / 1000, 7]);

  test.for(["dense", "sparse"])(
    "stored in the model equals standardising %s rows by hand",
    async (layout) => {
      const mean = (values) => values.reduce((a, b) => a + b) / values.length;
      const columns = [0, 1, 2, 3].map((k) => raw.map((row) => row[k]));
      const deviations = columns.map(
        (column) => Math.sqrt(mean(column.map((v) => (v - mean(column)) ** 2))) || 1,
      );
      const scaled = raw.map((row) =>
        row.map((value, k) => (value - mean(columns[k])) / deviations[k]),
      );
      const options = { kernel: "polynomial:coef0=1", ...TIGHT };
      const input = layout === "dense" ? raw : toSparse(raw);
      const model = await trainRegressor(input, targets, { ...options, scale: true });
      const expected = (await trainRegressor(scaled, targets, options)).predict(scaled);
      expect(largestDifference(model.predict(input), expected)).toBeLessThan(1e-6);
      expect(model.predictOne(raw[5])).toBeCloseTo(expected[5], 6);
    },
  );
});

test("a warm start from a model at another C saves iterations and reaches the same optimum", async () => {
  const { x, y } = blobs(600, 3, 0.7, 1);
  const cold = await trainClassifier(x, y, { C: 10 });
  const warm = await trainClassifier(x, y, {
    C: 10,
    warmStart: await trainClassifier(x, y, { C: 10.1 }),
  });
  expect(warm.report.iterations).toBeLessThan(cold.report.iterations);
  expect(warm.report.objective / cold.report.objective).toBeCloseTo(1, 4);
});

test.for(["rbf", "linear", "laplacian"])(
  "a sparse index of two billion costs no memory with %s",
  async (kernel) => {
    const x = {
      data: [1, 1, 2, 2],
      indices: [5, 2e9, 5, 2e9],
      indptr: [0, 1, 2, 3, 4],
      cols: 2e9 + 1,
    };
    const model = await trainClassifier(x, ["a", "b", "a", "b"], { kernel, scale: true, C: 10 });
    expect(model.predict(x)).toEqual(["a", "b", "a", "b"]);
    expect(model.toBytes().length).toBeLessThan(4000);
  },
);

test("two fits at once give the models that they give alone", async () => {
  const fits = [1, 2].map((seed) => {
    const { x, y } = noisyRows({ rows: 8000, cols: 5, seed });
    return async () => Buffer.from((await trainClassifier(x, y)).toBytes());
  });
  const together = await Promise.all(fits.map((fit) => fit()));
  for (const [i, fit] of fits.entries()) expect(together[i].equals(await fit())).toBe(true);
});

test("memory levels off over a thousand fits and loads", () => {
  const script = `
    import { loadModel, trainClassifier } from "${new URL("../../../dist/index.js", import.meta.url)}";
    const x = Array.from({ length: 200 }, (_, i) => [Math.sin(i), Math.cos(3 * i)]);
    const y = x.map(([a, b]) => a * b > 0);
    for (let fit = 1; fit <= 1000; fit++) {
      (await loadModel((await trainClassifier(x, y)).toBytes())).predict(x);
      if (fit % 250 > 0) continue;
      gc();
      await new Promise((resolve) => setTimeout(resolve, 100));
      console.log(process.memoryUsage().rss / 2 ** 20);
    }`;
  const { stdout } = runProgram(process.execPath, [
    "--expose-gc",
    // Left alone, V8 doubles its space for new objects now and then, by 32 MB and more at a time.
    "--min-semi-space-size=4",
    "--max-semi-space-size=4",
    "--input-type=module",
    "-e",
    script,
  ]);
  const megabytes = stdout.trim().split("\n").map(Number);
  expect(megabytes[3] - megabytes[1]).toBeLessThan(25);
});

test("the report warns of units that spoil a fit, unless scale is set either way", async () => {
  const { x, y, targets } = noisyRows({ rows: 60, cols: 3 });
  const uneven = x.map(([a, b, c]) => [a, 1000 * b, c]);
  const large = targets.map((target) => 1e5 * target);
  const warningsOf = async (training) => (await training).report.warnings;
  expect(await warningsOf(trainClassifier(uneven, y))).toEqual([expect.stringMatching(/drown/)]);
  expect(await warningsOf(trainRegressor(x, large))).toEqual([expect.stringMatching(/Raise C/)]);
  expect(await warningsOf(trainClassifier(uneven, y, { scale: true }))).toEqual([]);
  expect(await warningsOf(trainClassifier(uneven, y, { scale: false }))).toEqual([]);
});
