import { laplacian, linear, polynomial, rbf } from "@maxmargin/core";
import { createRandom, kernelValue } from "@maxmargin/core/kit";
import { expect, test } from "vitest";
import { largestDifference } from "../../../testing/data.js";
import { Bank } from "../src/bank/bank.ts";
import { setup } from "./fixtures.js";

const KERNELS = {
  rbf: rbf().create({ gamma: 0.3 }),
  linear: linear().create({}),
  polynomial: polynomial().create({ gamma: 0.5, coef0: 1, degree: 2 }),
  laplacian: laplacian().create({ gamma: 0.3 }),
};
// The step between columns, and what is added to the first value.
const SHAPES = {
  narrow: [1, 0],
  wide: [5000, 0],
  "two billion wide": [2e8, 0],
  unscaled: [1, 1e7],
};
const CASES = Object.keys(KERNELS).flatMap((kernel) =>
  Object.keys(SHAPES).map((shape) => [kernel, shape]),
);

test.for(CASES)(
  "cached %s values of %s rows follow the definition as vectors come and go",
  async ([name, shape]) => {
    const [step, shift] = SHAPES[shape];
    const random = createRandom(1);
    const draw = (turn) => {
      const indices = Int32Array.of(
        0,
        1 + random.below(3),
        4 + random.below(turn < 50 ? 1 : 6),
      ).map((k) => k * step);
      const value = (k) => (turn < 30 ? random.below(3) : random.uniform()) + (k === 0 ? shift : 0);
      return { indices, values: Float64Array.from(indices, value) };
    };
    const bank = new Bank(KERNELS[name], (await setup())[1], {
      columns: ["turn"],
      cacheBytes: () => 2 ** 16,
    });
    const born = new Map();
    const query = draw(99);
    for (let turn = 0; turn < 200; turn++) {
      const row = draw(turn);
      born.set(row, turn);
      const slot = bank.add(row);
      bank.columns.turn[slot] = turn;
      if (turn % 3 === 2) bank.remove(random.below(bank.size));
      const expected = bank.rows.map((vector) => kernelValue(KERNELS[name], vector, query));
      const cached = bank.cached(query).slice(0, bank.size);
      expect(largestDifference(cached, expected)).toBeLessThan(1e-12 * Math.max(1, ...expected));
      expect(largestDifference(cached, bank.values(query).subarray(0, bank.size))).toBe(0);
    }
    expect([...bank.columns.turn]).toEqual(bank.rows.map((row) => born.get(row)));
  },
);
