import { compress, evaluate, loadModel, trainClassifier, trainTagger } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { agreement, failureOf, noisyRows } from "../../../testing/data.js";
import { messages, taggedMessages } from "../../../testing/messages.js";

const { texts, labels } = messages({ rows: 600, classes: 12 });
const held = messages({ rows: 240, classes: 12, seed: 2 });
const model = await trainClassifier(texts, labels, { probability: true });

test.for([
  ["with data", { data: texts }],
  ["without data", {}],
  ["in 16 bits", { bits: 16 }],
])("a model of text shrinks tenfold, and drops terms, %s", async ([, options]) => {
  const maxBytes = Math.floor(model.toBytes().length / 10);
  const {
    model: small,
    bytes,
    agreement: agreed,
  } = await compress(model, { maxBytes, ...options });
  expect(small.toBytes().length).toBe(bytes);
  expect(bytes).toBeLessThanOrEqual(maxBytes);
  expect(small.features).toBeLessThan(model.features);
  expect(agreed === null).toBe(options.data === undefined);
  const loaded = await loadModel(small.toBytes());
  expect(loaded.probabilities(held.texts)).toEqual(small.probabilities(held.texts));
  expect(agreement(loaded.predict(held.texts), held.labels)).toBeGreaterThan(0.97);
});

test("tags survive", async () => {
  const [train, test] = [1, 2].map((seed) => taggedMessages({ rows: 400, seed }));
  const whole = await trainTagger(train.texts, train.tags);
  const { model: small } = await compress(whole, { maxBytes: 5000, data: train.texts });
  expect((await evaluate(small, test.texts, test.tags)).metrics.microF1).toBeGreaterThan(0.95);
});

test("of a matrix's columns, those that matter are kept", async () => {
  const { x } = noisyRows({ rows: 1500, cols: 300 });
  const y = x.map((row) => row[7] + row[200] > 0);
  const whole = await trainClassifier(x, y, { solver: "linear", C: 0.1, tolerance: 0.01 });
  const maxBytes = whole.toBytes().length - 2000;
  const { model: small } = await compress(whole, { maxBytes, data: x });
  expect(small.features).toBe(300);
  expect(agreement(small.predict(x), whole.predict(x))).toBeGreaterThan(0.95);
});

test("a limit that nothing meets is refused", async () => {
  expect((await failureOf(() => compress(model, { maxBytes: 100 }))).code).toBe("INFEASIBLE");
});

test("quantised weights that run past the last feature are refused", async () => {
  const { encodeModel } = await import("../../core/src/model/model-file.ts");
  const { data } = (await compress(model, { maxBytes: 10_000 })).model;
  const { quantized } = data.function;
  const gaps = quantized.gaps.map(() => 127);
  const bytes = encodeModel({
    ...data,
    function: { ...data.function, quantized: { ...quantized, gaps } },
  });
  expect((await failureOf(() => loadModel(bytes))).code).toBe("CORRUPT_MODEL");
});
