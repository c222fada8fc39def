import { createLearner, loadLearner } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { largestViolation } from "../../../testing/optimality.js";
import { decodeLearner, encodeLearner } from "../../core/src/fit/online/learner-file.ts";
import { LasvmMachine } from "../src/lasvm/machine.ts";
import { accuracy, arcs, fit, mean, setup, toRow, total, waveform } from "./fixtures.js";

test("a stream keeps only candidates, takes two steps a row, keeps its sum and never loses ground", async () => {
  const { x, y } = arcs(1000, 0.15, 1);
  const machine = new LasvmMachine(...(await setup({ C: 10 })), { finish: true });
  const { candidates } = machine;
  for (const [i, row] of x.entries()) {
    const before = { steps: candidates.steps, objective: candidates.objective() };
    await machine.learn(toRow(row), y[i], 1);
    expect(candidates.steps - before.steps).toBeLessThanOrEqual(2);
    expect(candidates.objective()).toBeLessThanOrEqual(before.objective + 1e-9);
    expect(total(candidates.bank.columns.value)).toBeCloseTo(0, 9);
  }
  expect(machine.state().rows.vectors.length).toBeLessThan(150);
});

test("one epoch ends a little short of LIBSVM, and more epochs reach it", async (context) => {
  const [train, held] = [waveform(1000, 1), waveform(2000, 2)];
  const libsvm = trainLibsvm(context, train.x, train.y, ["-g", 0.05]);
  const run = (solver, seed) => fit(train, { kernel: "rbf:gamma=0.05", solver, seed });
  const [once, other, often] = [
    await run("lasvm"),
    await run("lasvm", 1),
    await run("lasvm:epochs=20"),
  ];
  expect(once.report.stop).toBe("completed");
  expect(once.report.objective / libsvm.objective).toBeGreaterThan(0.95);
  expect(once.report.objective / libsvm.objective).toBeLessThan(0.9999);
  expect(once.report.supportVectors).toBeLessThan(libsvm.supportVectors);
  expect(other.report.objective).not.toBe(once.report.objective);
  expect(accuracy(once, held)).toBeGreaterThan(accuracy(libsvm, held) - 0.01);
  expect(often.report.stop).toBe("converged");
  expect(often.report.objective / libsvm.objective).toBeCloseTo(1, 5);
  expect(largestViolation(often, train.x, train.y)).toBeLessThan(2e-3);
});

test("on noisy data with a large C, the finish cuts the error and the vectors sharply", async () => {
  const [train, held] = [arcs(1500, 0.35, 1), arcs(2000, 0.35, 2)];
  // Without the finish, the last few rows decide the error, and so can rounding. Hence several orders.
  async function means(solver) {
    const options = { kernel: "rbf:gamma=0.5", C: 316, solver };
    const models = await Promise.all(
      [0, 1, 2, 3, 4].map((seed) => fit(train, { ...options, seed })),
    );
    return {
      error: mean(models.map((model) => 1 - accuracy(model, held))),
      vectors: mean(models.map(({ report }) => report.supportVectors)),
      objective: mean(models.map(({ report }) => report.objective)),
    };
  }
  const [rough, finished, eager] = [
    await means("lasvm:finish=false"),
    await means("lasvm"),
    await means("lasvm:finish=false,maxGap=3"),
  ];
  expect(finished.error).toBeLessThan(0.7 * rough.error);
  expect(finished.vectors).toBeLessThan(0.6 * rough.vectors);
  expect(eager.objective).toBeLessThan(rough.objective);
});

test("with flipped labels, active selection matches the batch with few vectors, and gradient selection fails", async () => {
  const [train, held] = [arcs(1500, 0.15, 1, 0.1), arcs(1000, 0.15, 2)];
  const options = { kernel: "rbf:gamma=2", C: 3 };
  const batch = await fit(train, options);
  const scores = {};
  for (const selection of ["active", "auto-active", "gradient"]) {
    const solver = { name: "lasvm", selection, share: 0.1 };
    const models = await Promise.all(
      [1, 2, 3].map((seed) => fit(train, { ...options, solver, seed })),
    );
    scores[selection] = mean(models.map((model) => accuracy(model, held)));
    expect(models[0].report.iterations).toBe(150);
    expect(models[0].report.supportVectors).toBeLessThan(batch.report.supportVectors / 2);
  }
  expect(Math.min(scores.active, scores["auto-active"])).toBeGreaterThan(
    accuracy(batch, held) - 0.02,
  );
  expect(scores.gradient).toBeLessThan(scores.active - 0.1);
});

test("an active learner reads one label for each step, and beats as many random ones", async () => {
  const [pool, held] = [arcs(2000, 0.12, 1), arcs(2000, 0.12, 2)];
  const options = { kernel: "rbf:gamma=2", C: 100 };
  const learner = await createLearner(options);
  const read = [];
  const ask = async (row) => pool.y[read[read.push(row) - 1]];
  expect(await learner.learnActively(pool.x, ask, { maxLabels: 40 })).toEqual(read);
  expect([new Set(read).size, learner.rows]).toEqual([40, 40]);
  const model = await learner.model();
  const passive = await fit({ x: pool.x.slice(0, 40), y: pool.y.slice(0, 40) }, options);
  expect(accuracy(model, held)).toBeGreaterThan(accuracy(passive, held));

  const proposed = await learner.propose(held.x, 20);
  const distances = model.decision(held.x).map(Math.abs);
  expect(mean(proposed.map((row) => distances[row]))).toBeLessThan(mean(distances) / 3);
  expect(await learner.learnActively(held.x.slice(0, 3), () => undefined)).toHaveLength(3);
  expect(learner.rows).toBe(40);
});

test("a file of texts holds each row once for all its class pairs, and resumes exactly", async () => {
  const y = Array.from({ length: 240 }, (_, i) => i % 12);
  const x = y.map((code, i) => `ticket ${i} is about the topic${code} and nothing else at all`);
  const options = { solver: "lasvm", retain: 24, columns: { text: "text" } };
  const records = x.map((text) => ({ text }));
  const whole = await createLearner(options);
  await whole.learn(records.slice(0, 200), y.slice(0, 200));
  const bytes = await whole.toBytes();
  const { machines, pool } = decodeLearner(bytes).ensemble;
  const held = machines.reduce((count, { state }) => count + state.pooled.vectors.length, 0);
  expect(pool.rows).toBeLessThanOrEqual(200);
  expect(held).toBeGreaterThan(5 * pool.rows);
  const resumed = await loadLearner(bytes);
  for (const learner of [whole, resumed]) await learner.learn(records.slice(200), y.slice(200));
  expect(await resumed.toBytes()).toEqual(await whole.toBytes());

  const damaged = decodeLearner(bytes);
  damaged.ensemble.machines[0].state.pooled.vectors[0] = pool.rows;
  await expect(loadLearner(encodeLearner(damaged))).rejects.toMatchObject({
    code: "CORRUPT_MODEL",
  });
});
