import {
  crossValidate,
  evaluate,
  loadModel,
  metrics,
  readTable,
  takeTags,
  trainClassifier,
  trainTagger,
  tune,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { messages, taggedMessages } from "../../../testing/messages.js";
import { runScikitLearn } from "../../../testing/programs.js";

const { texts, tags } = taggedMessages({ rows: 300 });
const held = taggedMessages({ rows: 100, seed: 2 });

test.for([{}, { multiclass: "ovo" }, { probability: true }])(
  "the top classes begin with the prediction, with %o",
  async (options) => {
    const data = messages({ rows: 200, classes: 5 });
    const model = await trainClassifier(data.texts, data.labels, options);
    const ranked = model.top(data.texts, { count: 3 });
    expect(ranked.map(([best]) => best.label)).toEqual(model.predict(data.texts));
    for (const [a, b, c, more] of ranked)
      expect([a.confidence > b.confidence, c.label === b.label, more]).toEqual([
        true,
        false,
        undefined,
      ]);
    const minConfidence = options.probability ? 0.7 : 0.2;
    const answers = model.top([data.texts[0], "qqq xxx"], { count: 9, minConfidence });
    expect(answers.map((list) => list.length)).toEqual([1, 0]);
    expect((await failureOf(() => model.top(data.texts, { count: 0 }))).code).toBe(
      "INVALID_OPTION",
    );
  },
);

test("each tag's machine is the classifier of that tag alone", async () => {
  const { x } = noisyRows({ rows: 120, cols: 3 });
  const lists = x.map((row) => [0, 1].filter((k) => row[k] > 0.1));
  const options = { C: 3, tolerance: 1e-6 };
  const model = await loadModel((await trainTagger(x, lists, options)).toBytes());
  const scores = model.decision(x);
  for (const tag of [0, 1]) {
    const has = lists.map((list) => list.includes(tag));
    const alone = await trainClassifier(x, has, options);
    const own = scores.filter((_, at) => at % 2 === tag);
    expect(largestDifference(own, alone.decision(x))).toBeLessThan(1e-4);
    expect(model.tags(x).map((list) => list.includes(tag))).toEqual(alone.predict(x));
  }
});

test("a row gets no tag only if some training row had none", async () => {
  expect((await trainTagger(texts, tags)).tags(["please can you"])).toEqual([[]]);
  const rows = [...tags.keys()].filter((row) => tags[row].length > 0);
  const model = await trainTagger(
    rows.map((row) => texts[row]),
    rows.map((row) => tags[row]),
  );
  expect(model.tags(["please can you"])[0].length).toBe(1);
});

test("tags are evaluated, validated, tuned and calibrated", async () => {
  const { model } = await tune(texts, tags, { folds: 3, probability: true });
  expect((await evaluate(model, held.texts, held.tags)).metrics.microF1).toBeGreaterThan(0.95);
  expect((await crossValidate(texts, tags)).metrics.microF1).toBeGreaterThan(0.95);
  const row = held.tags.findIndex((list) => list.length === 2);
  const [shares] = model.probabilities([held.texts[row]]);
  expect(model.classes.filter((_, k) => shares[k] > 0.5)).toEqual(held.tags[row]);
});

const SCORES = `
import json, sys
from sklearn import metrics as m
from sklearn.preprocessing import MultiLabelBinarizer
truth, given, w = json.load(sys.stdin)
both = MultiLabelBinarizer().fit(truth + given)
a, b, o = both.transform(truth), both.transform(given), dict(sample_weight=w)
print(json.dumps(dict(microF1=m.f1_score(a, b, average="micro", **o), macroF1=m.f1_score(a, b, average="macro", **o),
  precision=m.precision_score(a, b, average="micro", **o), recall=m.recall_score(a, b, average="micro", **o),
  accuracy=m.accuracy_score(a, b, **o), hammingLoss=m.hamming_loss(a, b, **o))))`;

test("the scores of tags are scikit-learn's", (context) => {
  const given = held.tags.map((list, row) => (row % 3 ? list.toReversed() : tags[row]));
  const sampleWeight = given.map((_, row) => 1 + (row % 4));
  const input = JSON.stringify([held.tags, given, sampleWeight]);
  const theirs = JSON.parse(runScikitLearn(context, ["-c", SCORES], { input }));
  const ours = metrics.tagScores(held.tags, given, { sampleWeight });
  for (const name of Object.keys(ours)) expect(ours[name]).toBeCloseTo(theirs[name], 12);
});

test("a table's tags are read in the usual spellings", async () => {
  const csv = `n,tags\n1,"a, b"\n2,a|B\n3,"['b', 'c d']"\n4,\n`;
  const { tags: found } = takeTags(await readTable(csv), "tags");
  expect(found).toEqual([["a", "b"], ["a", "b"], ["b", "c d"], []]);
});

test.for([
  [(some) => some.with(3, "topic1"), {}],
  [(some) => some.map(() => []), {}],
  [(some) => some.slice(1), {}],
  [(some) => some, { multiclass: "ovo" }],
])("bad tags or options are refused: %#", async ([change, options]) => {
  const { code } = await failureOf(() => trainTagger(texts, change(tags), options));
  expect(code).toMatch(/^(INVALID_|UNSUPPORTED)/);
});
