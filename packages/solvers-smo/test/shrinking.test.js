import { mvp } from "@maxmargin/solvers-smo";
import { expect, test } from "vitest";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { coefficientsOf, exactDecisions } from "../../../testing/optimality.js";
import { ShrinkingSchedule } from "../src/state/schedule.ts";
import { chequerboard, traceSmo } from "./fixtures.js";

const board = chequerboard();
const ROWS = board.x.length;
// The paper's epsilon is 0.001, and it stops at twice that.
const TOLERANCE = 2e-3;

const trace = (schedule, options) =>
  traceSmo(board, mvp(), schedule, { tolerance: TOLERANCE, ...options });

/** The gap over all rows, from the model's coefficients alone. */
function gapFromScratch(model) {
  const { x, y, options } = board;
  const coefficients = coefficientsOf(model, ROWS);
  const scores = exactDecisions(model, x).map((decision, i) => y[i] - decision);
  const rising = scores.filter((_, i) => coefficients[i] < Math.max(0, y[i] * options.C));
  const falling = scores.filter((_, i) => coefficients[i] > Math.min(0, y[i] * options.C));
  return Math.max(...rising) - Math.min(...falling);
}

/** The iterations before which the variables in play became fewer (-1) or more (1). */
function changes(steps, sign) {
  return [...steps.keys()].filter(
    (k) => Math.sign(steps[k].active - steps[k - 1]?.active) === sign,
  );
}

test("all 13 of the paper's configurations reach LIBSVM's optimum", async (context) => {
  const libsvm = trainLibsvm(context, board.x, board.y, board.flags);
  const schedules = ["single", "multi"].flatMap((shrinking) =>
    [2, 500, 1000, 0.05, 0.1, 0.5].map((shrinkAfter) => ({ shrinking, shrinkAfter })),
  );
  for (const schedule of [{ shrinking: false }, ...schedules]) {
    const { model, report } = await trace(schedule);
    expect(report.objective / libsvm.objective).toBeCloseTo(1, 5);
    // float32 kernel values leave a little noise in the solver's own scores.
    expect(gapFromScratch(model)).toBeLessThan(1.02 * TOLERANCE);
    expect(report.counts.shrinkings > 0).toBe(schedule.shrinking !== false);
    if (schedule.shrinking === "single") expect(report.counts.reconstructions).toBe(1);
  }
});

test("without the work after a reconstruction, the gap would stay open", async () => {
  const schedule = { shrinking: "single", shrinkAfter: 0.05 };
  const [restoredAt] = changes((await trace(schedule)).steps, 1);
  const { model, report } = await trace(schedule, { maxIterations: restoredAt });
  expect(report.stop).toBe("max-iterations");
  expect(gapFromScratch(model)).toBeGreaterThan(2 * TOLERANCE);
  expect(report.gap).toBeCloseTo(gapFromScratch(model), 3);
});

test.each([500, 0.5])("after a first wait of %d, each wait is the count in play", async (after) => {
  const { steps } = await trace({ shrinking: "single", shrinkAfter: after });
  const [restoredAt = steps.length] = changes(steps, 1);
  const due = [];
  for (let k = after < 1 ? after * ROWS : after; k < restoredAt; k += steps[k].active) due.push(k);
  const shrunkAt = changes(steps, -1);
  expect(shrunkAt[0]).toBe(due[0]);
  expect(shrunkAt.length).toBeGreaterThan(3);
  // A look that finds nothing to drop leaves no trace.
  expect(due).toEqual(expect.arrayContaining(shrunkAt));
});

test("multi first reconstructs at ten tolerances, and shrinks again afterwards", async () => {
  const { steps, report } = await trace({ shrinking: "multi", shrinkAfter: 0.05 });
  const [restoredAt] = changes(steps, 1);
  const gaps = steps.slice(0, restoredAt).map(({ gap }) => gap);
  expect(Math.min(...gaps)).toBeGreaterThan(10 * TOLERANCE);
  expect(Math.min(...gaps)).toBeLessThan(12 * TOLERANCE);
  expect(changes(steps, -1).at(-1)).toBeGreaterThan(restoredAt);
  expect(report.counts.reconstructions).toBeGreaterThan(1);
});

test("a run that ends before its first shrinking is the run without shrinking", async () => {
  const original = await trace({ shrinking: false });
  for (const shrinking of ["single", "multi"]) {
    expect((await trace({ shrinking, shrinkAfter: 1e6 })).steps).toEqual(original.steps);
  }
});

test("without a cache, an iteration computes at most two rows of the variables in play", async () => {
  const schedule = { shrinking: "multi", shrinkAfter: 0.05 };
  const { steps, report } = await trace(schedule, { cacheMB: 0 });
  const twoRows = steps.reduce((sum, { active }) => sum + 2 * active, 0);
  const reconstructing = report.counts.reconstructions * ROWS * report.supportVectors;
  expect(report.kernelEvaluations).toBeLessThan(twoRows + reconstructing);
  expect(report.kernelEvaluations).toBeGreaterThan(0.9 * twoRows);
  const original = await trace({ shrinking: false }, { cacheMB: 0 });
  expect(original.report.kernelEvaluations).toBeLessThanOrEqual(2 * ROWS * original.steps.length);
  expect(report.kernelEvaluations).toBeLessThan(original.report.kernelEvaluations / 2);
});

test("a share of very few variables still waits one iteration", () => {
  const schedule = new ShrinkingSchedule({ shrinking: "multi", shrinkAfter: 0.01 }, 4, TOLERANCE);
  expect(schedule.isDue).toBe(false);
  schedule.step();
  expect(schedule.isDue).toBe(true);
});
