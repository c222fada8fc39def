import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  compress,
  explain,
  exportOnnx,
  importances,
  importModel,
  trainClassifier,
} from "@maxmargin/sdk";
import { loadModel } from "@maxmargin/sdk/predict";
import { expect, test } from "vitest";
import { importCompiled } from "../../../testing/compiled.js";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { maxmargin, runRecentPython, sharedFolder } from "../../../testing/programs.js";
import { mutations } from "./bytes.js";

const pipelines = sharedFolder(async (context, folder) => {
  const manual = readFileSync(new URL("../../../docs/other-tools.md", import.meta.url), "utf8");
  writeFileSync(join(folder, "recipe.py"), /```python\n(.*?)```/s.exec(manual)[1]);
  const { x } = noisyRows({ rows: 60, cols: 3 });
  const y = x.map(([first]) => Math.round(first));
  for (const [name, multiclass] of [
    ["ours", "ovo"],
    ["ours-ovr", "ovr"],
  ]) {
    const model = await trainClassifier(x, y, { probability: true, scale: true, multiclass });
    writeFileSync(join(folder, `${name}.onnx`), await exportOnnx(model));
  }
  const script = new URL("scikit-learn.py", import.meta.url);
  return JSON.parse(runRecentPython(context, ["skl2onnx", "pandas"], script, folder));
});

/** A pipeline's model, its test rows, and what scikit-learn answered for them. */
async function open(context, name, options) {
  const { read, result } = await pipelines(context);
  const answers = result.answers[name];
  const rows = result.inputs[answers.input];
  const names = answers.input === "table" ? Object.keys(rows[0]) : undefined;
  const model = await importModel(read(`${name}.onnx`), { names, ...options });
  return { model, rows, answers };
}

/** The ways to run an imported model. Each gives `predict` and `probabilities` for a list of rows. */
const PREDICTORS = {
  "the import": (model) => model,
  "its file, in maxmargin/predict": (model) => loadModel(model.toBytes()),
  "plain JavaScript": (model) => loadModel(model.toBytes(), { backend: "js" }),
  async "its compiled module"(model) {
    const { module } = await importCompiled(model, { strict: false });
    return {
      predict: (rows) => rows.map((row) => module.predict(row)),
      probabilities: (rows) => rows.map((row) => module.probabilities(row)),
    };
  },
  "a row at a time": (model) => ({
    predict: (rows) => rows.map((row) => model.predictOne(row)),
    probabilities: (rows) => rows.map((row) => model.probabilities([row])[0]),
  }),
  "the async calls": (model) => ({
    predict: model.predictAsync,
    probabilities: model.probabilitiesAsync,
  }),
};

// Those that an encoding, a scaling and one machine can hold, and those that need steps.
const PLAIN = [
  "SVC",
  "NuSVC",
  "SVC with probability",
  "SVR",
  "OneClassSVM",
  "OneVsRestClassifier",
  "LinearSVC",
  "LinearSVC of four",
  "LinearSVR",
  "calibrated SVC",
  "calibrated LinearSVC",
  "calibrated LinearSVC of four",
  "PCA and LinearSVC",
  "some columns of a matrix",
  "codes in a matrix",
  "records and LinearSVC",
  "float64 records",
  "counts",
];
const WITH_STEPS = [
  "calibrated SVC of four",
  "ensemble of SVC",
  "ensemble of SVC of four",
  "ensemble of polynomial SVC",
  "ensemble of LinearSVC",
  "ensemble of pipelines",
  "Normalizer",
  "other norms",
  "PCA",
  "records",
  "calibrated records",
  "ensemble of records",
  "steps within columns",
  "records with text",
  "text",
  "pairs of words",
  "text and a kernel",
  "float64",
];

test.for([...PLAIN, ...WITH_STEPS])("%s gives scikit-learn's answers", async (name, context) => {
  const predictBy = name === "SVC with probability" ? "vote" : undefined;
  const { model, rows, answers } = await open(context, name, { predictBy });
  expect(new Set(answers.predict).size).toBeGreaterThan(1);
  expect(model.report.warnings).toEqual([]);
  expect(model.data.steps?.length > 0).toBe(WITH_STEPS.includes(name));
  expect(Boolean(model.calibrated)).toBe("probabilities" in answers);
  for (const [way, make] of Object.entries(PREDICTORS)) {
    const predictor = await make(model);
    const predicted = await predictor.predict(rows);
    if (model.task === "regress")
      expect(largestDifference(predicted, answers.predict), way).toBeLessThan(1e-4);
    else expect(predicted, way).toEqual(answers.predict);
    if (!model.calibrated) continue;
    expect(model.classes).toEqual(answers.classes);
    const probabilities = (await predictor.probabilities(rows)).flat();
    expect(largestDifference(probabilities, answers.probabilities.flat()), way).toBeLessThan(1e-4);
  }
});

test("a field that a pipeline reads twice is one field to its user", async (context) => {
  const { model, rows, answers } = await open(context, "steps within columns");
  const fields = ["Age [years]", "city", "floor", "is new", "plan", "visits"];
  const namesIn = (list, key) => list.map((each) => each[key]).toSorted();
  expect(model.data.encoding.columns.length).toBeGreaterThan(fields.length);

  const { module, types } = await importCompiled(model);
  expect(module.predict(rows[0])).toBeCloseTo(answers.predict[0], 4);
  expect(namesIn(module.about.columns, "name")).toEqual(fields);
  expect(types.match(/"visits":/g)).toHaveLength(1);

  const strict = await loadModel(model.toBytes(), { strict: true });
  expect(strict.predictOne(rows[0])).toBeCloseTo(answers.predict[0], 4);
  const warnings = [];
  const lenient = await loadModel(model.toBytes(), { onWarning: (each) => warnings.push(each) });
  const { visits: _, ...partial } = rows[0];
  lenient.predict([partial, rows[1], partial]);
  expect(warnings).toMatchObject([{ kind: "missing-column", column: "visits", count: 2 }]);

  const [{ value, base, contributions }] = explain(model, rows.slice(0, 1));
  expect(namesIn(contributions, "column")).toEqual(fields);
  expect(contributions.reduce((sum, each) => sum + each.value, base)).toBeCloseTo(value, 6);
  const { columns } = await importances(model, rows, answers.predict, { repeats: 1 });
  expect(namesIn(columns, "column")).toEqual(fields);
});

// These are "ensemble of pipelines", "PCA" and "records with text", as an earlier build saved them.
// They must never be written again.
test.for(["ensemble", "pairs", "text"])(
  "the saved pipeline %s still gives scikit-learn's probabilities",
  async (name) => {
    const read = (file) => readFileSync(new URL(`fixtures/${file}`, import.meta.url));
    const { rows, probabilities } = JSON.parse(read("pipelines.json"))[name];
    const model = await loadModel(read(`${name}.mmsvm`));
    expect(largestDifference(model.probabilities(rows).flat(), probabilities.flat())).toBeLessThan(
      1e-4,
    );
  },
);

test("with probability=True, the default is still the most probable class, and warns", async (context) => {
  const { model, rows, answers } = await open(context, "SVC with probability");
  const likeliest = answers.probabilities.map((p) => answers.classes[p.indexOf(Math.max(...p))]);
  expect(model.predict(rows)).toEqual(likeliest);
  expect(likeliest).not.toEqual(answers.predict);
  expect(model.report.warnings).toEqual([expect.stringContaining('predictBy: "vote"')]);
});

test.for([
  ["isotonic", "isotonic"],
  ["logistic", 'post_transform "LOGISTIC"'],
  ["products", "before its machine"],
  ["characters", 'token pattern "."'],
  ["pattern", "token pattern"],
  ["capitals", "lowercase=False"],
  ["triples", "runs of 3 words"],
  ["binary", "binary=True"],
  ["twins", '"Yes" and "yes" in the column "twins"'],
])("the pipeline %s is refused by name", async ([name, words], context) => {
  const error = await failureOf(() => open(context, name));
  expect(error).toMatchObject({ code: "UNSUPPORTED", message: expect.stringContaining(words) });
});

test("pairs of words that may have had stop words between them give a warning", async (context) => {
  const { model } = await open(context, "stop words");
  expect(model.report.warnings).toEqual([expect.stringContaining("stop_words")]);
});

test("a matrix takes records once its columns are named", async (context) => {
  const names = [..."abcde"];
  const { model, rows, answers } = await open(context, "PCA", { names });
  const records = rows.map((row) =>
    Object.fromEntries(names.map((name, k) => [name, row[k]]).reverse()),
  );
  expect(model.predict(records)).toEqual(answers.predict);
  const error = await failureOf(() => open(context, "PCA", { names: ["a"] }));
  expect(error).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining("5 columns"),
  });
});

test("a model with steps is explained, has version 2, and is neither compressed nor exported", async (context) => {
  const { model, rows } = await open(context, "records with text");
  const [{ value, base, contributions }] = explain(model, rows.slice(0, 1));
  expect(contributions.reduce((sum, each) => sum + each.value, base)).toBeCloseTo(value, 6);
  expect(Buffer.from(model.toBytes()).toString("latin1", 0, 100)).toContain('"version":"2"');
  for (const call of [() => compress(model, { maxBytes: 1000 }), () => exportOnnx(model)])
    expect((await failureOf(call)).code).toBe("UNSUPPORTED");
});

test("the command takes the table as pandas wrote it, under its own names", async (context) => {
  const { folder: cwd, result } = await pipelines(context);
  const run = (...args) => maxmargin(args, { cwd });
  const lines = (name) => `${result.answers[name].predict.join("\n")}\n`;
  run("convert", "calibrated records.onnx", "-o", "m.mmsvm");
  const { stdout, stderr } = run("predict", "m.mmsvm", "table.csv");
  expect(stdout).toBe(lines("calibrated records"));
  expect(stderr).toMatch(/^warning: .*never saw, such as "Rome"\.\n$/);
  const name = "SVC with probability";
  writeFileSync(join(cwd, "matrix.csv"), result.inputs.matrix.join("\n"));
  expect(run("predict", `${name}.onnx`, "matrix.csv").stderr).toContain("--predict-by vote");
  run("convert", `${name}.onnx`, "--predict-by", "vote", "-o", "m.mmsvm");
  expect(run("predict", "m.mmsvm", "matrix.csv")).toMatchObject({
    stdout: lines(name),
    stderr: "",
  });
});

test.for(["ensemble of records", "pairs of words", "LinearSVC of four", "float64", "ours-ovr"])(
  "%s, mutated, gives a model that answers or a typed error",
  async (name, context) => {
    const { read, result } = await pipelines(context);
    const rows = result.inputs[result.answers[name]?.input]?.slice(0, 2) ?? [[0, 1, 2]];
    const outcomes = new Set();
    for (const bytes of mutations(read(`${name}.onnx`), undefined, 150)) {
      const outcome = await importModel(bytes, { backend: "js" })
        .then((model) => model.predict(rows))
        .catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("MaxMarginError");
      outcomes.add(outcome.code);
    }
    expect(outcomes).toContain("CORRUPT_MODEL");
  },
);
