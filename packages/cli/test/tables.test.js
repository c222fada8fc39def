import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { loadModel, trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { noisyRows } from "../../../testing/data.js";
import { workspace } from "./workspace.js";

const { x, y, targets } = noisyRows({ rows: 60, cols: 3 });
const records = x.map(([a, b, c], row) => ({
  customer_id: 500 + 3 * row,
  spend: row === 4 ? null : Math.round(1e4 * a) / 10,
  visits: b,
  plan: c > 0 ? "basic" : "plus",
}));
const churned = y.map((label) => (label > 0 ? "Yes" : "No"));
const FEATURES = Object.keys(records[0]);

function csv(names, { header = true, more = {} } = {}) {
  const cellOf = (row, name) => ({ churned, ...more })[name]?.[row] ?? records[row][name] ?? "";
  const rows = records.map((_, row) => names.map((name) => cellOf(row, name)));
  return `${(header ? [names, ...rows] : rows).join("\n")}\n`;
}

const expected = await trainClassifier(records, churned);
const PREDICTIONS = `${expected.predict(records).join("\n")}\n`;

test("a table trains the model that its records do, and says what it chose", async () => {
  const { run, cwd } = workspace({
    "shuffled.csv": csv(["plan", "churned", "visits", "spend"]).toUpperCase(),
    "new.jsonl": JSON.stringify({ ...records[0], plan: "unheard of" }),
  });
  const { stderr } = run("train - -o m", gzipSync(csv([...FEATURES, "churned"])));
  expect(stderr).toMatch(/last column, "churned".*classify.*"customer_id" is left out/s);
  const model = await loadModel(readFileSync(join(cwd, "m")));
  expect(model.decision(records)).toEqual(expected.decision(records));
  expect(run("predict m shuffled.csv").stdout).toBe(PREDICTIONS);
  expect(run("predict m new.jsonl").stdout).toMatch(/^(Yes|No)\n$/);
  const correct = expected.predict(records).filter((label, row) => label === churned[row]).length;
  expect(JSON.parse(run("evaluate m shuffled.csv --json").stdout).metrics.accuracy).toBeCloseTo(
    correct / 60,
    12,
  );
  expect(run("inspect m").stdout).toMatch(/features 3-4 +"plan": one of "basic", "plus"/);
});

test("with no header, the label goes by position, and rows to predict may lack it", () => {
  const features = FEATURES.slice(1);
  const { run } = workspace({
    with: csv(["churned", ...features], { header: false }),
    without: csv(features, { header: false }),
  });
  run("train with --label 1 -o m");
  expect(run("predict m with").stdout).toBe(PREDICTIONS);
  expect(run("predict m without").stdout).toBe(PREDICTIONS);
});

test.for([
  ["fractions", targets, "regress"],
  [
    "whole numbers that seldom repeat",
    targets.map((target) => Math.round(100 * target)),
    "regress",
  ],
  ["twenty numbers that do repeat", targets.map((_, row) => row % 20), "classify"],
])("the task for labels that are %s is found", ([, value, task]) => {
  const { run } = workspace({ data: csv(["value", "visits"], { more: { value } }) });
  expect(run("train data --label value -o m").stderr).toContain(`The task is to ${task}`);
});

test("probabilities are CSV, in which a label stays text", async () => {
  const risky = y.map((label) => (label > 0 ? "=1+1" : '"a,""b"'));
  const { run, read } = workspace({ data: csv([...FEATURES, "risky"], { more: { risky } }) });
  run("train data --probability -o m");
  const [header, first] = run("predict m data --probabilities").stdout.split("\n");
  expect(header).toBe(`prediction,'=1+1,"a,""b"`);
  const labels = y.map((label) => (label > 0 ? "=1+1" : 'a,"b'));
  const model = await trainClassifier(records, labels, { probability: true });
  expect(first.split(",").slice(-2).map(Number)).toEqual(model.probabilities(records)[0]);
  run("predict m data -o out.csv");
  expect(new Set(read("out.csv").trim().split("\n"))).toEqual(new Set(["'=1+1", '"a,""b"']));
});

test("a model from another tool takes a table of numbers by position", () => {
  const model = "svm_type epsilon_svr\nkernel_type linear\ntotal_sv 1\nrho -1\nSV\n1 1:2 2:3\n";
  const { run } = workspace({ model, rows: "a,b,y\n1,1,0\n2,0,0\n" });
  run("convert model -o m.onnx");
  expect(run("predict m.onnx rows").stdout).toBe("6\n5\n");
});

test.for([
  ["train dirty -o m", 1, 'dirty: Line 3, column "visits": "l2" is not a number'],
  ["train data --label churnd -o m", 2, 'Did you mean "churned"'],
  ["train data --label 9 -o m", 2, "no column 9"],
  ["train data --task regress -o m", 1, 'Line 2, column "churned"'],
  ["train data -o data", 2, "would be overwritten"],
  ["train workbook -o m", 1, ".xlsx"],
  ["predict m narrow", 1, 'needs the column "plan"'],
  ["predict m data --probabilities", 2, "trained with --probability"],
  ["convert m -o m.pkl", 2, "must end in"],
])("`%s` exits with %i and says why", ([line, status, words]) => {
  const result = workspace({
    m: expected.toBytes(),
    data: csv([...FEATURES, "churned"]),
    dirty: csv([...FEATURES, "churned"], { more: { visits: [1, "l2"] } }),
    narrow: csv(["spend", "visits"]),
    workbook: "PK\x03\x04",
  }).run(line);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(words) });
});
