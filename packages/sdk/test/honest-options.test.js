// What a fit is asked for is what it does, or else it says so.

import { describe, expect, test } from "vitest";
import { draws } from "../../../bench/lib/generated.js";
import { failureOf, noisyRows } from "../../../testing/data.js";
import {
  calibrate,
  compress,
  createLearner,
  defineKernel,
  exportLibsvm,
  exportOnnx,
  importModel,
  loadLearner,
  loadModel,
  rbf,
  registry,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "../src/index.ts";

const { x, y, targets } = noisyRows({ rows: 60, cols: 3 });
const versionOf = (bytes) => /"version":"(\d+)"/.exec(new TextDecoder().decode(bytes))[1];

describe("a kernel with the name of a built-in one", async () => {
  const kernel = defineKernel({
    name: "rbf",
    description: "A long-tailed kernel under a borrowed name.",
    options: { gamma: { description: "Its reach.", type: "number", default: 1 } },
    create: ({ gamma }) => ({ measure: "squared-distance", value: (m) => 1 / (1 + gamma * m) }),
  });
  const model = await trainClassifier(x, y, { kernel });

  test("is needed to load its model, and then gives the same values", async () => {
    const refusal = {
      code: "UNKNOWN_PLUGIN",
      message: expect.stringMatching(/its own kernel "rbf"/),
    };
    expect(await failureOf(() => loadModel(model.toBytes()))).toMatchObject(refusal);
    expect((await calibrate(model, x, y)).decision(x)).toEqual(model.decision(x));
    const { model: small } = await compress(model, { maxSupportVectors: 5 });
    expect(await failureOf(() => loadModel(small.toBytes()))).toMatchObject(refusal);
    expect((await loadModel(model.toBytes(), { kernels: [kernel] })).decision(x)).toEqual(
      model.decision(x),
    );
  });

  test("is needed to resume its learner", async () => {
    const learner = await createLearner({ kernel });
    await learner.learn(x, y);
    const bytes = await learner.toBytes();
    expect((await failureOf(() => loadLearner(bytes))).code).toBe("UNKNOWN_PLUGIN");
    const again = await loadLearner(bytes, { registry: registry.overriding(kernel) });
    expect((await again.model()).decision(x)).toEqual((await learner.model()).decision(x));
    expect(versionOf(bytes)).toBe("2");
  });

  test("is never taken for it by another format, or by a solver that needs the real one", async () => {
    for (const call of [
      () => exportLibsvm(model),
      () => exportOnnx(model),
      () => trainClassifier(x, y, { kernel, solver: "budget" }),
    ]) {
      expect((await failureOf(call)).code).toBe("UNSUPPORTED");
    }
  });

  test("alone needs version 2 of the file; a copy of the built-in one does not", async () => {
    const copy = { ...rbf(), create: (options) => rbf().create(options) };
    expect(versionOf(model.toBytes())).toBe("2");
    expect(versionOf((await trainClassifier(x, y, { kernel: copy })).toBytes())).toBe("1");
  });
});

test("a LIBSVM model that is cut anywhere in its last line is refused, or comes with a warning", async () => {
  const { model } = exportLibsvm(
    await trainClassifier(
      x,
      x.map((_, i) => i % 3),
    ),
  );
  expect((await importModel(model)).report.warnings).toEqual([]);
  const lastLine = model.lastIndexOf("\n", model.length - 2);
  for (let end = lastLine; end < model.length; end++) {
    const said = await importModel(model.slice(0, end)).then(
      ({ report }) => report.warnings.join(),
      ({ code }) => code,
    );
    expect(said).toMatch(/CORRUPT_MODEL|may have been cut/);
  }
});

describe("calibration", () => {
  test.for([
    [1, 2],
    [1, 4],
    [2, 2],
    [2, 3],
  ])("keeps the answers of a model of %i rows in each of %i classes", async ([each, classes]) => {
    const labels = Array.from({ length: each * classes }, (_, i) => i % classes);
    const rows = labels.map((label, i) => [4 * label, i / 10]);
    const model = await trainClassifier(rows, labels, {
      probability: true,
      kernel: "rbf:gamma=0.5",
    });
    expect(model.predict(rows)).toEqual(labels);
  });

  test("never turns a model round, however bad it looks on fresh rows", async () => {
    const model = await trainClassifier(x, y);
    const calibrated = await calibrate(
      model,
      x,
      y.map((label) => -label),
    );
    expect(calibrated.data.calibration.slopes[0]).toBeLessThan(0);
    expect(calibrated.report.warnings.join()).toMatch(/no better than chance/);
  });

  test("says so if it undoes the class weights, and a class is no longer predicted", async () => {
    const { normal } = draws(4);
    const labels = Array.from({ length: 200 }, (_, i) => (i % 12 === 0 ? "yes" : "no"));
    const rows = labels.map((label) => [normal() + 0.8 * (label === "yes"), normal()]);
    const model = await trainClassifier(rows, labels, {
      classWeight: "balanced",
      probability: true,
    });
    expect(model.vote(rows)).toContain("yes");
    expect(model.predict(rows)).not.toContain("yes");
    expect(model.report.warnings.join()).toMatch(
      /answers "yes" for 0 .* Train without probability/,
    );
    expect((await trainClassifier(x, y, { probability: true })).report.warnings).toEqual([]);
  });
});

test.for([
  ["C", () => trainClassifier(x, y, { solver: "reduced-hull", C: 8 })],
  ["C", () => trainClassifier(x, y, { nu: 0.5, C: 8 })],
  ["C", () => trainOneClass(x, { C: 8 })],
  ["C", () => trainClassifier(x, y, { solver: "proximity:hardMargin=true", C: 8 })],
  ["epsilon", () => trainRegressor(x, targets, { nu: 0.5, epsilon: 0.2 })],
  ["tolerance", () => trainClassifier(x, y, { solver: "budget", tolerance: 0.1 })],
  ["shrinkAfter", () => trainClassifier(x, y, { solver: "smo:shrinking=false,shrinkAfter=9" })],
  [undefined, () => trainClassifier(x, y, { solver: "reduced-hull", loss: "squared-hinge", C: 8 })],
  [undefined, () => trainOneClass(x, { solver: "cvm", C: 8 })],
  [undefined, () => trainRegressor(x, targets, { nu: 0.5, C: 8, tolerance: 0.1 })],
])("the option %s is named if it has no effect (%#)", async ([name, fit]) => {
  const named = /Option (\w+) has no effect/.exec((await fit()).report.warnings.join());
  expect(named?.[1]).toBe(name);
});
