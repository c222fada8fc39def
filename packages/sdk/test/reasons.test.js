import {
  explain,
  importances,
  parametersOf,
  trainClassifier,
  trainOneClass,
  trainRegressor,
  trainTagger,
} from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows, toSparse } from "../../../testing/data.js";
import { messages } from "../../../testing/messages.js";
import { runScikitLearn } from "../../../testing/programs.js";
import { customers, houses, machines, split } from "../../../testing/tables.js";

const churn = split(customers(800), "Churn");
const prices = split(houses(400), "price");
const numbers = noisyRows({ rows: 150, cols: 5 });
const total = ({ base, contributions }) =>
  contributions.reduce((sum, { value }) => sum + value, base);
const byColumn = ({ contributions }) =>
  Object.fromEntries(contributions.map(({ column, value }) => [column, value]));

describe("importances find the planted columns", () => {
  test.for([
    ["churn", customers, "Churn", trainClassifier, ["Contract", "tenure"]],
    ["prices", houses, "price", trainRegressor, ["grade", "sqft_living"]],
    [
      "failures",
      machines,
      "Machine failure",
      (x) => trainOneClass(x, { nu: 0.05 }),
      ["Rotational speed [rpm]", "Torque [Nm]"],
    ],
  ])("of %s", async ([, make, label, train, planted]) => {
    const [known, fresh] = [1, 2].map((seed) => split(make(1000, seed), label));
    const { columns } = await importances(await train(known.x, known.y), fresh.x, fresh.y);
    expect(
      columns
        .slice(0, 2)
        .map(({ column }) => column)
        .sort(),
    ).toEqual(planted);
    expect(Math.abs(columns[2].importance)).toBeLessThan(columns[1].importance / 3);
  });

  test("of sparse numbers, by a loss, where shuffling doubles the variance that a column explains", async () => {
    const { x } = noisyRows({ rows: 2000, cols: 4, density: 0.5 });
    const y = x.map((row) => 3 * row[2]);
    const model = await trainRegressor(toSparse(x), y, { solver: "linear", epsilon: 0 });
    const { columns } = await importances(model, toSparse(x), y, { metric: "mse" });
    expect(columns[0].column).toBe(2);
    expect(
      columns[0].importance / (2 * y.reduce((sum, value) => sum + value ** 2 / y.length, 0)),
    ).toBeCloseTo(1, 1);
  });

  test("of a class so rare that a plain sample would lack it", async () => {
    const { x } = noisyRows({ rows: 3000, cols: 3 });
    const y = x.map((row) => row[1] > 0.997);
    const model = await trainClassifier(x, y, { solver: "linear", classWeight: "balanced" });
    expect((await importances(model, x, y, { maxRows: 50 })).columns[0].column).toBe(1);
  });

  test("of text beside noise, as one column", async () => {
    const { texts, labels } = messages({ rows: 200, classes: 4 });
    const rows = texts.map((note, row) => ({ note, size: (row * 37) % 11 }));
    const { metric, columns } = await importances(
      await trainClassifier(rows, labels),
      rows,
      labels,
    );
    expect([metric, ...columns.map(({ column }) => column)]).toEqual(["accuracy", "note", "size"]);
  });

  test.for([{ repeats: 0 }, { metric: "r2" }, { repeat: 3 }])("and refuse %j", async (options) => {
    const model = await trainClassifier(numbers.x, numbers.y);
    expect(await failureOf(() => importances(model, numbers.x, numbers.y, options))).toMatchObject({
      code: "INVALID_OPTION",
    });
  });
});

describe("explain", () => {
  test.for([{ solver: "linear" }, { kernel: "linear" }])(
    "gives a linear model's own slopes: %j",
    async (options) => {
      const model = await trainRegressor(prices.x, prices.y, options);
      const [row] = prices.x;
      const parts = byColumn(explain(model, [row])[0]);
      // A missing value counts as the column's mean.
      for (const name of Object.keys(row))
        expect(parts[name]).toBeCloseTo(
          model.predictOne(row) - model.predictOne({ ...row, [name]: null }),
          3,
        );
    },
  );

  test("measures a category from the mean of them all", async () => {
    const other = { ...churn.x[0], gender: churn.x[0].gender === "Male" ? "Female" : "Male" };
    const model = await trainClassifier(churn.x, churn.y, { solver: "linear" });
    const [own, changed] = model.decision([churn.x[0], other]);
    expect(byColumn(explain(model, [churn.x[0]])[0]).gender).toBeCloseTo((own - changed) / 2, 9);
  });

  test("is near the Shapley values of a kernel, as all 32 subsets of five columns give them", async () => {
    const model = await trainClassifier(numbers.x, numbers.y, { C: 10 });
    const [row, baseline] = numbers.x;
    const scoreOf = (subset) =>
      model.decision([row.map((value, k) => (subset & (1 << k) ? value : baseline[k]))])[0];
    const shares = [1 / 5, 1 / 20, 1 / 30, 1 / 20, 1 / 5];
    const exact = row.map((_, k) =>
      [...Array(32).keys()]
        .filter((subset) => !(subset & (1 << k)))
        .reduce(
          (sum, subset) =>
            sum +
            shares[subset.toString(2).replaceAll("0", "").length] *
              (scoreOf(subset | (1 << k)) - scoreOf(subset)),
          0,
        ),
    );
    const parts = byColumn(explain(model, [row], { baseline: [baseline] })[0]);
    expect(largestDifference(Object.values(parts), exact)).toBeLessThan(
      0.05 * Math.max(...exact.map(Math.abs)),
    );
  });

  test("adds up to the score of the positive class, whichever rows come along", async () => {
    const model = await trainClassifier(churn.x, churn.y, { positive: "No" });
    const rows = churn.x.slice(0, 5);
    for (const [row, reasons] of explain(model, rows).entries()) {
      expect(reasons).toMatchObject({
        label: "No",
        against: "Yes",
        value: expect.closeTo(-model.decision(rows)[row], 4),
      });
      expect(total(reasons)).toBeCloseTo(reasons.value, 4);
      expect(explain(model, [rows[row]])).toEqual([reasons]);
    }
  });

  test.for(["ovo", "ovr", "tags"])("speaks of the predicted class of many: %s", async (scheme) => {
    const labels = numbers.targets.map((value) =>
      value < -0.4 ? "low" : value < 0.4 ? "mid" : "top",
    );
    const model = await (scheme === "tags"
      ? trainTagger(
          numbers.x,
          labels.map((label) => [label]),
        )
      : trainClassifier(numbers.x, labels, { multiclass: scheme, scale: true }));
    const rows = numbers.x.slice(0, 8);
    for (const [row, reasons] of explain(model, rows).entries()) {
      const [{ label, confidence }] = model.top(rows)[row];
      expect([reasons.label, total(reasons)]).toEqual([label, expect.closeTo(confidence, 4)]);
    }
  });

  test("refuses a precomputed kernel, and a baseline of two rows", async () => {
    const given = await trainClassifier(
      [
        [1, 0],
        [0, 1],
      ],
      [0, 1],
      { kernel: "precomputed" },
    );
    expect(await failureOf(() => explain(given, [[1, 0]]))).toMatchObject({ code: "UNSUPPORTED" });
    const model = await trainClassifier(numbers.x, numbers.y);
    expect(
      await failureOf(() => explain(model, numbers.x, { baseline: numbers.x.slice(0, 2) })),
    ).toMatchObject({ code: "INVALID_OPTION" });
  });
});

describe("parametersOf", () => {
  test("gives scikit-learn's weights, vectors and coefficients", async (context) => {
    const script = `
import json, sys, numpy, sklearn.svm
x, y = json.load(sys.stdin)
svc = sklearn.svm.SVC(kernel="linear", tol=1e-7).fit(x, y)
order = numpy.argsort(svc.support_)
print(json.dumps([each.tolist() for each in (svc.coef_, svc.intercept_, svc.support_vectors_[order], svc.dual_coef_[:, order])]))`;
    const theirs = JSON.parse(
      runScikitLearn(context, ["-c", script], { input: JSON.stringify([numbers.x, numbers.y]) }),
    );
    const model = await trainClassifier(numbers.x, numbers.y, {
      kernel: "linear",
      tolerance: 1e-7,
    });
    const { weights, biases, vectors, coefficients } = parametersOf(model);
    for (const [k, ours] of [weights, biases, vectors, coefficients].entries())
      expect(largestDifference(ours.flat(), theirs[k].flat())).toBeLessThan(1e-3);
  });

  test("names the features of records", async () => {
    const { features, weights, vectors } = parametersOf(
      await trainClassifier(churn.x, churn.y, { solver: "linear" }),
    );
    expect(features.slice(0, 4)).toEqual([
      "gender=female",
      "gender=male",
      "tenure",
      "Contract=month-to-month",
    ]);
    expect([Math.sign(weights[0][2]), Math.sign(weights[0][3]), vectors]).toEqual([
      -1,
      1,
      undefined,
    ]);
  });
});
