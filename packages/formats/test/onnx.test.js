import {
  exportOnnx,
  importModel,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "@maxmargin/sdk";
import { env, InferenceSession, Tensor } from "onnxruntime-web";
import { describe, expect, test } from "vitest";
import { largestDifference, noisyRows } from "../../../testing/data.js";

env.wasm.numThreads = 1;

const { x: unit, y, targets } = noisyRows({ rows: 120, cols: 4, density: 0.8 });
const x = unit.map((row) => row.map((value, k) => Math.fround(value * (k + 1) + 3)));
const words = targets.map((target) => ["d", "b", "ç", "a"][Math.floor(2 * target + 40) % 4]);

async function runOnnx(bytes, rows) {
  const session = await InferenceSession.create(bytes);
  const X = new Tensor("float32", rows.flat(), [rows.length, rows[0].length]);
  const outputs = Object.entries(await session.run({ X }));
  await session.release();
  const plain = (value) => (typeof value === "bigint" ? Number(value) : value);
  return Object.fromEntries(outputs.map(([name, { data }]) => [name, Array.from(data, plain)]));
}

const polynomial = { name: "polynomial", degree: 2, coef0: 1 };
const ovr = { multiclass: "ovr", scale: true };

describe.for([
  ["two classes", () => trainClassifier(x, y, { scale: true })],
  ["several classes", () => trainClassifier(x, words, { kernel: polynomial, scale: "range" })],
  ["weight vectors", () => trainClassifier(x, words, { solver: "linear", scale: true })],
  ["two probabilities", () => trainClassifier(x, y, { probability: true })],
  ["several probabilities", () => trainClassifier(x, words, { probability: true, scale: true })],
  [
    "linear one-vs-rest",
    () => trainClassifier(x, words, { solver: "linear", loss: "squared-hinge", ...ovr }),
  ],
  ["one-vs-rest", () => trainClassifier(x, words, ovr)],
  ["one-vs-rest probabilities", () => trainClassifier(x, words, { probability: true, ...ovr })],
  ["linear regression", () => trainRegressor(x, targets, { solver: "linear", scale: true })],
  ["regression", () => trainRegressor(x, targets, { kernel: "sigmoid:gamma=0.05", scale: true })],
  ["no support vectors", () => trainRegressor(x, targets, { epsilon: 100 })],
  ["one class", () => trainOneClass(x.slice(0, 60), { nu: 0.2, scale: true })],
])("%s", ([, train]) => {
  test("onnxruntime and our importer both agree with the model", async () => {
    const model = await train();
    const rows = x.slice(60);
    const bytes = await exportOnnx(model);
    const { label, value, scores, probabilities } = await runOnnx(bytes, rows);
    const decision = model.decision(rows);
    if (model.task !== "regress") expect(label).toEqual(model.predict(rows));
    if (model.calibrated) {
      // For two classes, onnxruntime iterates to within 0.005 of what we compute exactly.
      const tolerance = model.outputs === 1 ? 5e-3 : 1e-4;
      expect(largestDifference(probabilities, model.probabilities(rows).flat())).toBeLessThan(
        tolerance,
      );
    } else {
      const sign = model.data.multiclass === "ovr" ? 1 : -1;
      const signed =
        model.outputs === 1
          ? scores?.filter((_, i) => i % 2 === 0)
          : scores.map((score) => sign * score);
      expect(largestDifference(value ?? signed, decision)).toBeLessThan(1e-4);
    }
    const again = await importModel(bytes);
    expect([again.task, again.classes, again.calibrated]).toEqual([
      model.task,
      model.classes,
      model.calibrated,
    ]);
    expect(largestDifference(again.decision(rows), decision)).toBeLessThan(1e-4);
  });
});

test("a model of records takes their features in ONNX, and records again once imported", async () => {
  const records = x.map(([size], row) => ({ size, kind: words[row] }));
  const model = await trainClassifier(records, y);
  const bytes = await exportOnnx(model);
  const features = records.map(({ size, kind }) => [
    size,
    ...[..."abdç"].map((each) => Number(each === kind)),
  ]);
  expect((await runOnnx(bytes, features)).label).toEqual(model.predict(records));
  expect((await importModel(bytes)).predict(records)).toEqual(model.predict(records));
});

test("a one-vs-rest model of text and vectors keeps its encoding through ONNX", async () => {
  const records = x.map((row, k) => ({ note: `about ${words[k]} and so on`, at: row }));
  const model = await trainClassifier(records, words, { columns: { note: "text" } });
  const again = await importModel(await exportOnnx(model));
  expect(model.data.multiclass).toBe("ovr");
  expect(largestDifference(again.decision(records), model.decision(records))).toBeLessThan(1e-4);
});

test("a model that predicts by vote does so in ONNX too", async () => {
  const noise = x.map((_, row) => "abcd"[(row * row + (row >> 2)) % 4]);
  const calibrated = await trainClassifier(x, noise, { probability: true, scale: true, C: 30 });
  const model = await importModel(calibrated.toBytes(), { predictBy: "vote" });
  expect(model.predict(x)).toEqual(calibrated.vote(x));
  expect(model.predict(x)).not.toEqual(calibrated.predict(x));
  expect((await runOnnx(await exportOnnx(model), x)).label).toEqual(model.predict(x));
});
