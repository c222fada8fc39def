import { groupedSplits, plainSplits, stratifiedSplits } from "@maxmargin/selection";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const inputs = [
  fc.array(fc.nat(7), { minLength: 6, maxLength: 80 }),
  fc.integer({ min: 2, max: 6 }),
];
const holds = (check) => fc.assert(fc.property(...inputs, check), { seed: 1, numRuns: 60 });
const sorted = (rows) => [...rows].sort((a, b) => a - b);
const spread = (counts) => Math.max(...counts) - Math.min(...counts);

function expectPartition(splits, rows) {
  const all = Array.from({ length: rows }, (_, row) => row);
  expect(sorted(splits.flatMap(({ test }) => [...test]))).toEqual(all);
  for (const { train, test } of splits) expect(sorted([...train, ...test])).toEqual(all);
}

test("plain and stratified folds test each row once, and are even in size and in each class", () => {
  holds((labels, folds) => {
    const stratified = stratifiedSplits(labels, { folds });
    for (const splits of [stratified, plainSplits(labels.length, { folds })]) {
      expectPartition(splits, labels.length);
      expect(spread(splits.map(({ test }) => test.length))).toBeLessThanOrEqual(1);
    }
    for (const label of new Set(labels)) {
      const counts = stratified.map(
        ({ test }) => test.filter((row) => labels[row] === label).length,
      );
      expect(spread(counts)).toBeLessThanOrEqual(1);
    }
  });
});

test("no group is on both sides of a grouped split, and no fold is empty", () => {
  holds((groups, folds) => {
    fc.pre(new Set(groups).size >= folds);
    const splits = groupedSplits(groups, { folds });
    expectPartition(splits, groups.length);
    for (const { train, test } of splits) {
      const tested = new Set(test.map((row) => groups[row]));
      expect(tested.size).toBeGreaterThan(0);
      expect(train.some((row) => tested.has(groups[row]))).toBe(false);
    }
  });
});

test("the seed decides the folds", () => {
  expect(plainSplits(50, { seed: 3 })).toEqual(plainSplits(50, { seed: 3 }));
  expect(plainSplits(50, { seed: 3 })).not.toEqual(plainSplits(50, { seed: 4 }));
});

test("more folds than rows or groups is an error", () => {
  expect(() => plainSplits(4)).toThrow(/only 4 rows/);
  expect(() => groupedSplits(["a", "a", "b", "b", "b", "b"])).toThrow(/only 2 groups/);
  expect(() => plainSplits(9, { fold: 3 })).toThrow(/Did you mean "folds"/);
});
