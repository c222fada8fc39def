import { trainClassifier } from "@maxmargin/sdk";
import { loadModel } from "@maxmargin/sdk/predict";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";

const { x, y } = noisyRows({ rows: 900, cols: 30, density: 0.6 });
const rows = x.slice(0, 20);
const bytes = (await trainClassifier(x, y)).toBytes();

test("a model's arrays all lie in one copy of the file's, which the caller may then reuse", async () => {
  const own = bytes.slice();
  const model = await loadModel(own);
  own.fill(0);
  const { vectors, terms, coefficients } = model.data.function;
  const buffers = new Set([vectors.data, terms, coefficients].map((array) => array.buffer));
  expect(buffers.size).toBe(1);
  expect(terms.buffer.byteLength).toBeLessThan(bytes.length);
  expect(model.toBytes()).toEqual(bytes);
});

test.for(["wasm", "js"])("%s finds one changed bit in a large file", async (backend) => {
  expect(bytes.length).toBeGreaterThan(100_000);
  expect((await loadModel(bytes, { backend })).backend).toBe(backend);
  for (const position of [10_000, 70_001, bytes.length - 1]) {
    const altered = bytes.with(position, bytes[position] ^ 1);
    expect((await failureOf(() => loadModel(altered, { backend }))).message).toContain("checksum");
  }
});

test.for([
  ["dense", "rbf", x],
  ["sparse", "rbf", toSparse(x)],
  ["sparse", "laplacian", toSparse(x)],
  ["float32", "polynomial", { data: Float32Array.from(x.flat()), rows: 900, cols: 30 }],
])(
  "%s vectors that load in several slices give JavaScript's %s values",
  async ([, kernel, input]) => {
    const file = (await trainClassifier(input, y, { kernel })).toBytes();
    const [fast, plain] = [await loadModel(file), await loadModel(file, { backend: "js" })];
    expect(fast.report.supportVectors).toBeGreaterThan(300);
    expect(largestDifference(fast.decision(rows), plain.decision(rows))).toBeLessThan(1e-4);
  },
);
