import { Readable } from "node:stream";
import {
  createLearner,
  loadLearner,
  loadModel,
  readTable,
  readTableBatches,
  trainClassifier,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { agreement, failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { keyword, messages } from "../../../testing/messages.js";
import { runScikitLearn } from "../../../testing/programs.js";

const { texts, labels } = messages({ rows: 500, classes: 10 });
const held = messages({ rows: 200, classes: 10, seed: 2 });
const accuracyOf = (model) => agreement(model.predict(held.texts), held.labels);

test.for([30, 200, 333])("a learner of text that is saved at row %i goes on alike", async (cut) => {
  const whole = await createLearner();
  await whole.learn(texts, labels);
  const first = await createLearner();
  await first.learn(texts.slice(0, cut), labels.slice(0, cut));
  const resumed = await loadLearner(await first.toBytes());
  await resumed.learn(texts.slice(cut), labels.slice(cut));
  const model = await loadModel((await resumed.model()).toBytes());
  expect(model.decision(held.texts)).toEqual((await whole.model()).decision(held.texts));
  expect(model.report.solver).toBe("online-linear");
  expect(accuracyOf(model)).toBeGreaterThan(0.97);
});

test("a learner starts from a model, and learns a new class of new words", async () => {
  const model = await trainClassifier(texts, labels);
  const learner = await createLearner({ from: model });
  const same = (await learner.model()).decision(held.texts);
  expect(largestDifference(same, model.decision(held.texts))).toBeLessThan(1e-5);
  for (const text of ["my xylyx broke", "a xylyx again", "where is the xylyx"])
    await learner.learn([text], ["xylyx"]);
  const later = await learner.model();
  expect(later.predict(["xylyx", keyword(3, 0)])).toEqual(["xylyx", "topic3"]);
  expect(accuracyOf(later)).toBeGreaterThan(0.97);
});

test("a start that cannot be used is refused", async () => {
  const from = await trainClassifier(texts, labels, { kernel: "rbf" });
  expect((await failureOf(() => createLearner({ from }))).code).toBe("UNSUPPORTED");
  expect((await failureOf(() => createLearner({ from: {} }))).code).toBe("INVALID_OPTION");
});

test("a kernel learner takes records, and a category that comes late", async () => {
  const shades = (row) => (row < 60 ? ["red", "blue"] : ["red", "blue", "green", "grey"]);
  const rows = Array.from({ length: 300 }, (_, row) => ({
    size: 1000 + ((row * 7) % 13),
    shade: shades(row)[row % shades(row).length],
  }));
  const y = rows.map(({ shade }) => shade === "red" || shade === "green");
  const learner = await createLearner({ retain: 40, C: 10 });
  await learner.learn(rows, y);
  const failure = await failureOf(() => learner.learn([{ size: "big", shade: "red" }], [true]));
  expect([failure.code, learner.rows]).toEqual(["INVALID_DATA", 300]);
  expect((await learner.model()).predict(rows)).toEqual(y);
});

const PASSIVE_AGGRESSIVE = `
import json, sys
from sklearn.linear_model import SGDClassifier
import sklearn.linear_model as linear
x, y = json.load(sys.stdin)
if hasattr(linear, "PassiveAggressiveClassifier"): m = linear.PassiveAggressiveClassifier(C=0.3)
else: m = SGDClassifier(penalty=None, learning_rate="pa1", eta0=0.3)
m.set_params(fit_intercept=False, shuffle=False).partial_fit(x, y, classes=[False, True])
print(json.dumps(m.decision_function(x).tolist()))`;

test("on two classes, online-linear is scikit-learn's PA-I", async (context) => {
  const { x, targets } = noisyRows({ rows: 150, cols: 4 });
  // A learner has no rival to step against until it has seen both classes. Rows of zeros show them.
  for (const row of [0, 1]) x[row].fill(0);
  const y = targets.map((target, row) => (row < 2 ? row === 1 : target > 0));
  const input = JSON.stringify([x, y]);
  const theirs = JSON.parse(runScikitLearn(context, ["-c", PASSIVE_AGGRESSIVE], { input }));
  const options = { solver: "online-linear", C: 0.3, bias: "none" };
  const learner = await createLearner(options);
  await learner.learn(x, y);
  expect(largestDifference((await learner.model()).decision(x), theirs)).toBeLessThan(1e-3);
});

test("a table's batches are the whole table", async () => {
  const lines = Array.from({ length: 60_000 }, (_, row) => `${row / 4}\t"so" ${texts[row % 500]}`);
  const file = ["size\tnote", ...lines].join("\n");
  const whole = await readTable(file);
  expect(whole.columns[1].cells[0]).toBe(`"so" ${texts[0]}`);
  const batches = [];
  const chunks = file.match(/.{1,5000}/gs).map((chunk) => Buffer.from(chunk));
  for await (const batch of readTableBatches(Readable.from(chunks))) batches.push(batch);
  expect(batches.length).toBeGreaterThan(1);
  expect((await failureOf(() => readTable({ rows: [] }))).code).toBe("INVALID_DATA");
  for (const c of [0, 1])
    expect(batches.flatMap((each) => [...each.columns[c].cells])).toEqual([
      ...whole.columns[c].cells,
    ]);
});
