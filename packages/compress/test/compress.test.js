import { encodeModel } from "@maxmargin/core/internal";
import { norm } from "@maxmargin/core/kit";
import {
  compress,
  exportLibsvm,
  importModel,
  loadModel,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import {
  agreement,
  blobs,
  failureOf,
  largestDifference,
  noisyRows,
  slope,
  toSparse,
} from "../../../testing/data.js";
import { accuracy, arcs, fit } from "../../solvers-online/test/fixtures.js";

const [train, held] = [arcs(1000, 0.35, 1), arcs(1000, 0.35, 2)];
const original = await fit(train, { C: 10 });

test("a model keeps within any size, agrees more as that grows, and is the same from its file", async () => {
  const deviations = [];
  for (const maxBytes of [2230, 2280, 2700]) {
    const { model, bytes, ...reached } = await compress(original, { maxBytes, data: train.x });
    expect(bytes).toBeLessThanOrEqual(maxBytes);
    expect(model.toBytes()).toHaveLength(bytes);
    const loaded = await loadModel(model.toBytes());
    expect(loaded.decision(held.x)).toEqual(model.decision(held.x));
    expect(loaded.toBytes()).toEqual(model.toBytes());
    expect(
      Math.abs(agreement(model.predict(held.x), original.predict(held.x)) - reached.agreement),
    ).toBeLessThan(0.04);
    expect(reached).toMatchObject({
      comparedOn: "held-out rows",
      originalBytes: original.toBytes().length,
    });
    deviations.push(reached.deviation);
  }
  expect(deviations).toEqual(deviations.toSorted((a, b) => b - a));
  expect(deviations[2]).toBeLessThan(0.02);
});

test("a model that fits is returned as it is, and one that nearly fits is only rounded", async () => {
  expect((await compress(original, { maxBytes: 1e6 })).model.toBytes()).toEqual(original.toBytes());
  const { model, supportVectors } = await compress(original, {
    maxBytes: original.toBytes().length - 1,
  });
  expect(supportVectors).toBe(original.report.supportVectors);
  expect(model.data.function.quantized.vectors.codes).toBeInstanceOf(Uint16Array);
  expect(largestDifference(model.decision(held.x), original.decision(held.x))).toBeLessThan(0.02);
});

test.for([
  ["ovo", 8],
  ["ovr", 16],
])(
  "several classes by %s in %i bits keep their labels and probabilities",
  async ([multiclass, bits]) => {
    const [some, other] = [1, 2].map((seed) => {
      const { x, y } = blobs(400, 4, 0.4, seed);
      return {
        x: x.map(([a, b]) => ({ size: 100 * a, weight: b })),
        y: y.map((code) => "nesw"[code]),
      };
    });
    const whole = await fit(some, { multiclass, probability: true });
    const { model } = await compress(whole, { maxSupportVectors: 40, bits, data: some.x });
    expect(model.report.supportVectors).toBe(40);
    expect(model.data.function.quantized.vectors.codes.BYTES_PER_ELEMENT).toBe(bits / 8);
    expect(agreement(model.predict(other.x), whole.predict(other.x))).toBeGreaterThan(0.98);
    const [before, after] = [whole, model].map((each) => each.probabilities(other.x).flat());
    expect(norm(before.map((p, i) => p - after[i])) / Math.sqrt(before.length)).toBeLessThan(0.03);
  },
);

test("a regressor and a one-class model keep their answers, far from the rows too", async () => {
  const { x, y } = slope(400, 1);
  const regressor = await trainRegressor(x, y, { epsilon: 0.01, kernel: "polynomial:coef0=1" });
  const cubic = await compress(regressor, { maxSupportVectors: 10 });
  expect(cubic).toMatchObject({ agreement: null, comparedOn: "support vectors" });
  // Ten vectors span every cubic in two features.
  expect(largestDifference(cubic.model.predict(x), regressor.predict(x))).toBeLessThan(0.01);
  const detector = await trainOneClass(x, { nu: 0.3 });
  const { model } = await compress(detector, { maxSupportVectors: 40, data: x });
  expect(agreement(model.predict(x), detector.predict(x))).toBeGreaterThan(0.93);
  expect(model.predict([[50, 50]])).toEqual([-1]);
});

test("wide sparse vectors stay sparse, and a compressed model converts to LIBSVM's format", async () => {
  const { x, y } = noisyRows({ rows: 200, cols: 12, density: 0.4 });
  const narrow = toSparse(x);
  const wide = { ...narrow, indices: narrow.indices.map((k) => 1e5 * k), cols: 1.2e6 };
  const whole = await trainClassifier(wide, y, { kernel: "rbf:gamma=0.05", C: 3 });
  const { model, bytes } = await compress(whole, { maxBytes: 3500 });
  expect(bytes).toBeGreaterThan(3200);
  expect(agreement(model.predict(wide), whole.predict(wide))).toBeGreaterThan(0.97);
  expect((await importModel(exportLibsvm(model).model)).predict(wide)).toEqual(model.predict(wide));
});

test("a linear kernel becomes one weight vector", async () => {
  const whole = await fit(train, { kernel: "linear" });
  const { model, supportVectors } = await compress(whole, { maxBytes: 1500 });
  expect([supportVectors, accuracy(model, held)]).toEqual([0, accuracy(whole, held)]);
});

test("what cannot be done is refused with its reason", async () => {
  const gram = [
    [1, 0],
    [0, 1],
  ];
  const cases = [
    [() => compress(original, {}), "INVALID_OPTION", "needs a limit"],
    [() => compress(original, { maxByte: 1 }), "INVALID_OPTION", "maxBytes"],
    [() => compress(original, { maxBytes: 500 }), "INFEASIBLE", "smallest form"],
    [() => compress(original, { maxBytes: 5000, data: [[1]] }), "INVALID_DATA", "1 features"],
    [() => compress(original, { maxBytes: 2000, signal: AbortSignal.abort() }), "ABORTED", ""],
    [() => compress(original.toBytes(), { maxBytes: 2000 }), "INVALID_DATA", "loadModel"],
    [
      async () =>
        compress(await trainClassifier(gram, [0, 1], { kernel: "precomputed" }), { maxBytes: 9 }),
      "UNSUPPORTED",
      "precomputed",
    ],
  ];
  for (const [call, code, words] of cases) {
    expect(await failureOf(call)).toMatchObject({ code, message: expect.stringContaining(words) });
  }
});

test("a file whose codes were written wrongly is refused", async () => {
  const { data } = (await compress(original, { maxSupportVectors: 5 })).model;
  const { quantized } = data.function;
  const faults = [
    { terms: quantized.terms.map((term) => term + 1) },
    { vectors: { ...quantized.vectors, codes: quantized.vectors.codes.slice(1) } },
    { coefficients: { ...quantized.coefficients, steps: new Float32Array(0) } },
    { coefficients: { codes: 1e9 } },
  ];
  for (const fault of faults) {
    const bytes = encodeModel({
      ...data,
      function: { ...data.function, quantized: { ...quantized, ...fault } },
    });
    expect((await failureOf(() => loadModel(bytes))).code).toBe("CORRUPT_MODEL");
  }
});

test("a result that is little better than a constant is warned of, and a close one is not", async () => {
  // One vector, wherever it moves, cannot follow a saddle.
  const { x } = noisyRows({ rows: 1500, cols: 6 });
  const targets = x.map(([a, b]) => 4 * a * b);
  const y = targets.map(Math.sign);
  for (const model of [await trainClassifier(x, y), await trainRegressor(x, targets)]) {
    const [poor, close] = [
      await compress(model, { maxSupportVectors: 1, data: x }),
      await compress(model, { maxSupportVectors: 100, data: x }),
    ];
    expect(poor.warnings).toEqual([expect.stringContaining("agrees little")]);
    expect(close.warnings).toEqual([]);
  }
});
