import { defineStrategy, metrics, trainRegressor, tune } from "@maxmargin/sdk";
import { describe, expect, test, vi } from "vitest";
import { failureOf, noisyRows } from "../../../testing/data.js";
import { customers, houses, split } from "../../../testing/tables.js";

const churn = split(customers(300), "Churn");

test("whole prices are a regression, which the search says, and it beats the default", async () => {
  const [known, fresh] = [1, 2].map((seed) => split(houses(250, seed), "price"));
  const { task, model, warnings } = await tune(known.x, known.y, { folds: 3 });
  expect([task, warnings[0]]).toEqual([
    "regress",
    expect.stringContaining("the task is to regress"),
  ]);
  const error = (each) => metrics.mse(fresh.y, each.predict(fresh.x));
  expect(error(model)).toBeLessThan(error(await trainRegressor(known.x, known.y)));
  expect(model.intervals(fresh.x, 0.9)).toHaveLength(250);
  const grades = known.x.map(({ grade }) => grade);
  expect((await tune(known.x, grades, { space: { C: [1] } })).task).toBe("classify");
});

test("the linear kernel is a candidate unless a kernel is set, and its best trains the same model", async () => {
  const { best, trials, model } = await tune(churn.x, churn.y, { metric: "rocAuc" });
  expect(best).toMatchObject({ kernel: "linear", solver: "linear", loss: "squared-hinge" });
  expect(trials.filter(({ candidate }) => candidate.gamma)).toHaveLength(49);
  expect(model.report).toMatchObject({ solver: "linear", C: best.C });
  const fixed = await tune(churn.x, churn.y, { kernel: "rbf", folds: 2 });
  expect(fixed.trials.filter(({ candidate }) => candidate.kernel)).toEqual([]);
});

test("an aim is for the winner alone, which is picked by how it ranks rows", async () => {
  const { model, validation } = await tune(churn.x, churn.y, {
    aim: { recall: 0.9 },
    space: { C: [0.1, 1] },
  });
  expect([validation.metric, validation.positive]).toEqual(["averagePrecision", "Yes"]);
  expect(validation.metrics.recall).toBeLessThan(0.8);
  expect(model.report.threshold.recall.value).toBeGreaterThanOrEqual(0.9);
});

test("hopeless large values of C are skipped, and little is lost by that", async () => {
  const { x, y } = noisyRows({ rows: 1000, cols: 4 });
  const options = { folds: 2, kernel: "rbf" };
  const [climbed, whole] = [
    await tune(x, y, options),
    await tune(x, y, { ...options, strategy: "grid" }),
  ];
  const work = ({ trials }) => trials.reduce((sum, { iterations }) => sum + iterations, 0);
  expect(climbed.trials).toHaveLength(whole.trials.length);
  expect(climbed.trials.at(-1)).toMatchObject({ score: null, skipped: "hopeless" });
  expect(work(climbed)).toBeLessThan(work(whole) / 2);
  expect(whole.validation.score - climbed.validation.score).toBeLessThan(0.005);
});

describe("a time limit", () => {
  const space = { gamma: [1e-4, 0.1, 0.3, 100] };

  /** Tunes with a clock that passes the limit once `isDue` says so. */
  function tuneUntil(isDue, options) {
    const real = globalThis.setTimeout;
    let expire;
    vi.spyOn(globalThis, "setTimeout").mockImplementation((run, delay) => {
      if (delay !== 77_000) return real(run, delay);
      expire = run;
    });
    const onProgress = (progress) => isDue(progress) && expire();
    return tune(churn.x, churn.y, {
      space,
      timeLimit: 77,
      threads: 1,
      onProgress,
      ...options,
    }).finally(() => vi.restoreAllMocks());
  }

  test("gives the best so far, trained on all rows", async () => {
    const { best, trials, warnings, model } = await tuneUntil(({ done }) => done === 10);
    expect(best).toEqual({ gamma: 0.1 });
    expect(trials.map(({ skipped }) => skipped)).toEqual([
      undefined,
      undefined,
      "out-of-time",
      "out-of-time",
    ]);
    expect(warnings).toContainEqual(expect.stringContaining("time limit ended the search"));
    expect(model.toBytes()).toEqual(
      (await tune(churn.x, churn.y, { space: { gamma: [0.1] } })).model.toBytes(),
    );
  });

  test("waits for a first score, also on the real clock", async () => {
    expect((await tuneUntil(() => true)).trials.filter(({ score }) => score !== null)).toHaveLength(
      1,
    );
    const { x, y } = noisyRows({ rows: 2500, cols: 4 });
    const { trials } = await tune(x, y, { timeLimit: 0.001, strategy: "grid", threads: 1 });
    expect([trials[0].score > 0, trials.at(-1).skipped]).toEqual([true, "out-of-time"]);
  });

  test("keeps the last round's leader, if the next was cut before it came to that one", async () => {
    const strategy = defineStrategy({
      name: "twice",
      description: "Scores all on a sample, and then on all rows.",
      options: {},
      async run(search) {
        await search.crossValidate(search.candidates, 200);
        return search.crossValidate(search.candidates);
      },
    });
    const { best, validation } = await tuneUntil(({ round, done }) => round === 2 && done === 5, {
      strategy,
    });
    expect([0.1, 0.3]).toContain(best.gamma);
    expect(validation.rows.length).toBe(200);
  });

  test("does not hide a cancellation, and must be positive", async () => {
    const stop = new AbortController();
    const options = {
      space,
      timeLimit: 60,
      signal: stop.signal,
      onProgress: ({ done }) => done > 5 && stop.abort(),
    };
    expect(await failureOf(() => tune(churn.x, churn.y, options))).toMatchObject({
      code: "ABORTED",
    });
    expect(await failureOf(() => tune(churn.x, churn.y, { timeLimit: 0 }))).toMatchObject({
      code: "INVALID_OPTION",
    });
  });
});
