import { fileURLToPath } from "node:url";
import { createRandom } from "@maxmargin/core/kit";
import { metrics } from "@maxmargin/selection";
import { expect, test } from "vitest";
import { failureOf, largestDifference } from "../../../testing/data.js";
import { runScikitLearn } from "../../../testing/programs.js";

const SCRIPT = fileURLToPath(new URL("metrics.py", import.meta.url));
const random = createRandom(6);
const list = (length, make) => Array.from({ length }, make);

/** Few rows and coarse probabilities, so that ties, zeros and absent classes are common. */
function classCase(_, index) {
  const classes = ["ant", "bee", "cat", "doe"].slice(0, 2 + (index % 3));
  const rows = 2 + random.below(14);
  const label = () => classes[random.below(classes.length)];
  const probabilities = list(rows, () => {
    const row = classes.map(() => 0);
    for (let quarter = 0; quarter < 4; quarter++) row[random.below(classes.length)] += 0.25;
    return row;
  });
  const sampleWeight = index % 2 ? list(rows, () => 0.5 + random.below(4)) : undefined;
  return {
    classes,
    truth: list(rows, label),
    predicted: list(rows, label),
    probabilities,
    sampleWeight,
  };
}

function ourClassScores({ classes, truth, predicted, probabilities, sampleWeight }) {
  const weighed = { sampleWeight };
  const ways = [
    ...["macro", "weighted", "micro"].map((average) => ({ average })),
    ...classes.map((positive) => ({ positive })),
  ];
  const scores = {
    accuracy: metrics.accuracy(truth, predicted, weighed),
    balancedAccuracy: metrics.balancedAccuracy(truth, predicted, weighed),
    confusion: metrics.confusionMatrix(truth, predicted, weighed).counts.flat(),
    logLoss: metrics.logLoss(truth, probabilities, { classes, sampleWeight }),
  };
  for (const name of ["precision", "recall", "f1"]) {
    scores[name] = ways.map((way) => metrics[name](truth, predicted, { ...way, sampleWeight }));
  }
  if (new Set(truth).size < classes.length) return scores;
  scores.rocAuc = metrics.rocAuc(truth, probabilities, weighed);
  if (classes.length > 2) return scores;
  const later = probabilities.map((row) => row[1]);
  const curve = metrics.rocCurve(truth, later, weighed);
  const byClass = classes.map((positive, c) => [
    truth,
    probabilities.map((row) => row[c]),
    { positive, sampleWeight },
  ]);
  const { precisions, recalls, thresholds } = metrics.precisionRecallCurve(...byClass[0]);
  return {
    ...scores,
    roc: [...curve.falsePositiveRates, ...curve.truePositiveRates],
    averagePrecision: byClass.map((given) => metrics.averagePrecision(...given)),
    // scikit-learn lists the curve from the lowest threshold up.
    precisionRecall: [precisions, recalls, thresholds].flatMap((values) => values.toReversed()),
    falseAlarms: metrics.falseAlarms(truth, predicted, weighed),
  };
}

function expectSame(context, cases, score) {
  const theirs = JSON.parse(runScikitLearn(context, [SCRIPT], { input: JSON.stringify(cases) }));
  cases.map(score).forEach((ours, i) => {
    expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs[i]).sort());
    for (const [name, value] of Object.entries(ours)) {
      const difference = largestDifference([value].flat(), [theirs[i][name]].flat());
      expect(difference, `${name} of ${JSON.stringify(cases[i])}`).toBeLessThan(1e-12);
    }
  });
}

test("class metrics equal scikit-learn's, with ties, weights and absent classes", (context) => {
  const cases = list(90, classCase);
  expect(cases.some(({ truth, classes }) => new Set(truth).size < classes.length)).toBe(true);
  expectSame(context, cases, ourClassScores);
});

test("regression metrics equal scikit-learn's, with constant targets too", (context) => {
  const cases = list(30, (_, index) => {
    const draw = (levels) => list(2 + (index % 7), () => random.below(levels) / 4);
    const sampleWeight = index % 2 ? draw(9).map((weight) => weight + 1) : undefined;
    return { truth: draw(1 + (index % 5)), predicted: draw(1 + (index % 10)), sampleWeight };
  });
  expectSame(context, cases, ({ truth, predicted, sampleWeight }) =>
    Object.fromEntries(
      ["mse", "mae", "r2"].map((name) => [name, metrics[name](truth, predicted, { sampleWeight })]),
    ),
  );
});

test("with two classes, the later one is the positive one", () => {
  expect(metrics.precision([1, 1, -1, -1], [1, -1, -1, -1])).toBe(1);
  expect(metrics.recall([1, 1, -1, -1], [1, -1, -1, -1])).toBe(0.5);
  expect(metrics.logLoss([false, true], [0.25, 0.75])).toBeCloseTo(-Math.log(0.75), 14);
});

test.for([
  [() => metrics.accuracy([], []), /needs some rows/],
  [() => metrics.accuracy([1, 2], [1]), /2 true values and 1 answers/],
  [() => metrics.accuracy([1, 2], ["1", "2"]), /different types/],
  [() => metrics.f1([0, 0], [0, 0]), /option positive/],
  [() => metrics.f1([0, 1], [0, 1], { average: "mean" }), /average/],
  [() => metrics.rocAuc([1, 1], [0.1, 0.2], { classes: [0, 1] }), /rows of every class/],
  [() => metrics.rocAuc([0, 1, 2], [0.1, 0.2, 0.3]), /speak of 2 classes, but there are 3/],
  [() => metrics.logLoss([0, 1], [0.5, 1.5]), /1.5 is not a probability/],
  [() => metrics.mse([1, 2], [1, Number.NaN]), /row 1 is NaN/],
])("a metric refuses what it cannot score: %s", async ([call, message]) => {
  const error = await failureOf(call);
  expect(error.name).toBe("MaxMarginError");
  expect(error.message).toMatch(message);
});
