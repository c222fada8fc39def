import { inlineExecutor } from "@maxmargin/core/internal";
import {
  crossValidate,
  evaluate,
  metrics,
  plainSplits,
  rbf,
  registry,
  stratifiedSplits,
  trainClassifier,
  trainRegressor,
  tune,
} from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { textbookKernel } from "../../../testing/optimality.js";

const pick = (all, rows) => Array.from(rows, (row) => all[row]);
const narrow = noisyRows({ rows: 240, cols: 4 });
const wide = noisyRows({ rows: 240, cols: 40, seed: 2 });
const bands = wide.targets.map((target) => (target < -1 ? "low" : target > 1 ? "high" : "mid"));
const stretched = narrow.x.map((row) => row.map((value, k) => 50 + value * 10 ** k));
const records = stretched.map(([a, b, c], row) => ({
  a,
  b: row % 9 ? b : null,
  c: c > 50 ? "x" : "y",
}));

/** The score on each split of a fit that is given that split's rows and nothing else. */
async function independentScores(x, y, splits, { task, ...options }) {
  const [train, metric] = task
    ? [trainRegressor, metrics.mse]
    : [trainClassifier, metrics.accuracy];
  const scores = [];
  for (const split of splits) {
    const model = await train(pick(x, split.train), pick(y, split.train), options);
    scores.push(metric(pick(y, split.test), model.predict(pick(x, split.test))));
  }
  return scores;
}

describe("a search that shares work scores as independent fits do", () => {
  test.for([
    ["narrow rows", narrow.x, narrow.y, { scale: false }],
    ["stored kernel values", wide.x, wide.y, { scale: false }],
    ["no room to store them", wide.x, wide.y, { scale: false, cacheMB: 0.1 }],
    ["three classes with weights", wide.x, bands, { scale: false, classWeight: "balanced" }],
    ["scaling inside each fold", stretched, narrow.y, { scale: true }],
    ["records with gaps", records, narrow.y, {}],
    ["regression", wide.x, wide.targets, { scale: false, task: "regress" }],
    ["the JS backend", narrow.x, narrow.y, { scale: false, backend: "js" }],
  ])("%s", async ([, x, y, given]) => {
    const options = { ...given, tolerance: 1e-7 };
    const folds = plainSplits(y.length, { folds: 3 });
    const space = { C: [300, 0.3, 3, 30], gamma: [0.02, "scale"] };
    const { trials } = await tune(x, y, { ...options, folds, space });
    expect(trials).toHaveLength(8);
    for (const { candidate, scores, stop } of trials) {
      const own = { ...options, C: candidate.C, kernel: rbf({ gamma: candidate.gamma }) };
      expect(stop).toBe("converged");
      expect(largestDifference(scores, await independentScores(x, y, folds, own))).toBeLessThan(
        1e-5,
      );
    }
  });
});

test("cross-validation pools the folds' predictions, and agrees for every form of the rows", async () => {
  const { x, y } = narrow;
  const kernel = { name: "rbf", gamma: 0.5 };
  const result = await crossValidate(x, y, { kernel, seed: 4 });
  const splits = stratifiedSplits(y, { seed: 4 });
  expect(result.scores).toEqual(await independentScores(x, y, splits, { kernel }));
  expect(result.predictions.truth).toEqual(pick(y, result.rows));
  expect(result.metrics.accuracy).toBeCloseTo(result.score, 12);
  expect(result.confusion.counts.flat().reduce((a, b) => a + b)).toBe(y.length);

  const gram = x.map((a) => x.map((b) => textbookKernel(kernel)(a, b)));
  const others = [
    await crossValidate(toSparse(x), y, { kernel, seed: 4 }),
    await crossValidate(gram, y, { kernel: "precomputed", seed: 4 }),
  ];
  for (const other of others) expect(other.scores).toEqual(result.scores);
});

test("grouped folds expose a leak that plain folds hide", async () => {
  const x = wide.x.slice(0, 60).flatMap((row) => [row, row, row]);
  const groups = x.map((_, row) => Math.floor(row / 3));
  const y = groups.map((group) => narrow.y[group]);
  const options = { C: 100, kernel: "rbf:gamma=1" };
  expect((await crossValidate(x, y, options)).score).toBeGreaterThan(0.9);
  expect((await crossValidate(x, y, { ...options, groups })).score).toBeLessThan(0.7);
});

test("rows of weight 0 are in no fold, and a class of one row does no harm", async () => {
  const y = bands.with(7, "rare");
  const sampleWeight = y.map((_, row) => (row % 10 === 0 ? 0 : 1 + (row % 2)));
  const result = await crossValidate(wide.x, y, { sampleWeight, metric: "logLoss" });
  expect([...result.rows].sort((a, b) => a - b)).toEqual([...y.keys()].filter((row) => row % 10));
  const rare = result.predictions.probabilities[result.rows.indexOf(7)];
  expect(rare[3]).toBe(0);
  expect(rare.reduce((a, b) => a + b)).toBeCloseTo(1, 9);
});

test("with no options, unscaled rows reach the accuracy of scaled ones", async () => {
  const { x, y } = noisyRows({ rows: 900, cols: 4 });
  const raw = x.map((row) => row.map((value, k) => value * 100 ** k));
  const { model, best, trials } = await tune(raw.slice(0, 400), y.slice(0, 400));
  const scaled = await trainClassifier(x.slice(0, 400), y.slice(0, 400));
  const [ours, theirs] = [
    await evaluate(model, raw.slice(400), y.slice(400)),
    await evaluate(scaled, x.slice(400), y.slice(400)),
  ];
  expect(ours.metrics.accuracy).toBeGreaterThan(theirs.metrics.accuracy - 0.02);
  expect(trials[0].candidate).toBe(best);
  expect([model.report.C, model.data.kernel.gamma]).toEqual([best.C, best.gamma]);
});

test("the default ranges follow the unit of the targets", async () => {
  const [plain, large] = await Promise.all(
    [1, 1024].map((unit) =>
      tune(
        narrow.x.slice(0, 100),
        narrow.targets.slice(0, 100).map((target) => target * unit),
        { metric: "r2", folds: 2 },
      ),
    ),
  );
  expect(large.best.epsilon).toBe(1024 * plain.best.epsilon);
  expect(large.validation.score).toBeCloseTo(plain.validation.score, 2);
  expect(plain.validation.score).toBeGreaterThan(0.8);
});

test("halving narrows the field on growing samples, and ends as well as the grid", async () => {
  const { x, y } = noisyRows({ rows: 900, cols: 3 });
  const space = { C: [0.001, 0.01, 1, 10], gamma: [1e-4, 0.1, 1, 100, 1000] };
  const rounds = new Map();
  const onProgress = ({ round, rows, done, fits }) => rounds.set(round, [rows, done, fits]);
  const halved = await tune(x, y, { space, strategy: "halving:minRows=100", onProgress });
  const full = await tune(x, y, { space, strategy: "grid" });
  expect([...rounds.values()]).toEqual([
    [100, 100, 100],
    [300, 35, 35],
    [900, 15, 15],
  ]);
  expect(halved.trials.map(({ rows }) => rows).filter((rows) => rows === 900)).toHaveLength(3);
  expect(halved.trials).toHaveLength(20);
  expect(halved.validation.score).toBeGreaterThan(full.validation.score - 0.005);
});

test("any plugin's option can be searched, in several grids, by any metric", async () => {
  const space = [
    { kernel: ["polynomial:coef0=1"], degree: [1, 2], "solver.policy.size": [16] },
    { nu: [0.3, 1] },
  ];
  const { trials, model, warnings } = await tune(narrow.x, narrow.y, {
    space,
    metric: ({ truth, predicted }) => metrics.f1(truth, predicted),
    probability: true,
  });
  expect(trials.map(({ score }) => score > 0.8)).toEqual([true, true, true, false]);
  expect(trials[3].error).toMatch(/nu is 1/);
  expect(warnings.join()).toMatch(/1 candidates could not be trained/);
  expect(model.calibrated).toBe(true);
});

test("jobs are plain data, and their order does not change the table", async () => {
  const executor = {
    async run(batch, host) {
      const outputs = [];
      for (const job of [...batch.inputs.keys()].reverse()) {
        const copy = structuredClone({ shared: batch.shared, inputs: [batch.inputs[job]] });
        const elsewhere = { registry, executor: inlineExecutor };
        [outputs[job]] = await inlineExecutor.run({ type: batch.type, ...copy }, elsewhere);
        batch.onOutput?.(job, outputs[job]);
      }
      return host.signal?.throwIfAborted() ?? outputs;
    },
  };
  const options = { space: { C: [1, 8, 64], gamma: [0.01, 0.1] }, metric: "rocAuc" };
  const [local, remote] = [options, { ...options, executor }].map((each) =>
    tune(wide.x, wide.y, each),
  );
  expect((await remote).trials).toEqual((await local).trials);
});

test("timers fire during a search of many small fits, and one can cancel it", async () => {
  const controller = new AbortController();
  const seen = [];
  const space = { C: [1, 2, 4, 8], gamma: Array.from({ length: 200 }, (_, k) => 0.01 * (k + 1)) };
  const onProgress = ({ done }) => {
    if (seen.push(done) === 2) setTimeout(() => controller.abort());
  };
  const options = { space, onProgress, signal: controller.signal, threads: 1 };
  const error = await failureOf(() => tune(narrow.x, narrow.y, options));
  expect(error.code).toBe("ABORTED");
  expect(seen.at(-1)).toBeLessThan(1000);
});

test.for([
  [{ space: { gama: [1] } }, /Did you mean "gamma"/],
  [{ space: { C: [1, -1] } }, /Option C must be/],
  [{ space: { gamma: [0] } }, /gamma of kernel "rbf"/],
  [{ space: { C: [] } }, /list of values for "C"/],
  [{ space: { degree: "auto" } }, /can be "auto"/],
  [{ space: [] }, /no candidate/],
  [{ strategy: "gird" }, /Did you mean "grid"/],
  [{ metric: "mse" }, /Option metric must be "accuracy"/],
  [{ fold: 3 }, /no option "fold"/],
  [{ folds: [{ train: [0, 1], test: [1] }] }, /row 1 in split 0/],
  [{ groups: [1, 2] }, /each of 240 rows/],
  [{ groups: narrow.y, folds: 2 }, /Every training row of fold 0/],
  [{ warmStart: [] }, /warmStart cannot apply/],
])("a search refuses %j before any fit", async ([options, message]) => {
  const onProgress = () => expect.unreachable();
  const error = await failureOf(() => tune(narrow.x, narrow.y, { ...options, onProgress }));
  expect(error.name).toBe("MaxMarginError");
  expect(error.message).toMatch(message);
});

test("evaluate gives what applies to each kind of model", async () => {
  const { x, y, targets } = narrow;
  const classifier = await trainClassifier(x, y, { probability: true });
  const scores = (await evaluate(classifier, x, y)).metrics;
  expect(scores.accuracy).toBe(metrics.accuracy(y, classifier.predict(x)));
  expect(scores.logLoss).toBe(metrics.logLoss(y, classifier.probabilities(x)));
  expect(scores.rocAuc).toBe(metrics.rocAuc(y, classifier.decision(x)));
  const unseen = await evaluate(classifier, x, y.with(0, 7));
  expect(unseen.confusion.classes).toEqual([-1, 1, 7]);
  expect(Object.keys(unseen.metrics)).not.toContain("logLoss");
  const regressor = await trainRegressor(x, targets);
  expect(Object.keys((await evaluate(regressor, x, targets)).metrics)).toEqual([
    "mse",
    "mae",
    "r2",
  ]);
});
