import { createTrainer } from "@maxmargin/core";
import { loadModel, trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { defaults } from "../src/defaults.ts";

const { x, y } = noisyRows({ rows: 3000, cols: 20 });
const queries = noisyRows({ rows: 120_000, cols: 20, seed: 2 }).x;

function inClasses(shape, classes) {
  const rows = noisyRows(shape).x;
  return { x: rows, y: rows.map((_, row) => row % classes) };
}

test.for([
  ["one output", y],
  ["several", y.map((label, row) => label * (1 + (row % 2)))],
])("helper threads share a long batch with %s, and the values are the same", async ([, labels]) => {
  const shared = { started: 0, calls: 0, closed: 0 };
  function helpers(limit) {
    const crew = defaults.helpers(limit);
    const share = (instance) => {
      const calls = crew.share(instance);
      shared.started++;
      return {
        run: (...args) => ++shared.calls && calls.run(...args),
        close: () => ++shared.closed && calls.close(),
      };
    };
    return crew && { ...crew, share };
  }
  const model = await createTrainer({ ...defaults, helpers }).trainClassifier(x, labels);
  const expected = model.decision(queries);
  expect(largestDifference(await model.decisionAsync(queries, { threads: 1 }), expected)).toBe(0);
  await model.decisionAsync(queries.slice(0, 10), { threads: 2 });
  expect(shared.started).toBe(0);
  expect(largestDifference(await model.decisionAsync(queries, { threads: 2 }), expected)).toBe(0);
  expect(shared).toMatchObject({ started: 1, closed: 1 });
  expect(shared.calls).toBeGreaterThan(0);
  expect((await failureOf(() => model.predictAsync(x, { threads: 0 }))).code).toBe(
    "INVALID_OPTION",
  );
});

test("two threads predict zeros and ones in integers, as one does", async () => {
  const bits = (rows, seed) =>
    noisyRows({ rows, cols: 60, density: 0.2, seed }).x.map((row) =>
      row.map((value) => Number(value !== 0)),
    );
  const model = await trainClassifier(bits(3000, 1), y);
  const batch = bits(60_000, 2);
  const shared = await model.decisionAsync(batch, { threads: 2 });
  const plain = await loadModel(model.toBytes(), { backend: "js" });
  expect(
    largestDifference(shared.subarray(0, 50), plain.decision(batch.slice(0, 50))),
  ).toBeLessThan(1e-10);
});

test.for(["ovr", "ovo"])(
  "dense weights of %s are stored densely, and give the plain products",
  async (multiclass) => {
    const sample = inClasses({ rows: 280, cols: 33 }, 7);
    const model = await trainClassifier(sample.x, sample.y, { solver: "linear", multiclass });
    const { weights, biases } = (await loadModel(model.toBytes())).data.function;
    expect(weights.layout).toBe("dense");
    const nearlyEmpty = sample.x.map((row, i) => row.map((value, k) => (k === i % 33 ? value : 0)));
    for (const rows of [sample.x, nearlyEmpty]) {
      const expected = rows.flatMap((row) =>
        Array.from(biases, (bias, o) =>
          row.reduce((sum, value, k) => sum + value * weights.data[o * 33 + k], bias),
        ),
      );
      expect(largestDifference(model.decision(rows), expected)).toBeLessThan(1e-12);
      expect(largestDifference(model.decision(toSparse(rows)), expected)).toBeLessThan(1e-12);
    }
  },
);

test("many classes in the linear kernel predict the same from their vectors as JavaScript does", async () => {
  const sample = inClasses({ rows: 60, cols: 40 }, 20);
  const model = await trainClassifier(sample.x, sample.y, { kernel: "linear", tolerance: 1e-6 });
  expect(model.data.function.precision).toBe("float64");
  const plain = await loadModel(model.toBytes(), { backend: "js" });
  expect(largestDifference(model.decision(sample.x), plain.decision(sample.x))).toBeLessThan(1e-10);
});
