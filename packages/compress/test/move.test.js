import { compress, loadModel, trainClassifier, trainRegressor } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { agreement, failureOf, noisyRows } from "../../../testing/data.js";
import { accuracy, fit, mean } from "../../solvers-online/test/fixtures.js";

/** A shell in six features. Its middle is empty, so no row lies where one vector would serve best. */
function shell(rows, seed) {
  const { x } = noisyRows({ rows, cols: 6, seed });
  const squares = x.map((row) => row.reduce((total, value) => total + value * value, 0));
  return { x, squares, y: squares.map((square) => (square > 1.95 ? "out" : "in")) };
}

const [train, held] = [shell(2000, 1), shell(2000, 2)];
const original = await fit(train, { C: 10 });
const larger = Math.max(
  ...["in", "out"].map((label) => mean(held.y.map((each) => +(each === label)))),
);

test.for([
  ["rows", { data: train.x }],
  ["no rows", {}],
  ["labels", { data: train.x, labels: train.y }],
])("three vectors that have moved keep a model of hundreds, given %s", async ([, given]) => {
  const { model, warnings } = await compress(original, { maxSupportVectors: 3, ...given });
  expect(original.report.supportVectors).toBeGreaterThan(100);
  expect([larger < 0.6, model.report.supportVectors, warnings]).toEqual([true, 3, []]);
  expect(accuracy(model, held)).toBeGreaterThan(0.96);
  expect(model.data.scaling).toBeUndefined();
  expect((await loadModel(model.toBytes())).decision(held.x)).toEqual(model.decision(held.x));
});

test("labels mend a poor original, where imitation can only copy it", async () => {
  const poor = await fit(shell(30, 3), { C: 100 });
  const request = { maxSupportVectors: 3, data: train.x };
  const copy = (await compress(poor, request)).model;
  const mended = (await compress(poor, { ...request, labels: train.y })).model;
  expect(accuracy(copy, held)).toBeLessThan(0.85);
  expect(accuracy(mended, held)).toBeGreaterThan(0.95);
});

test("a regressor of records moves within a size, with or without its labels", async () => {
  const records = ({ x }) =>
    x.map((row) => Object.fromEntries(row.map((value, k) => [`f${k}`, value])));
  const prices = ({ squares }) => squares.map((square) => 1e5 * square);
  const whole = await trainRegressor(records(train), prices(train));
  const truth = prices(held);
  const variance = mean(truth.map((value) => (value - mean(truth)) ** 2));
  const least = (await compress(whole, { maxSupportVectors: 1 })).bytes;
  for (const labels of [undefined, prices(train)]) {
    const maxBytes = least + 160;
    const { model, bytes, warnings } = await compress(whole, {
      maxBytes,
      data: records(train),
      labels,
    });
    const errors = model.predict(records(held)).map((value, i) => (value - truth[i]) ** 2);
    expect(bytes).toBeLessThanOrEqual(maxBytes);
    expect(warnings).toEqual([]);
    expect(mean(errors)).toBeLessThan(0.02 * variance);
  }
});

test.for(["fast-local", "projection-partition", "fast-local:variant=lazy"])(
  "a routed model of %s becomes a few vectors",
  async (solver) => {
    const some = { x: train.x.slice(0, 600), y: train.y.slice(0, 600) };
    const routed = await fit(some, { solver, C: 10 });
    const { model, bytes, originalBytes } = await compress(routed, { maxSupportVectors: 4 });
    expect([model.data.function.shape, model.report.supportVectors]).toEqual(["expansion", 4]);
    expect(bytes).toBeLessThan(originalBytes / 4);
    expect(accuracy(model, held)).toBeGreaterThan(accuracy(routed, held) - 0.03);
  },
);

test("labels that cannot be used are refused, or reported", async () => {
  const request = { maxSupportVectors: 3, data: train.x };
  for (const [options, code, words] of [
    [{ maxSupportVectors: 3, labels: train.y }, "INVALID_OPTION", "needs the rows"],
    [{ ...request, labels: train.y.slice(1) }, "INVALID_DATA", "1999"],
    [{ ...request, labels: train.y.with(0, "up") }, "INVALID_DATA", '"up"'],
  ]) {
    const message = expect.stringContaining(words);
    expect(await failureOf(() => compress(original, options))).toMatchObject({ code, message });
  }
  const calibrated = await trainClassifier(train.x, train.y, { C: 10, probability: true });
  const flipped = train.y.map((label) => (label === "in" ? "out" : "in"));
  const { model, warnings } = await compress(calibrated, { ...request, labels: flipped });
  expect(warnings).toEqual([expect.stringContaining("labels were not used")]);
  expect(agreement(model.predict(held.x), calibrated.predict(held.x))).toBeGreaterThan(0.96);
});
