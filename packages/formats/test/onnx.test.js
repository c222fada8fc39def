import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  exportOnnx,
  importModel,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "@maxmargin/sdk";
import { env, InferenceSession, Tensor } from "onnxruntime-web";
import { describe, expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { need, runProgram, temporaryFolder } from "../../../testing/programs.js";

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

describe.for([
  ["two classes", () => trainClassifier(x, y, { scale: true })],
  ["several classes", () => trainClassifier(x, words, { kernel: polynomial, scale: "range" })],
  ["weight vectors", () => trainClassifier(x, words, { solver: "linear", scale: true })],
  ["two probabilities", () => trainClassifier(x, y, { probability: true })],
  ["several probabilities", () => trainClassifier(x, words, { probability: true, scale: true })],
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
      const signed =
        model.outputs === 1 ? scores?.filter((_, i) => i % 2 === 0) : scores.map((score) => -score);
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

test("the manual's recipe brings scikit-learn's models over", async (context) => {
  const python = (args, cwd) => runProgram("/usr/bin/python3", args, { cwd });
  need(
    context,
    python(["-c", "import onnx, sklearn.svm"]).status === 0,
    "python3-onnx or python3-sklearn",
  );
  const folder = temporaryFolder();
  const manual = readFileSync(new URL("../../../docs/other-tools.md", import.meta.url), "utf8");
  writeFileSync(join(folder, "recipe.py"), /```python\n(.*?)```/s.exec(manual)[1]);
  writeFileSync(join(folder, "data.json"), JSON.stringify({ x, y, words, targets }));
  writeFileSync(
    join(folder, "ours.onnx"),
    await exportOnnx(await trainClassifier(x, words, { probability: true, scale: true })),
  );
  const { stdout, stderr } = python(
    [fileURLToPath(new URL("scikit-learn.py", import.meta.url))],
    folder,
  );
  expect(stderr).toBe("");
  const open = (name) => importModel(readFileSync(join(folder, `${name}.onnx`)));
  const answers = Object.entries(JSON.parse(stdout));
  expect(answers).toHaveLength(6);
  for (const [name, { predict, probabilities }] of answers) {
    const model = await open(name);
    const rows = x.slice(60);
    if (model.task === "regress")
      expect(largestDifference(model.predict(rows), predict)).toBeLessThan(1e-4);
    else
      expect(model.task === "classify" ? model.vote(rows) : model.predict(rows), name).toEqual(
        predict,
      );
    if (probabilities) {
      expect(largestDifference(model.probabilities(rows).flat(), probabilities)).toBeLessThan(1e-4);
    }
  }
  const error = await failureOf(() => open("normalised"));
  expect(error).toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining('"Normalizer"'),
  });
});
