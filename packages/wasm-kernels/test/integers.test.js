import { laplacian, polynomial, rbf, sigmoid, toDataset } from "@maxmargin/core";
import { allPoints, createRandom } from "@maxmargin/core/kit";
import { loadModel, trainClassifier } from "@maxmargin/sdk";
import { wasm } from "@maxmargin/wasm-kernels";
import { describe, expect, test } from "vitest";
import { agreement, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { textbookKernel } from "../../../testing/optimality.js";
import { TERM } from "../src/kernels/layout.ts";
import { instantiate } from "../src/memory.ts";
import { routinesModule } from "../src/sources/routines.embedded.ts";
import { choosePacking } from "../src/training/integers.ts";
import { exactLattice } from "../src/training/lattice.ts";
import { soloMachine } from "../src/training/machine.ts";

const machine = soloMachine(instantiate(await routinesModule()));
const random = createRandom(8);
const rowsOf = (rows, cols, density, draw) =>
  Array.from({ length: rows }, () =>
    Array.from({ length: cols }, () => (random.uniform() < density ? draw() : 0)),
  );

// No size is a multiple of a word or of a band. The last rows of each have the widest measures.
const DATA = {
  "one-hot rows": [TERM.bits, [...rowsOf(150, 301, 0.04, () => 1), ...halves(301, 127, 1)]],
  "rows of 0 and 0.25": [TERM.bits, rowsOf(131, 9, 0.5, () => 0.25)],
  counts: [
    TERM.bytes,
    [...rowsOf(70, 203, 0.7, () => 1 + random.below(127)), ...halves(203, 101, 127)],
  ],
  pixels: [
    TERM.shorts,
    [...rowsOf(70, 785, 0.9, () => random.below(256)), ...halves(785, 392, 255)],
  ],
  "the longest rows": [TERM.shorts, [...rowsOf(5, 101, 1, () => 1), ...halves(101, 50, 4580)]],
  "pixels over 255": [TERM.shorts, rowsOf(70, 99, 0.9, () => random.below(256) / 255)],
  "signed steps": [
    TERM.shorts,
    rowsOf(70, 99, 1, () => (random.below(2001) - 1000) / 1000).with(0, Array(99).fill(0.001)),
  ],
};

/** Two rows with `count` equal values each, and no feature in common. */
function halves(cols, count, value) {
  const row = Array.from({ length: cols }, (_, k) => (k < count ? value : 0));
  return [row, row.toReversed()];
}

async function blockOf(settings, kernel, matrix, columns, precision = "float32") {
  const backend = await wasm().open({ threads: 1, warn() {} }, settings);
  const packed = backend.evaluator(kernel, matrix, precision).pack(allPoints(matrix));
  const block = Array.from(columns.indices, () => new Float64Array(matrix.rows));
  packed.block(columns, block);
  const sums = new Float64Array(matrix.rows).fill(1);
  packed.expand(columns, Float64Array.from(columns.indices, Math.cos), sums);
  return { block, sums };
}

describe.for(["simd", undefined])("in the variant %s", (variant) => {
  test.for(Object.entries(DATA))("kernels of %s match their definitions", async ([, [term, x]]) => {
    const scale = Math.max(...x.map((row) => row.reduce((sum, value) => sum + value * value, 0)));
    const options = { gamma: 1 / scale, coef0: 0.2, degree: 3 };
    for (const [index, make] of [rbf, polynomial, sigmoid, laplacian].entries()) {
      const { features } = toDataset(index % 2 ? toSparse(x) : x);
      const kernel = make().create(options);
      const packing = choosePacking(
        exactLattice(machine, features, "float32"),
        kernel,
        features.cols,
        "float32",
      );
      expect(packing?.term).toBe(make === laplacian && term !== TERM.bits ? undefined : term);

      const exact = textbookKernel({ name: make().name, ...options });
      const strangers = x.slice(0, 3).map((row) => row.map((value) => value * 0.7 + 0.01));
      for (const others of [x, strangers]) {
        const columns = allPoints(others === x ? features : toDataset(others).features);
        const { block, sums } = await blockOf({ variant }, kernel, features, columns);
        const expected = others.map((z) => x.map((row) => exact(row, z)));
        const expectedSums = x.map((_, r) =>
          expected.reduce((sum, line, c) => sum + Math.cos(c) * line[r], 1),
        );
        expect(
          largestDifference(
            block.flatMap((line) => [...line]),
            expected.flat(),
          ),
        ).toBeLessThan(1e-5);
        expect(largestDifference(sums, expectedSums)).toBeLessThan(1e-4);
      }
    }
  });
});

test.for([
  ["one-hot rows", () => 1],
  ["grey pixels", () => (1 + random.below(2000)) / 1000 - 1],
])("%s that were scaled to a floor of -1 cost less, and keep their kernel", async ([, draw]) => {
  const x = rowsOf(70, 200, 0.2, () => draw() + 1).map((row) => row.map((value) => value - 1));
  x[0].splice(0, 2, ...(draw() === 1 ? [1, 1] : [0, -0.999]));
  const kernel = rbf().create({ gamma: 0.01 });
  const exact = textbookKernel({ name: "rbf", gamma: 0.01 });
  const expected = x.flatMap((z) => x.map((row) => exact(row, z)));
  for (const { features } of [toDataset(x), toDataset(toSparse(x))]) {
    const { block } = await blockOf({}, kernel, features, allPoints(features));
    expect(
      largestDifference(
        block.flatMap((line) => [...line]),
        expected,
      ),
    ).toBeLessThan(1e-6);
    const [shifted, plain] = await Promise.all(
      ["exact", "never"].map(async (integers) => {
        const backend = await wasm().open({ threads: 1, warn() {} }, { integers });
        return backend.evaluator(kernel, features, "float32").cost;
      }),
    );
    expect(shifted).toBeLessThan(plain / 2);
  }
});

test("the distance of near twins far from the origin is exact in integers, and is not in floats", async () => {
  const far = Array.from({ length: 785 }, (_, k) => 255 - (k % 7));
  const { features } = toDataset([far, far.with(3, 250)]);
  const kernel = rbf().create({ gamma: 0.25 });
  const [exact, rounded] = await Promise.all(
    ["exact", "never"].map((integers) =>
      blockOf({ integers }, kernel, features, allPoints(features)),
    ),
  );
  expect(exact.block[0][1]).toBeCloseTo(Math.exp(-1), 6);
  expect(Math.abs(rounded.block[0][1] - Math.exp(-1))).toBeGreaterThan(0.01);
});

test("data that is off every lattice, or too long for 31 bits, stays in floats", () => {
  const latticeOf = (x) => exactLattice(machine, toDataset(x).features, "float32");
  expect(latticeOf([[1, 2, 3.0001]])).toBeUndefined();
  expect(latticeOf([[1, -20_000, 20_000]])).toBeUndefined();
  expect(latticeOf([[1, 23_000, 23_000]])).toBeUndefined();
  expect(latticeOf([[0, 0]])).toBeUndefined();
  expect(latticeOf([[2, 3, 0]]).step).toBe(1);
});

test.for([
  [16, 1e-3, 0.99],
  [4, 0.2, 0.95],
])(
  "%i bits alter the kernel within a bound, keep the answers, and say so",
  async ([integers, bound, share]) => {
    const { x, y } = noisyRows({ rows: 800, cols: 12 });
    const rows = x.map((row) => row.map((value) => value * Math.PI));
    const { features } = toDataset(rows.slice(0, 50));
    const kernel = rbf().create({ gamma: 0.01 });
    const [exact, lossy] = await Promise.all(
      [{}, { integers }].map((settings) =>
        blockOf(settings, kernel, features, allPoints(features)),
      ),
    );
    const difference = largestDifference(exact.block[0], lossy.block[0]);
    expect(difference).toBeGreaterThan(bound / 1000);
    expect(difference).toBeLessThan(bound);

    const [plain, rounded] = await Promise.all(
      ["wasm", `wasm:integers=${integers}`].map((backend) => trainClassifier(rows, y, { backend })),
    );
    expect(agreement(plain.predict(rows), rounded.predict(rows))).toBeGreaterThan(share);
    expect(plain.report.warnings).toEqual([]);
    expect(rounded.report.warnings.join()).toContain(`rounded to ${integers} bits`);
  },
);

describe("a large batch of zeros and ones", async () => {
  const x = rowsOf(1400, 40, 0.2, () => 1);
  const y = x.map(() => random.below(2));
  const queries = rowsOf(1100, 40, 0.2, () => 1);
  const bytes = (await trainClassifier(x, y, { C: 10, kernel: "rbf:gamma=0.1" })).toBytes();
  const errorOn = async (backend, rows) => {
    const [model, reference] = await Promise.all(
      [backend, "js"].map((each) => loadModel(bytes, { backend: each })),
    );
    return largestDifference(model.decision(rows), reference.decision(rows));
  };

  test("is predicted exactly, where floats round", async () => {
    expect(await errorOn("wasm", queries)).toBeLessThan(1e-10);
    expect(await errorOn("wasm:integers=never", queries)).toBeGreaterThan(1e-8);
  });

  test("is predicted exactly with features that training never saw", async () => {
    expect(await errorOn("wasm", toSparse(queries.map((row) => [...row, 0, 1])))).toBeLessThan(
      1e-10,
    );
  });

  test("is left to floats if one value is neither, or one row too long", async () => {
    expect(await errorOn("wasm", queries.with(7, Array(40).fill(0.5)))).toBeLessThan(1e-4);
    const wide = queries.map((row, i) => [...row, ...Array(200).fill(Number(i === 7))]);
    expect(await errorOn("wasm", toSparse(wide))).toBeLessThan(1e-4);
  });
});

test("a step or a value that only the last rows show is not missed", () => {
  const coarse = rowsOf(3000, 40, 0.5, () => 2 * (1 + random.below(9)));
  const latticeWith = (value) =>
    exactLattice(machine, toDataset([...coarse, Array(40).fill(value)]).features, "float32");
  expect(latticeWith(4).step).toBe(2);
  expect(latticeWith(0.5).step).toBe(0.5);
  expect(latticeWith(3).step).toBe(1);
  expect(latticeWith(Math.PI)).toBeUndefined();
  expect(latticeWith(60_000)).toBeUndefined();
});

describe.for([
  ["pixels", 0, () => 1 + random.below(255)],
  ["pixels above a floor", -1, () => (1 + random.below(255)) / 128],
])("a large batch of %s", async ([, floor, draw]) => {
  // Runs of four, as in a picture, make words cheaper than floats.
  const pictures = (count) =>
    rowsOf(count, 60, 0.5, () => 1).map((row) =>
      row.flatMap((isLit) => [0, 1, 2, 3].map(() => floor + (isLit ? draw() : 0))),
    );
  const [x, queries] = [pictures(400), pictures(300)];
  const y = x.map(() => random.below(2));
  const bytes = (await trainClassifier(x, y, { C: 10 })).toBytes();
  const [inWords, inFloats, reference] = await Promise.all(
    ["wasm", "wasm:integers=never", "js"].map((backend) => loadModel(bytes, { backend })),
  );

  test("is predicted in integers, as the definition has it", () => {
    expect(largestDifference(inWords.decision(queries), reference.decision(queries))).toBeLessThan(
      1e-5,
    );
    expect(inWords.decision(queries)).not.toEqual(inFloats.decision(queries));
  });

  test.for([0.3, 1e6, -40_000])("is left to floats if it holds %d", (value) => {
    const rows = queries.with(299, queries[299].with(5, value));
    expect(inWords.decision(rows)).toEqual(inFloats.decision(rows));
  });
});
