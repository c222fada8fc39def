import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { trainClassifier } from "@maxmargin/sdk";
import { expect, onTestFinished, test } from "vitest";
import { CLI } from "../../../testing/programs.js";
import { customers, split, toCsv } from "../../../testing/tables.js";
import { workspace } from "./workspace.js";

const people = customers(120);
const { x, y } = split(people, "Churn");
const model = await trainClassifier(x, y, { probability: true, kernel: "linear" });
const LABELS = model.predict(x);
const [HEADER, ...LINES] = toCsv(x).trim().split("\n");
// Over two megabytes, and so several batches.
const REPEATS = 700;
const LONG = `${HEADER}\n${`${LINES.join("\n")}\n`.repeat(REPEATS)}`;

test("--keep carries columns as they are written, and no formula", () => {
  const ids = ["007", "1.50", "-3", "12345678901234567890", "=A1", '"a,\nb"', ""];
  const rows = ids.map((id, row) => `${id},${LINES[row]}\n`).join("");
  const { run } = workspace({ m: model.toBytes(), rows: `Customer ID,${HEADER}\n${rows}` });
  const expected = ids.map(
    (id, row) => `${x[row].tenure},${id.replace("=", "'=")},${LABELS[row]}\n`,
  );
  expect(run("predict m rows --keep TENURE,1").stdout).toBe(
    `tenure,Customer ID,prediction\n${expected.join("")}`,
  );
  expect(run("predict m rows --keep 1 --probabilities").stdout).toMatch(
    /^Customer ID,prediction,No,Yes\n007,/,
  );
  expect(run("predict m rows --keep tenur")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('Did you mean "tenure"'),
  });
});

test("a kept column is no feature of a model that goes by position", () => {
  const m = "svm_type epsilon_svr\nkernel_type linear\ntotal_sv 1\nrho -1\nSV\n1 1:2 2:3\n";
  const { run } = workspace({ m, rows: "id,a,b\nk1,1,1\nk2,2,0\n" });
  expect(run("predict m rows --keep id").stdout).toBe("id,prediction\nk1,6\nk2,5\n");
});

test("a long table gives one header, every row, and one warning for all its batches", () => {
  const { run, read } = workspace({ m: model.toBytes(), rows: LONG.replaceAll("Female", "F") });
  const { stderr } = run("predict m rows --keep tenure --top 1 -o out");
  const [header, ...lines] = read("out").trim().split("\n");
  expect(header).toBe("tenure,label_1,confidence_1");
  expect(lines.map((line) => Number.parseInt(line, 10))).toEqual(
    Array(REPEATS)
      .fill(x.map(({ tenure }) => tenure))
      .flat(),
  );
  const women = REPEATS * x.filter(({ gender }) => gender === "Female").length;
  expect(stderr).toMatch(
    new RegExp(`^warning: rows: In ${women} of ${120 * REPEATS} rows[^\\n]*\\n$`),
  );
});

test("a late fault names its line, and leaves an earlier output as it was", () => {
  const { run, read, cwd } = workspace({
    m: model.toBytes(),
    rows: `${LONG}Male,soon,One year,5\n`,
    out: "before",
  });
  expect(run("predict m rows -o out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`rows: Line ${120 * REPEATS + 2}, column "tenure"`),
  });
  expect([read("out"), readdirSync(cwd).sort()]).toEqual(["before", ["m", "out", "rows"]]);
});

test("answers come while the input is still open", async () => {
  const { cwd } = workspace({ m: model.toBytes() });
  const child = spawn(process.execPath, [CLI, "predict", "m", "-"], { cwd });
  onTestFinished(() => child.kill());
  child.stdin.on("error", () => {}).write(LONG);
  const [first] = await once(child.stdout, "data");
  expect(`${first}`.split("\n", 120)).toEqual(LABELS);
});

test.for(["", " --stream"])("a model%s remembers how its table was read", (flag) => {
  const rows = Array.from({ length: 8 }, (_, row) => (row % 2 ? "K1 L1 odd\n" : "K2 L2 even\n"));
  const { run } = workspace({ train: rows.join(""), one: "K2 L2\n" });
  run([
    "train",
    "train",
    "--no-header",
    "--delimiter",
    " ",
    "-o",
    "m",
    ...flag.split(" ").slice(1),
  ]);
  expect(run("predict m one").stdout).toBe("even\n");
});

test("a label in percent is said to be a fraction, by train, inspect and predict", () => {
  const rows = Array.from(
    { length: 12 },
    (_, row) => `${500 + 20 * row},${(12 - row / 3).toFixed(2)}%\n`,
  );
  const { run } = workspace({ rates: `score,rate\n${rows.join("")}` });
  expect(run("train rates -o m").stderr).toContain('"12.00%" is 0.12');
  expect(run("inspect m").stdout).toMatch(/label +"rate"; a percentage as a fraction/);
  expect(run("predict m rates").stderr).toMatch(/^note: "rate" was in percent[^\n]*\n$/);
});

test("a model that was trained with single quotes in its cells still finds them", async () => {
  const records = ["'a'", "'b'", "'a'", "'b'"].map((kind, size) => ({ kind, size: size >> 1 }));
  const m = (await trainClassifier(records, [0, 1, 0, 1])).toBytes();
  expect(workspace({ m, rows: toCsv(records) }).run("predict m rows").stdout).toBe("0\n1\n0\n1\n");
});

test.for(["train", "tune"])("%s warns of a leak before its fit", (command) => {
  const { run } = workspace({ rows: toCsv(people.map((each) => ({ left: each.Churn, ...each }))) });
  const { status, stderr } = run(`${command} rows --solver nonesuch -o m`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/warning: rows: The column "left" alone gives.*--column NAME=ignore/);
});
