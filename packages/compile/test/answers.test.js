import { compress, trainClassifier, trainOneClass } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import {
  answersOfLoaded,
  expectSameAnswers,
  FIXTURES,
  importCompiled,
  randomCase,
} from "../../../testing/compiled.js";
import { noisyRows } from "../../../testing/data.js";
import { answersOfModule } from "../../../testing/module-answers.js";

async function expectFaithful({ model, rows }, options) {
  const compiled = await importCompiled(model, options);
  expectSameAnswers(answersOfModule(compiled.module, rows), await answersOfLoaded(model, rows));
  return compiled;
}

test.for(Object.keys(FIXTURES))("the saved %s answers as when it is loaded", async (name) => {
  const saved = await FIXTURES[name]();
  const { code, module } = await expectFaithful(saved);
  expect(code).not.toMatch(/\bimport\b|WebAssembly|\beval\b|\bFunction\b/);
  expect(module.classes).toEqual(saved.model.classes);
  await expectFaithful(saved, { simd: true });
});

test.for(Array.from({ length: 30 }, (_, seed) => seed))(
  "random model %i answers as when it is loaded, in JavaScript and in SIMD",
  async (seed) => {
    const made = await randomCase(seed);
    const plain = await expectFaithful(made, { simd: false });
    expect(plain.module.about.backend).toBe("js");
    const { code, module } = await expectFaithful(made, { simd: true });
    expect(module.about.backend).toBe(code.includes("WebAssembly") ? "wasm" : "js");
  },
);

test("a large model is in SIMD by default, and a small one in JavaScript", async () => {
  const { x, y } = noisyRows({ rows: 700, cols: 20, density: 0.6 });
  const large = await trainClassifier(x, y);
  const small = (await compress(large, { maxSupportVectors: 50 })).model;
  const rows = x.slice(0, 50);
  expect((await expectFaithful({ model: large, rows })).module.about.backend).toBe("wasm");
  expect((await expectFaithful({ model: small, rows })).module.about.backend).toBe("js");
});

test("a model of a billion features takes sparse rows, and stays small", async () => {
  const indices = [3, 5e8, 3, 999_999_999, 7, 5e8, 7, 999_999_999];
  const x = { data: [1, 2, 1, -2, 2, 1, 1, -1], indices, indptr: [0, 2, 4, 6, 8], cols: 1e9 };
  const query = { data: [0.5, 1, 4], indices: [3, 5e8, 1e9 + 1], indptr: [0, 3], cols: 1e9 + 2 };
  for (const kernel of ["linear", "rbf:gamma=0.1", "laplacian:gamma=0.1"]) {
    const model = await trainClassifier(x, [1, 0, 1, 0], { kernel, scale: true });
    const { module, bytes } = await importCompiled(model);
    const [value] = module.decision({ indices: query.indices, values: query.data });
    expect(value).toBeCloseTo(model.decision(query)[0], 5);
    expect(bytes).toBeLessThan(4000);
    expect(() => module.predict({ indices: [5, 3], values: [1, 1] })).toThrow("rising indices");
  }
});

test("dates, missing values, other spellings and a blank record are read as when loaded", async () => {
  const records = noisyRows({ rows: 60, cols: 3 }).x.map(([a, b, c]) => ({
    since: new Date(1.6e12 + 1e10 * a),
    size: b,
    plan: c > 0 ? "Gold" : "7",
  }));
  const rows = [
    { since: "2020-09-13", size: "0.5", plan: " GOLD " },
    { since: new Date(1.6e12), size: null, plan: 7 },
    { since: null, size: "NA", plan: "" },
  ];
  const model = await trainOneClass(records, { nu: 0.1, columns: { plan: "category" } });
  const { module } = await expectFaithful({ model, rows });
  expect(module.predict(rows[2])).toBe(-1);
  expect(module.decision({ SINCE: "2020-09-13", size: 0.5, plan: "gold" })).toEqual(
    module.decision(rows[0]),
  );
});

test("a later call leaves an earlier answer alone", async () => {
  const { model, rows } = await FIXTURES.calibrated();
  const { decision, probabilities } = (await importCompiled(model)).module;
  const first = [decision(rows[0]), probabilities(rows[0])];
  const copy = structuredClone(first);
  probabilities(rows[1]);
  expect(first).toEqual(copy);
});
