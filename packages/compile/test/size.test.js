import { gzipSync } from "node:zlib";
import { compile, trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { FIXTURES, importCompiled } from "../../../testing/compiled.js";
import { agreement, failureOf, noisyRows } from "../../../testing/data.js";

const { x, y } = noisyRows({ rows: 700, cols: 16, density: 0.6 });
const large = await trainClassifier(x, y);

const sizeOf = ({ code, wasm }) => gzipSync(code).length + (wasm ? gzipSync(wasm).length : 0);

test.for(Object.keys(FIXTURES))("the code of the saved %s is within its limit", async (name) => {
  const { model } = await FIXTURES[name]();
  const { code, codeBytes } = await compile(model);
  const limit = model.data.encoding ? 8000 : 3000;
  expect(codeBytes).toBeLessThanOrEqual(limit);
  // The same by a rule that knows nothing of how the module was made.
  const withoutArrays = code.replace(/\("[A-Za-z0-9+/]{8,}=*"/g, '(""');
  expect(gzipSync(withoutArrays).length).toBeLessThanOrEqual(limit);
});

test("two classes in SIMD, with the fallback, take under 3 KB of code, and records with all kinds under 8", async () => {
  const { code, codeBytes } = await compile(large);
  expect(code).toContain("WebAssembly");
  expect(codeBytes).toBeLessThanOrEqual(3000);
  const { model } = await FIXTURES.records();
  expect((await compile(model, { simd: true })).codeBytes).toBeLessThanOrEqual(8000);
});

test("a module holds only what its model needs", async () => {
  const codeOf = async (name) => (await compile((await FIXTURES[name]()).model)).code;
  for (const [sign, user, other] of [
    ["NFKC", "records", "two-classes"],
    ["maxCharacters", "text", "records"],
    ["slopes", "calibrated", "one-vs-rest"],
    ["lazy fit", "fast-local-lazy", "fast-local"],
  ]) {
    expect(await codeOf(user)).toContain(sign);
    expect(await codeOf(other)).not.toContain(sign);
  }
});

test.for([
  [4000, "any"],
  [4500, "workerd"],
])("a limit of %i bytes for %s is kept, and mostly used", async ([maxBytes, runtime]) => {
  const result = await compile(large, { maxBytes, runtime, simd: runtime !== "any", data: x });
  expect(sizeOf(result)).toBeLessThanOrEqual(maxBytes);
  expect(sizeOf(result)).toBeGreaterThan(0.8 * maxBytes);
  expect(Math.abs(result.bytes - sizeOf(result))).toBeLessThan(0.01 * maxBytes);
  const { module } = await importCompiled(result.model);
  // A constant answer agrees on about half.
  expect(agreement(x.map(module.predict), large.predict(x))).toBeGreaterThan(0.93);
});

test("a model of text is fitted to a limit too", async () => {
  const texts = x
    .slice(0, 60)
    .map((row) => row.map((value, k) => `w${k}x${Math.round(9 * value)}`).join(" "));
  const model = await trainClassifier(texts, y.slice(0, 60));
  const whole = await compile(model);
  const maxBytes = Math.round((whole.bytes + whole.codeBytes) / 2);
  const { compression, ...result } = await compile(model, { maxBytes, data: texts });
  expect(sizeOf(result)).toBeLessThanOrEqual(maxBytes);
  expect(compression.bytes).toBeLessThan(compression.originalBytes);
});

test("a model that fits is left as it is, and a limit that none meets names one that works", async () => {
  expect(await compile(large, { maxBytes: 1e6 })).toMatchObject({
    model: large,
    compression: undefined,
  });
  const { model } = await FIXTURES["two-classes"]();
  const error = await failureOf(() => compile(model, { maxBytes: 1000 }));
  expect(error.code).toBe("INFEASIBLE");
  const maxBytes = Number(/needs (\d+) bytes/.exec(error.message)[1]);
  expect(sizeOf(await compile(model, { maxBytes }))).toBeLessThanOrEqual(maxBytes);
});

test.for([
  [{ maxbytes: 1 }, /Did you mean "maxBytes"/],
  [{ runtime: "node" }, /runtime must be "any" or/],
  [{ data: [[1]] }, /data is for compression/],
  [{ strict: "no" }, /strict must be a boolean/],
])("the options %j are refused", async ([options, message]) => {
  await expect(compile(large, options)).rejects.toThrow(message);
});
