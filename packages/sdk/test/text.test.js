import { applyFeatures } from "@maxmargin/core/internal";
import {
  crossValidate,
  loadModel,
  readTable,
  strongestTerms,
  trainClassifier,
  trainRegressor,
  tune,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { agreement, failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { keyword, messages } from "../../../testing/messages.js";
import { runScikitLearn } from "../../../testing/programs.js";

const { texts, labels } = messages({ rows: 200, classes: 5 });
const held = messages({ rows: 100, classes: 5, seed: 2 });
const model = await trainClassifier(texts, labels);

const asText = (options) => ({ columns: { text: { kind: "text", ...options } } });
const columnOf = ({ data }) => data.encoding.wideColumns[0];
const termsOf = (fitted) =>
  new TextDecoder().decode(columnOf(fitted).terms).split("\n").slice(0, -1);
const kindsOf = ({ data: { encoding } }) =>
  Object.fromEntries(
    [...encoding.columns, ...(encoding.wideColumns ?? [])].map(({ name, kind }) => [name, kind]),
  );

/** A text's features, by their terms. */
async function featuresOf(fitted, text) {
  const work = applyFeatures(fitted.data, [text]);
  let step = work.next();
  while (!step.done) step = work.next();
  const { data, indices } = step.value;
  const terms = termsOf(fitted);
  const pairs = [...data].map((value, k) => [terms[indices ? indices[k] : k], value]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== 0));
}

const TF_IDF = `
import json, sys, numpy as np
from sklearn.feature_extraction.text import TfidfVectorizer as T
from sklearn.svm import LinearSVC
from scipy.sparse import hstack
texts, labels, sublinear, idf = json.load(sys.stdin)
both = [T(token_pattern=r"\\S+", ngram_range=(1, 2)), T(analyzer="char_wb", ngram_range=(2, 5))]
for each in both:
    each.set_params(sublinear_tf=sublinear, use_idf=idf).fit(texts)
    if idf: each.idf_ = np.round(16 * each.idf_) / 16
x = (hstack([each.transform(texts) for each in both]) / 2 ** 0.5).tocsr()
names = list(both[0].get_feature_names_out()) + ["\\t" + run for run in both[1].get_feature_names_out()]
rows = [{names[j]: x[i, j] for j in x[i].indices} for i in range(10)]
scores = LinearSVC(C=1, tol=1e-8).fit(x, labels).decision_function(x)
print(json.dumps([rows, scores.ravel().tolist()]))`;

test.for([
  [true, true],
  [false, false],
])(
  "features and scores are scikit-learn's, with sublinear %s and idf %s",
  async ([sublinear, idf], context) => {
    const input = JSON.stringify([texts, labels, sublinear, idf]);
    const [rows, scores] = JSON.parse(runScikitLearn(context, ["-c", TF_IDF], { input }));
    const options = { ...asText({ sublinear, idf }), tolerance: 1e-5 };
    const fitted = await trainClassifier(texts, labels, options);
    for (const [row, theirs] of rows.entries()) {
      const ours = await featuresOf(fitted, texts[row]);
      const terms = Object.keys(theirs).sort();
      expect(Object.keys(ours).sort()).toEqual(terms);
      for (const term of terms) expect(ours[term]).toBeCloseTo(theirs[term], 6);
    }
    expect(largestDifference(fitted.decision(texts), scores)).toBeLessThan(1e-3);
  },
);

test("text takes the linear solver and one-vs-rest, says so, and survives its file", async () => {
  expect(model.report).toMatchObject({ solver: "linear", stop: "converged" });
  expect(JSON.stringify(model.report)).toContain("one-vs-rest");
  expect(model.outputs).toBe(5);
  expect(agreement(model.predict(held.texts), held.labels)).toBeGreaterThan(0.97);
  const loaded = await loadModel(model.toBytes());
  expect(loaded.decision(held.texts.map((text) => ({ text })))).toEqual(model.decision(held.texts));
  expect(loaded.predictOne(held.texts[3])).toBe(held.labels[3]);
});

test("a kernel that is named is kept", async () => {
  const { report, data } = await trainClassifier(texts, labels, { kernel: "rbf" });
  expect([report.solver, data.multiclass]).toEqual(["block-smo", "ovo"]);
});

test.for([
  ["İSTANBUL Straße ΟΔΟΣ", ["istanbul", "strasse", "οδοσ"]],
  ["ＦＵＬＬ ﬁne it’s", ["full", "fine", "it", "'", "s"]],
  ["我的卡 カード", ["我", "的", "卡", "カ", "ー", "ド"]],
  ["nice👍👍 ❤️", ["nice", "👍", "❤"]],
  ["a\nb\tc\u00A0d \uD800", ["a", "b", "c", "d", "\uFFFD"]],
  ["__proto__ constructor", ["_", "proto", "constructor"]],
])("%j has the words %j", async ([text, words]) => {
  const options = asText({ pairs: false, maxCharacters: 0 });
  const fitted = await trainClassifier([text, ""], [0, 1], options);
  expect(termsOf(await loadModel(fitted.toBytes())).sort()).toEqual(words.sort());
});

test("a script without spaces is found to be text, and learnt", async () => {
  const han = (text) =>
    text.replace(/(\S+) ?/g, (_, word) =>
      word.replace(/..?/g, (pair) =>
        String.fromCharCode(0x4e00 + 26 * pair.charCodeAt(0) + pair.at(-1).charCodeAt(0)),
      ),
    );
  const rows = (some) => some.map((text, row) => ({ note: han(text), size: row % 7 }));
  const fitted = await trainClassifier(rows(texts), labels);
  expect(kindsOf(fitted)).toEqual({ note: "text", size: "number" });
  expect(agreement(fitted.predict(rows(held.texts)), held.labels)).toBeGreaterThan(0.95);
});

test("names, codes and categories are not text", async () => {
  const capital = (word) => word[0].toUpperCase() + word.slice(1);
  const rows = texts.map((note, row) => ({
    note,
    person: [0, 1, 2].map((which) => capital(keyword(row, which))).join(" "),
    code: `ab-${1000 + 7 * row}-x`,
    plan: ["the big one for all", "the small one for few"][row % 2],
  }));
  expect(kindsOf(await trainClassifier(rows, labels))).toEqual({ note: "text", plan: "category" });
});

test("text is read up to its limit, and the fit says so", async () => {
  const fitted = await trainClassifier(texts, labels, asText({ maxLength: 25 }));
  expect(JSON.stringify(fitted.report)).toContain("longer than 25 characters");
  expect(fitted.decision([texts[0].padEnd(1e7, "x")])).toEqual(
    fitted.decision([texts[0].padEnd(25, "x")]),
  );
});

test("the commonest terms are kept, and plain counts can be had", async () => {
  const few = await trainClassifier(texts, labels, asText({ maxTerms: 50 }));
  expect(termsOf(few)).toEqual(termsOf(model).slice(0, 50));
  const raw = await trainClassifier(["b a a", "b"], [0, 1], {
    ...asText({ pairs: false, maxCharacters: 0, sublinear: false, idf: false, unitLength: false }),
  });
  expect(await featuresOf(raw, "a b a a other")).toEqual({ a: 3, b: 1 });
});

test.for([
  [{ maxTerm: 5 }, "maxTerms"],
  [{ minCharacters: 6 }, "minCharacters above"],
  [{ words: false, pairs: false, maxCharacters: 0 }, "no kind of term"],
])("the options %o are refused", async ([options, words]) => {
  const failure = await failureOf(() => trainClassifier(texts, labels, asText(options)));
  expect(failure).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining(words),
  });
});

test("a text that looks like a number or a gap scores alike from a file and from code", async () => {
  const odd = ["007", "1.50", "1e3", "?", "NA", "$5", "1,234", "01/02/2024"];
  const fitted = await trainClassifier([...texts, ...odd], [...labels, ...odd.map(() => "topic0")]);
  const csv = ["text", ...odd].map((cell) => `"${cell}"\n`).join("");
  const table = await readTable(csv, { header: true, columns: { text: "text" } });
  expect(fitted.decision(table)).toEqual(fitted.decision(odd));
});

test("what is not text is refused, and a missing text is empty", async () => {
  for (const rows of [[{ text: ["a"] }], ["a", { text: "b" }]])
    expect((await failureOf(() => model.predict(rows))).code).toBe("INVALID_DATA");
  expect(model.decision([{ text: null }])).toEqual(model.decision([""]));
});

test.for([{ rarities: new Uint8Array(3) }, { maxCharacters: 1e9 }, { spare: 3 }, { kind: "x" }])(
  "a file whose column of text has %o is refused",
  async (change) => {
    const { encodeModel } = await import("../../core/src/model/model-file.ts");
    const encoding = { ...model.data.encoding, wideColumns: [{ ...columnOf(model), ...change }] };
    const failure = await failureOf(() => loadModel(encodeModel({ ...model.data, encoding })));
    expect(failure.code).toBe("CORRUPT_MODEL");
  },
);

test("the strongest term of a class is one of its own words", () => {
  for (const [topic, { label, terms }] of strongestTerms(model, 3).entries()) {
    expect([label, terms.length]).toEqual([`topic${topic}`, 3]);
    expect([0, 1, 2, 3, 4, 5].map((which) => keyword(topic, which))).toContain(terms[0].term);
  }
});

test("a number is learnt from text", async () => {
  const numbers = (some) => some.map((label) => Number(label.at(-1)));
  const fitted = await trainRegressor(texts, numbers(labels), { C: 10 });
  const rounded = fitted.predict(held.texts).map((value) => Math.abs(Math.round(value)));
  expect(agreement(rounded, numbers(held.labels))).toBeGreaterThan(0.8);
});

test("a fold learns its terms from its own rows", async () => {
  const marked = texts.map((text, row) => `${text} only${row}`);
  const folds = [0, 1].map((half) => ({
    train: [...marked.keys()].filter((row) => row % 2 === half),
    test: [...marked.keys()].filter((row) => row % 2 !== half),
  }));
  const y = labels.map((label) => label < "topic2");
  const { roc } = await crossValidate(marked, y, { folds, tolerance: 1e-6 });
  const pick = (all, rows) => rows.map((row) => all[row]);
  const expected = [];
  for (const { train, test: rows } of folds) {
    const own = await trainClassifier(pick(marked, train), pick(y, train), { tolerance: 1e-6 });
    expected.push(...own.decision(pick(marked, rows)));
  }
  for (const threshold of roc.thresholds.slice(1))
    expect(Math.min(...expected.map((value) => Math.abs(value - threshold)))).toBeLessThan(1e-5);
  expect(roc.thresholds.length).toBeGreaterThan(2);
});

test("tune and probabilities work on text", async () => {
  const { model: best } = await tune(texts, labels, { folds: 3, probability: true });
  expect(best.report.solver).toBe("linear");
  const shares = best.probabilities(held.texts).map((row, k) => row[k % 5]);
  expect(shares.filter((share) => share > 0.5).length).toBeGreaterThan(95);
});

test("a vector's numbers are features as they stand, in a list or written out", async () => {
  const { x, targets } = noisyRows({ rows: 80, cols: 6 });
  const y = targets.map((target) => target > 0);
  const options = { kernel: "rbf:gamma=0.2", tolerance: 1e-6 };
  const expected = (await trainClassifier(x, y, options)).decision(x);
  for (const write of [(row) => row, (row) => Float64Array.from(row), JSON.stringify]) {
    const rows = x.map((row) => ({ embedding: write(row) }));
    const fitted = await loadModel((await trainClassifier(rows, y, options)).toBytes());
    expect(kindsOf(fitted)).toEqual({ embedding: "vector" });
    expect(largestDifference(fitted.decision(rows), expected)).toBeLessThan(1e-4);
    for (const [embedding, words] of [
      [[1, 2], "has 2 numbers, but the column's vectors have 6"],
      [[1, 2, 3, 4, 5, Number.NaN], "finite"],
    ])
      expect((await failureOf(() => fitted.predict([{ embedding }]))).message).toContain(words);
  }
});

test("a fit warns when one-vs-one makes its model many times larger", async () => {
  const { x } = noisyRows({ rows: 120, cols: 200 });
  const y = x.map((_, row) => row % 40);
  const warningsOf = async (multiclass) =>
    (await trainClassifier(x, y, { solver: "linear", multiclass })).report.warnings.join();
  expect(await warningsOf(undefined)).toMatch(/about 20 times as large/);
  expect(await warningsOf("ovr")).not.toMatch(/times as large/);
});
