import {
  calibrate,
  compress,
  createLearner,
  crossValidate,
  evaluate,
  exportLibsvm,
  importModel,
  loadModel,
  metrics,
  trainClassifier,
  trainTagger,
  withThreshold,
} from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { agreement, failureOf } from "../../../testing/data.js";
import { customers, split } from "../../../testing/tables.js";

const { x, y } = split(customers(1500), "Churn");
const fresh = split(customers(6000, 2), "Churn");
const rename = (labels) => labels.map((label) => (label === "Yes" ? "churn" : "stay"));
const plain = await trainClassifier(x, y);

describe("the positive class", () => {
  test("is named, and the scores follow it whatever the classes are called", async () => {
    const renamed = await trainClassifier(x, rename(y));
    const own = await evaluate(plain, fresh.x, fresh.y);
    const later = await evaluate(renamed, fresh.x, rename(fresh.y));
    const chosen = await evaluate(renamed, fresh.x, rename(fresh.y), { positive: "churn" });
    expect([own.positive, later.positive, chosen.positive]).toEqual(["Yes", "stay", "churn"]);
    expect(later.metrics.f1).toBeGreaterThan(own.metrics.f1 + 0.1);
    for (const [name, value] of Object.entries(own.metrics))
      expect(chosen.metrics[name], name).toBeCloseTo(value, 2);
    expect(chosen.roc.truePositiveRates[600]).toBeGreaterThan(
      2 * chosen.roc.falsePositiveRates[600],
    );
  });

  test("is stored in the model, and used by cross-validation", async () => {
    const model = await loadModel((await trainClassifier(x, y, { positive: "No" })).toBytes());
    expect((await evaluate(model, x, y)).positive).toBe("No");
    const {
      positive,
      metrics: scores,
      predictions,
    } = await crossValidate(x, y, { positive: "No", folds: 2 });
    expect(positive).toBe("No");
    expect(scores.recall).toBe(
      metrics.recall(predictions.truth, predictions.predicted, { positive }),
    );
  });
});

describe("an aim", () => {
  test.for([
    ["precision", 0.75, {}],
    ["precision", 0.75, { probability: true, solver: "linear" }],
    ["recall", 0.9, {}],
    ["falseAlarms", 0.05, { solver: "linear" }],
    ["recall", 0.95, { positive: "No", probability: true }],
  ])("at a %s of %d holds on new rows: %j", async ([name, share, options]) => {
    const model = await loadModel(
      (await trainClassifier(x, y, { aim: { [name]: share }, ...options })).toBytes(),
    );
    const { metrics: scores, positive } = await evaluate(model, fresh.x, fresh.y);
    const expected = model.report.threshold;
    expect(positive).toBe(options.positive ?? "Yes");
    expect(Math.abs(expected[name].value - share)).toBeLessThan(0.01);
    for (const each of ["precision", "recall", "falseAlarms"]) {
      // Half as wide again as 95% is three standard errors.
      const { value, low, high } = expected[each];
      expect(Math.abs(scores[each] - value), each).toBeLessThan((1.5 * (high - low)) / 2);
    }
  });

  test("at F1 is no worse than the default boundary, and takes the rarer class", async () => {
    const model = await trainClassifier(x, rename(y), { aim: "f1" });
    const { positive, metrics: scores } = await evaluate(model, fresh.x, rename(fresh.y));
    expect(positive).toBe("churn");
    expect(scores.f1).toBeGreaterThan((await evaluate(plain, fresh.x, fresh.y)).metrics.f1);
  });

  test("reports Wilson's interval", async () => {
    // Newcombe (1998), "Two-sided confidence intervals for the single proportion", has 0 of 20 as 0 to 0.1611.
    const rows = Array.from({ length: 40 }, (_, row) => [row < 20 ? row : row + 100]);
    const model = await trainClassifier(
      rows,
      rows.map(([value]) => value > 50),
      { aim: "f1" },
    );
    expect(model.report.threshold.falseAlarms).toEqual({
      value: 0,
      low: 0,
      high: expect.closeTo(0.1611, 4),
    });
  });

  test("that cannot be reached gives a model and a warning", async () => {
    const same = y.map((_, row) => [row % 2]);
    const { report } = await trainClassifier(same, y, {
      aim: { precision: 0.9 },
      solver: "linear",
    });
    expect(report.warnings).toContainEqual(
      expect.stringContaining("No threshold has a precision of 0.9"),
    );
    const few = await trainClassifier(x.slice(0, 60), y.slice(0, 60), {
      aim: { falseAlarms: 0.001 },
    });
    expect(few.report.warnings).toContainEqual(expect.stringContaining("1000 normal rows"));
  });

  test("is met within each fold of a cross-validation", async () => {
    const { metrics: scores } = await crossValidate(x, y, {
      aim: { recall: 0.9 },
      folds: 3,
      solver: "linear",
    });
    expect(Math.abs(scores.recall - 0.9)).toBeLessThan(0.05);
  });
});

describe("a threshold", () => {
  test.for(["Yes", "No"])(
    "is a probability of %s, or else a decision value towards it",
    async (positive) => {
      const [place, sign] = positive === "Yes" ? [1, 1] : [0, -1];
      const calibrated = await trainClassifier(x, y, {
        positive,
        threshold: 0.3,
        probability: true,
      });
      const flags = (model) => model.predict(x).map((label) => label === positive);
      expect(flags(calibrated)).toEqual(
        calibrated.probabilities(x).map((shares) => shares[place] > 0.3),
      );
      const model = await trainClassifier(x, y, { positive, threshold: -0.5 });
      expect(flags(model)).toEqual([...plain.decision(x)].map((value) => sign * value > -0.5));
      expect(model.top(x).map(([{ label }]) => label)).toEqual(model.predict(x));
      expect(model.vote(x)).toEqual(plain.predict(x));
    },
  );

  test("that the report gives is the one that the aim chose", async () => {
    const options = { positive: "No", probability: true, solver: "linear" };
    const aimed = await trainClassifier(x, y, { ...options, aim: "f1" });
    const given = await trainClassifier(x, y, {
      ...options,
      threshold: aimed.report.threshold.value,
    });
    expect(given.data.threshold).toBeCloseTo(aimed.data.threshold, 9);
    expect(given.report.threshold).toEqual(aimed.report.threshold);
  });

  test("stays where it is when the model is calibrated, and is then stated as a probability", async () => {
    const model = await trainClassifier(x, y, { positive: "No", threshold: 0.4 });
    const calibrated = await calibrate(model, fresh.x, fresh.y);
    const { value } = calibrated.report.threshold;
    expect(calibrated.probabilities(x).map(([no]) => (no > value ? "No" : "Yes"))).toEqual(
      model.predict(x),
    );
    expect(calibrated.predict(x)).toEqual(model.predict(x));
  });

  test("survives compression and export, and is never dropped in silence", async () => {
    const rows = x.map(({ tenure, Contract }) => [
      tenure / 72,
      Number(Contract === "Month-to-month"),
    ]);
    const labels = y.map((label) => Number(label === "Yes"));
    const model = await trainClassifier(rows, labels, { aim: { recall: 0.9 }, kernel: "linear" });
    const answers = model.predict(rows);
    expect(agreement(answers, model.vote(rows))).toBeLessThan(0.9);
    expect((await importModel(exportLibsvm(model).model)).predict(rows)).toEqual(answers);
    expect((await compress(model, { maxSupportVectors: 5 })).model.predict(rows)).toEqual(answers);
    expect((await withThreshold(model, rows, labels, "kkt")).report.threshold).toBeUndefined();
    expect(await failureOf(() => createLearner({ from: model }))).toMatchObject({
      code: "UNSUPPORTED",
    });
  });
});

test.for([
  [{ positive: "yes" }, 'the classes are "No" and "Yes"'],
  [{ aim: "F1" }, "Option aim"],
  [{ aim: {} }, "Option aim"],
  [{ aim: { precision: 70 } }, "aim.precision"],
  [{ aim: { precision: 0.7, recall: 0.5 } }, "Option aim"],
  [{ aim: "f1", threshold: 0 }, "one of the two"],
  [{ threshold: 2, probability: true }, "as a probability"],
  [{ threshold: Number.NaN }, "Option threshold"],
])("%j is refused", async ([options, words]) => {
  const { code, message } = await failureOf(() => trainClassifier(x, y, options));
  expect([code, message]).toEqual(["INVALID_OPTION", expect.stringContaining(words)]);
});

test("more classes than two, and tags, have no one threshold", async () => {
  const three = await failureOf(() => trainClassifier(x, y.with(0, "Maybe"), { aim: "f1" }));
  const tags = await failureOf(() =>
    trainTagger(
      x,
      y.map((label) => [label]),
      { threshold: 0 },
    ),
  );
  expect([three.message, tags.message]).toEqual([
    expect.stringContaining("there are 3"),
    expect.stringContaining("tags"),
  ]);
});
