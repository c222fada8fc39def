import { trainClassifier, trainRegressor } from "@maxmargin/sdk";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { largestViolation, textbookKernel } from "../../../testing/optimality.js";

const problems = fc.record({
  seed: fc.nat(),
  rows: fc.integer({ min: 12, max: 90 }),
  cols: fc.constantFrom(1, 3, 30),
  kernel: fc.constantFrom(
    "linear",
    "polynomial:gamma=0.5,coef0=1",
    "rbf",
    "rbf:gamma=0.01",
    "sigmoid:gamma=0.3",
  ),
  C: fc.constantFrom(1e-3, 1, 30, 1e3),
  isOnGrid: fc.boolean(),
  isWeighted: fc.boolean(),
});

test.for([
  ["active-set", "classify", "free"],
  ["active-set", "classify", "none"],
  ["active-set", "regress", "free"],
  ["active-set", "regress", "none"],
  ["wsa-svr", "regress", "free"],
  ["alfpgm:workingSet=32", "classify", "free"],
  ["nral:workingSet=32", "classify", "free"],
])("%s can %s, bias %s, with duplicates, ties and low rank", async ([solver, task, bias]) => {
  const holds = async ({ kernel, C, isOnGrid, isWeighted, ...shape }) => {
    const sample = noisyRows(shape);
    const x = isOnGrid ? sample.x.map((row) => row.map(Math.round)) : sample.x;
    const y = task === "classify" ? sample.y.with(0, 1).with(1, -1) : sample.targets;
    const sampleWeight = isWeighted ? y.map((_, row) => 0.5 + (row % 3)) : undefined;
    const train = task === "classify" ? trainClassifier : trainRegressor;
    const model = await train(x, y, { solver, kernel, C, bias, sampleWeight });
    expect(model.report.stop).toBe("converged");
    expect(largestViolation(model, x, y, sampleWeight)).toBeLessThan(1.001e-3);
  };
  await fc.assert(fc.asyncProperty(problems, holds), {
    seed: 9,
    numRuns: 25,
    endOnFailure: true,
  });
});

const SOLVERS = ["active-set", "wsa-svr", "alfpgm", "nral", "psvm"];
const trainerOf = (solver) => (solver === "wsa-svr" ? trainRegressor : trainClassifier);

test.for(SOLVERS)("%s ends on wild scales, and names an overflow", async (solver) => {
  const x = [
    [1e6, 2],
    [-3e7, 5e5],
    [4, 1],
    [5, 1],
  ];
  const train = (degree) =>
    trainerOf(solver)(x, [1, -1, -1, 1], { solver, kernel: `polynomial:gamma=1,degree=${degree}` });
  const { stop, gap } = (await train(3)).report;
  expect(stop === "converged").toBe(gap <= 1e-3);
  expect((await failureOf(() => train(40))).code).toBe("NUMERICAL_FAILURE");
});

test.for(SOLVERS)("%s trains where the kernel is zero", async (solver) => {
  const model = await trainerOf(solver)([[0], [0], [0]], [1, 1, -1], { solver, kernel: "linear" });
  expect(model.report.stop).toBe("converged");
  expect(model.decision([[0]])[0]).toBeGreaterThan(0.8);
});

test.for(SOLVERS)("%s gives the same from a precomputed kernel", async (solver) => {
  const { x, y } = noisyRows({ rows: 50, cols: 3 });
  const kernel = textbookKernel({ name: "rbf", gamma: 1 });
  const gram = x.map((a) => x.map((b) => kernel(a, b)));
  const direct = await trainerOf(solver)(x, y, { solver, kernel: "rbf:gamma=1" });
  const stored = await trainerOf(solver)(gram, y, { solver, kernel: "precomputed" });
  expect(largestDifference(stored.decision(gram), direct.decision(x))).toBeLessThan(5e-3);
});
