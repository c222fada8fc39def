import { fileURLToPath } from "node:url";
import {
  agreeOnExtras,
  extraKernels,
  namesakesOfExtras,
  openKernel,
  withCentring,
} from "@maxmargin/core/internal";
import { allPoints, kernelValue, rowsOf } from "@maxmargin/core/kit";
import { kernelChecks } from "@maxmargin/core/testing";
import {
  calibrate,
  compress,
  createLearner,
  crossValidate,
  defineFormulaKernel,
  defineKernel,
  loadLearner,
  loadModel,
  registry,
  sumKernel,
  sumOverFeatures,
  trainClassifier,
  tune,
  withThreshold,
} from "@maxmargin/sdk";
import { loadModel as loadToPredict } from "@maxmargin/sdk/predict";
import { wasm } from "@maxmargin/wasm-kernels";
import { describe, expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { failureOf, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { runScikitLearn } from "../../../testing/programs.js";
import { toDataset } from "../../core/src/base/input.ts";
import { encodeModel } from "../../core/src/model/model-file.ts";

const SCRIPT = fileURLToPath(new URL("kernels.py", import.meta.url));
const sample = noisyRows({ rows: 60, cols: 6, density: 0.7 });
const { y } = sample;
// Counts with some zeros, but no row of them.
const x = sample.x.map((row, i) => row.map((value, k) => (k === i % 6 ? 1 : Math.max(0, value))));
const bits = x.map((row) => row.map((value) => Number(value > 0)));

const about = { name: "own", description: "A kernel of a user's.", options: {} };
const WIDTH = { description: "Its reach.", type: "number", exclusiveMinimum: 0, default: 1 };
const formula = (text, more) => defineFormulaKernel({ ...about, formula: text, ...more });
const cauchy = defineKernel({
  ...about,
  options: { width: WIDTH },
  create: ({ width }) => ({ measure: "squared-distance", value: (m) => 1 / (1 + m / width) }),
});

describe("against scikit-learn", () => {
  let reference;
  test.for([
    ...[0.5, 1.5, 2.5].map((nu) => [`matern ${nu}`, { name: "matern", nu, lengthScale: 1.5 }]),
    ["cosine", "cosine"],
    ["chi-squared", "chi-squared:gamma=0.5"],
    ["intersection", "intersection"],
    ["tanimoto", "tanimoto", bits],
    ["rational", formula("(1 + squaredDistance / 3) ^ -1.5")],
    ["sum", "sum:kernels=[rbf,linear],columns=[[0..2],[5,3]],weights=[2,1]"],
    ["product", { name: "product", kernels: ["chi-squared", "cosine"], columns: [["2..5"], "*"] }],
  ])(
    "%s has its values and its model, and loads with no plugin",
    async ([name, kernel, rows = x], context) => {
      reference ??= JSON.parse(
        runScikitLearn(context, [SCRIPT], { input: JSON.stringify({ x, y }) }),
      );
      const { values, decisions } = reference[name];
      const model = await trainClassifier(rows, y, { kernel, tolerance: 1e-7 });
      const own = await openKernel(model.data, registry, 6);
      const views = rowsOf(toDataset(rows).features);
      const found = views.flatMap((a) => views.map((b) => kernelValue(own, a, b)));
      expect(largestDifference(found, values)).toBeLessThan(1e-12);
      for (const backend of ["wasm", "js"]) {
        const loaded = await loadToPredict(model.toBytes(), { backend });
        expect(largestDifference(loaded.decision(rows), decisions)).toBeLessThan(1e-4);
      }
      const rough = await loadToPredict(
        (await trainClassifier(toSparse(rows), y, { kernel })).toBytes(),
      );
      expect(largestDifference(rough.decision(rows), decisions)).toBeLessThan(2e-2);
    },
  );
});

for (const make of extraKernels)
  describeChecks(make().name, kernelChecks(make, { registry, backend: "wasm" }));

describe("in SIMD", () => {
  const wide = noisyRows({ rows: 70, cols: 400, density: 0.02 }).x;
  const counts = noisyRows({ rows: 70, cols: 150 }).x;
  const SHAPES = {
    "an inverted index": wide.map((row) => row.map(Math.abs)),
    "panels in two passes": counts.map((row) =>
      [...row, ...row].map((value) => Math.abs(value) / 9),
    ),
    integers: counts.map((row) => row.map((value) => Math.round(9 * Math.abs(value)) / 16)),
  };
  const KERNELS = ["matern:nu=2.5", "tanimoto", "chi-squared:gamma=0.1", "intersection", "product"];

  test.for(Object.keys(SHAPES))(
    "each kernel has the values of its definition, in %s",
    async (shape) => {
      const rows = SHAPES[shape];
      const labels = rows.map((_, row) => row % 3);
      const { features } = toDataset(toSparse(rows));
      const backend = withCentring(await wasm().open({ warn() {} }, {}));
      for (const choice of KERNELS) {
        const model = await trainClassifier(rows, labels, { kernel: choice });
        const kernel = await openKernel(model.data, registry, features.cols);
        const views = rowsOf(features);
        const expected = views.flatMap((a) => views.map((b) => kernelValue(kernel, a, b)));
        for (const [precision, share] of Object.entries({ float32: 1e-5, float64: 1e-13 })) {
          const packed = (await backend.evaluator(kernel, features, precision)).pack(
            allPoints(features),
          );
          const block = views.map(() => new Float64Array(views.length));
          await packed.block(allPoints(features), block);
          const error = largestDifference(
            block.flatMap((values) => [...values]),
            expected,
          );
          expect(error, `${choice} ${precision}`).toBeLessThan(share * Math.max(...expected));
        }
        const plain = await loadModel(model.toBytes(), { backend: "js" });
        expect(largestDifference(model.decision(rows), plain.decision(rows))).toBeLessThan(1e-3);
      }
    },
  );

  test.for([
    ["exp(-dot)", (m) => Math.exp(-m)],
    ["log(abs(dot) + 1e-30)", (m) => Math.log(Math.abs(m) + 1e-30)],
    ["abs(dot) ^ 0.1", (m) => Math.abs(m) ** 0.1],
    ["tanh(dot) + 2 ^ -min(abs(dot), 3)", (m) => Math.tanh(m) + 2 ** -Math.min(Math.abs(m), 3)],
    [
      "-dot ^ 2 / 4 - -3 * dot ** 3 / (1 + dot * dot)",
      (m) => -(m ** 2) / 4 + (3 * m ** 3) / (1 + m * m),
    ],
    ["dot / dot + 2 ^ 3 ^ 2", (m) => (m === 0 ? 512 : 513)],
    ["sqrt(dot)", Math.sqrt],
    ["7", () => 7],
  ])(
    "%s is what JavaScript makes of it, from tiny measures to huge ones",
    async ([text, value]) => {
      const measures = [0, 1e-20, 1e-5, 0.3, 0.71, 1, 1.42, 30, 500, 1e4, 1e30].flatMap((m) => [
        m,
        -m,
      ]);
      const kernel = formula(text)().create({});
      const { features } = toDataset(measures.map((m) => [m]));
      const evaluator = await (await wasm().open({ warn() {} }, {})).evaluator(
        kernel,
        features,
        "float64",
      );
      const found = new Float64Array(measures.length);
      evaluator.pack(allPoints(features)).block(allPoints(toDataset([[1]]).features), [found]);
      measures.forEach((m, k) => {
        for (const own of [found[k], kernel.value(m)]) {
          if (!Number.isFinite(value(m))) expect(own).toBe(value(m));
          else
            expect(Math.abs(own - value(m))).toBeLessThanOrEqual(
              1e-12 * Math.max(1e-3, Math.abs(value(m))),
            );
        }
      });
    },
  );

  test("a row far from all vectors gets the bias, where float32 would overflow", async () => {
    const model = await trainClassifier(x, y, { kernel: "matern:nu=2.5" });
    const far = [1e10, 1e17, 1e25].map((size) => Array(6).fill(size));
    expect([...model.decision(far)]).toEqual(Array(3).fill(model.data.function.biases[0]));
  });
});

describe("a formula", () => {
  const gamma = {
    description: "Its factor.",
    anyOf: [{ type: "number" }, { enum: ["scale"] }],
    default: "scale",
  };

  test.for(["exp(-gamma * squaredDistance)", "exp(-(distance ^ 2) * 2 * gamma / 2)"])(
    "%s is the RBF kernel to the last bit, with gamma from the data",
    async (text) => {
      const own = await trainClassifier(x, y, { kernel: formula(text, { options: { gamma } }) });
      const builtIn = await trainClassifier(x, y);
      expect(own.data.kernel).toEqual({ ...builtIn.data.kernel, name: "own" });
      expect((await loadModel(own.toBytes())).decision(x)).toEqual(builtIn.decision(x));
    },
  );

  test.for([
    ["exp(-gama * dot)", 'has "gama" in the place of one of'],
    ["constructor(dot)", "calls constructor"],
    ["dot + toString", 'has "toString"'],
    ["(dot", 'lacks ")"'],
    ["min(dot)", 'lacks ","'],
    ["2 dot", "lacks an operator"],
    ["dot *", "ends too soon"],
    ["dot + manhattanDistance", "cannot use both"],
    ["dot + 1 / 0", "is Infinity"],
    [Array.from({ length: 40 }, (_, k) => `dot^${k + 2}`).join("+"), "more than 64 steps"],
    ["(".repeat(5000), "at most 1000 characters"],
    ["dot + normX", "must be symmetric"],
    ["log(-1 - dot)", "gives NaN"],
  ])("is refused with the cause: %s", async ([text, words]) => {
    const error = await failureOf(() => trainClassifier(x, y, { kernel: formula(text) }));
    expect(error).toMatchObject({
      code: "INVALID_PLUGIN",
      message: expect.stringContaining(words),
    });
  });

  const dot = { measure: "dot", steps: [["measure"]] };
  const part = { kernel: { name: "linear" }, weight: 1 };
  const nested = (depth) =>
    depth === 0 ? dot : { operator: "sum", parts: [{ ...part, kernelData: nested(depth - 1) }] };

  test.for([
    null,
    { ...dot, measure: "constructor" },
    ...[
      [],
      [["+", 0, 0]],
      [1, ["+", 0]],
      [1, ["toString", 0]],
      [1, [["exp"], 0]],
      ["1"],
      [0.5, ["^", 0, 0]],
    ].map((steps) => ({ ...dot, steps })),
    { ...dot, steps: Array(65).fill(1) },
    { operator: "sum", parts: [] },
    { operator: "sum", parts: [{ ...part, features: [[0, 7]] }] },
    {
      operator: "sum",
      parts: [
        {
          ...part,
          features: [
            [3, 4],
            [0, 1],
          ],
        },
      ],
    },
    { operator: "sum", parts: [{ ...part, kernel: { name: "precomputed" } }] },
    nested(9),
  ])("in a file is held to its limits: %j", async (kernelData) => {
    const { data } = await trainClassifier(x, y, { kernel: "cosine" });
    const error = await failureOf(() => loadToPredict(encodeModel({ ...data, kernelData })));
    expect(error.code).toBe("CORRUPT_MODEL");
  });
});

test("a batch hook takes the place of value, for a measure and for two rows", async () => {
  const expected = (await trainClassifier(x, y, { kernel: cauchy })).decision(x);
  const distance = (a, b) => sumOverFeatures(a, b, (p, q) => (p - q) ** 2);
  const value = (m) => 1 / (1 + m);
  let calls = 0;
  for (const made of [
    { measure: "squared-distance", value, batch: (all) => all.set(all.map(value), 0 * calls++) },
    {
      measure: "rows",
      value: (a, b) => value(distance(a, b)),
      batch: (rows, other, out) =>
        out.set(
          rows.map((row) => value(distance(row, other))),
          0 * calls++,
        ),
    },
  ]) {
    const model = await trainClassifier(x, y, {
      kernel: defineKernel({ ...about, create: () => made }),
    });
    calls = 0;
    expect(largestDifference(model.decision(x), expected)).toBeLessThan(1e-2);
    expect(calls).toBe(x.length);
    const wrong = defineKernel({ ...about, create: () => ({ ...made, batch() {} }) });
    const check = kernelChecks(wrong).find(({ name }) => name.includes("batch"));
    await expect(check.run()).rejects.toThrow("the batch");
  }
});

describe("a kernel of counts", () => {
  const records = x.map((row, i) => ({
    age: 20 + ((7 * i) % 23),
    a: row[0],
    b: row[1],
    c: row[2],
  }));

  test("is never scaled, and refuses a negative feature at once", async () => {
    const model = await trainClassifier(records, y, { kernel: "chi-squared" });
    expect(model.data.scaling).toBeUndefined();
    expect(() => model.predictOne({ ...records[0], a: -1 })).toThrow("at least 0");
    const scaled = await failureOf(() =>
      trainClassifier(x, y, { kernel: "intersection", scale: true }),
    );
    expect(scaled.code).toBe("INVALID_OPTION");
    const signed = await failureOf(() => trainClassifier(sample.x, y, { kernel: "intersection" }));
    expect(signed.code).toBe("INVALID_DATA");
  });

  test("in a sum keeps its own columns unscaled, which it names", async () => {
    const kernel = sumKernel({
      kernels: ["rbf", "intersection"],
      columns: [["age"], ["a", "b", "c"]],
    });
    const { data } = await trainClassifier(records, y, { kernel });
    const age = data.encoding.columns.findIndex(({ name }) => name === "age");
    expect([...data.scaling.columns]).toEqual([age]);
    expect(data.kernel.kernels[0].gamma).toBeCloseTo(1, 9);
    expect(data.kernel.columns[0]).toEqual([age]);
    expect((await crossValidate(records, y, { kernel })).scores).toHaveLength(5);
  });
});

test.for([
  [{ columns: [[0]] }, "INVALID_OPTION", "each of the 2 kernels"],
  [{ columns: [[6], [0]] }, "INVALID_OPTION", "from 0 to 5"],
  [{ columns: [["age"], [0]] }, "INVALID_OPTION", "by number"],
  [{ columns: [[], [0]] }, "INVALID_OPTION", "columns[0].length"],
  [{ weights: [1, -1] }, "INVALID_OPTION", "weights[1]"],
  [{ kernels: [] }, "INVALID_OPTION", "kernels.length"],
  [{ kernels: ["rbg"] }, "UNKNOWN_PLUGIN", 'Did you mean "rbf"'],
  [{ kernels: ["precomputed"] }, "UNSUPPORTED", "precomputed"],
])("a sum with %j is refused", async ([options, code, words]) => {
  const error = await failureOf(() =>
    trainClassifier(x, y, { kernel: { name: "sum", ...options } }),
  );
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
});

test("a sum within a product may hold a plugin, and then needs only that one to load", async () => {
  const inner = sumKernel({ kernels: [cauchy({ width: 2 }), "linear"], columns: [[0], [1]] });
  const kernel = { name: "product", kernels: [inner, "rbf:gamma=0.1"], columns: [[1, 4], "*"] };
  const model = await trainClassifier(x, y, { kernel, tolerance: 1e-7 });
  const distance = (a, b) => a.reduce((total, value, k) => total + (value - b[k]) ** 2, 0);
  const gram = x.map((a) =>
    x.map(
      (b) => (1 / (1 + (a[1] - b[1]) ** 2 / 2) + a[4] * b[4]) * Math.exp(-0.1 * distance(a, b)),
    ),
  );
  const expected = await trainClassifier(gram, y, { kernel: "precomputed", tolerance: 1e-7 });
  const loaded = await loadToPredict(model.toBytes(), { kernels: [cauchy] });
  expect(largestDifference(loaded.decision(x), expected.decision(gram))).toBeLessThan(1e-5);
  expect((await failureOf(() => loadToPredict(model.toBytes()))).message).toContain('kernel "own"');
});

describe("a plugin with the name of a newer built-in kernel", () => {
  const own = { ...cauchy(), name: "matern" };
  const wider = registry.with(own);

  test("registers, and neither takes the other's models", async () => {
    const mine = await trainClassifier(x, y, { registry: wider, kernel: "matern" });
    expect(mine.decision(x)).toEqual((await trainClassifier(x, y, { kernel: cauchy })).decision(x));
    expect((await failureOf(() => loadModel(mine.toBytes()))).code).toBe("UNKNOWN_PLUGIN");
    for (const model of [mine, await trainClassifier(x, y, { kernel: "matern" })]) {
      const loaded = await loadModel(model.toBytes(), { registry: wider });
      expect(loaded.decision(x)).toEqual(model.decision(x));
    }
    expect(() => wider.with(own)).toThrow("already registered");
  });

  test("means to a worker what it means to the sender", async () => {
    const namesakes = namesakesOfExtras([own, cauchy(), sumKernel()]);
    expect(namesakes).toEqual(["matern"]);
    expect((await failureOf(() => agreeOnExtras(registry, namesakes))).code).toBe("UNKNOWN_PLUGIN");
    const optionsOf = async (names) =>
      (await agreeOnExtras(wider, names)).validate("kernel", "matern");
    expect(await optionsOf(namesakes)).toHaveProperty("width");
    expect(await optionsOf([])).toHaveProperty("nu");
  });

  test.for([own, "matern", "sum:kernels=[rbf,cosine],columns=[[0..2],*]"])(
    "nor the other's learners: %s",
    async (kernel) => {
      const learner = await createLearner({ kernel });
      await learner.learnFrom(x.map((row, i) => ({ x: row, y: y[i] })));
      const expected = (await learner.model()).decision(x);
      const resumed = await loadLearner(await learner.toBytes(), { registry: wider });
      const loaded = await loadModel((await resumed.model()).toBytes(), { registry: wider });
      expect(loaded.decision(x)).toEqual(expected);
    },
  );
});

test("compress, calibrate and withThreshold keep the kernel of a trained or a loaded model", async () => {
  const trained = await trainClassifier(x, y, { kernel: cauchy({ width: 2 }) });
  for (const model of [trained, await loadToPredict(trained.toBytes(), { kernels: [cauchy] })]) {
    const calibrated = await calibrate(model, x, y);
    expect(calibrated.decision(x)).toEqual(model.decision(x));
    const moved = await withThreshold(model, x, y, "kkt");
    expect(largestDifference(moved.decision(x), model.decision(x))).toBeLessThan(0.05);
    const small = await compress(calibrated, { maxSupportVectors: 20 });
    expect(small.model.data.kernel).toEqual({ name: "own", width: 2 });
    expect(small.supportVectors).toBeLessThanOrEqual(20);
  }
  const summed = await loadModel((await trainClassifier(x, y, { kernel: "sum" })).toBytes());
  expect((await compress(summed, { maxSupportVectors: 20 })).agreement).toBeGreaterThan(0.8);
});

describe("tune", () => {
  const tried = ({ trials }, name) => new Set(trials.map(({ candidate }) => candidate[name]));
  const search = (kernel) => tune(x, y, { kernel, C: 1, folds: 2 });
  const ranged = (ranges) =>
    formula("1 / (1 + squaredDistance / width)", { options: { width: WIDTH }, ranges });

  test("searches the ranges that a kernel declares, but for options that are set", async () => {
    const make = ranged({ width: [0.5, 2] });
    expect(tried(await search(make), "kernel.width")).toEqual(new Set([0.5, 2]));
    expect((await search(make({ width: 1 }))).best).toEqual({});
    expect(tried(await search("matern"), "kernel.lengthScale").size).toBe(7);
    const counted = await tune(
      x.map((row) => row.map((value) => 9 * value)),
      y,
      { kernel: "chi-squared", C: 1 },
    );
    expect([tried(counted, "gamma").size, counted.model.data.scaling]).toEqual([7, undefined]);
  });

  test("reaches into the parts of a sum", async () => {
    const found = await search("sum:kernels=[rbf,matern,[laplacian:gamma=1]]");
    expect(Object.keys(found.best)).toEqual([
      "kernel.kernels.0.gamma",
      "kernel.kernels.1.lengthScale",
    ]);
    expect(found.trials).toHaveLength(9);
    expect(found.model.data.kernel.kernels[0].gamma).toBe(found.best["kernel.kernels.0.gamma"]);
  });

  test("says so if a kernel declares none, and refuses ranges for an option that it lacks", async () => {
    expect((await search(cauchy)).warnings.join()).toMatch(/declares no ranges.*width/);
    expect((await search("polynomial:gamma=1")).warnings.join()).not.toMatch(/ranges/);
    expect((await failureOf(() => search(ranged({ widht: [1] })))).code).toBe("INVALID_PLUGIN");
  });
});

test("the stored form of formulas and sums keeps its meaning, as every later release must", async () => {
  const { data } = await trainClassifier(x, y, { kernel: "cosine" });
  const steps = [["measure"], ["xx"], ["zz"], ["+", 1, 2], ["/", 0, 3], 2, ["^", 4, 5]];
  const parts = [
    {
      kernel: { name: "gone" },
      kernelData: { measure: "dot", steps },
      weight: 3,
      features: [[0, 2]],
    },
    { kernel: { name: "linear" }, weight: 0.5 },
  ];
  const bytes = encodeModel({
    ...data,
    kernel: { name: "sum" },
    kernelData: { operator: "sum", parts },
  });
  const kernel = await openKernel((await loadToPredict(bytes)).data, registry, 6);
  const [a, b] = rowsOf(
    toDataset([
      [1, 2, 0, 0, 0, 1],
      [3, 1, 0, 0, 0, 4],
    ]).features,
  );
  expect(kernelValue(kernel, a, b)).toBeCloseTo(3 * (5 / 15) ** 2 + 0.5 * 9, 14);
  expect(new TextDecoder().decode(bytes)).toContain('"version":"2"');
});
