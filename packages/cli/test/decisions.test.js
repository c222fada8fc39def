import { parseHTML } from "linkedom";
import { beforeEach, expect, test } from "vitest";
import { customers, houses, machines, toCsv } from "../../../testing/tables.js";
import { workspace } from "./workspace.js";

const failures = (rows, seed) =>
  machines(rows, seed).map(({ "Machine failure": failed, ...rest }) => ({ ...rest, failed }));
const hostile = (rows, seed) =>
  customers(rows, seed).map(({ tenure, ...rest }) => ({ "=<b>tenure": tenure, ...rest }));
const FILES = {
  "houses.csv": toCsv(houses(600)),
  "sold.csv": toCsv(houses(600, 2)),
  "churn.csv": toCsv(hostile(600)),
  "april.csv": toCsv(hostile(300, 2)),
  "few.csv": toCsv(customers(300)),
  "machines.csv": toCsv(failures(900)),
  "some.csv": toCsv(
    failures(500).map((row, k) => ({ ...row, failed: row.failed || (k % 4 ? "" : 0) })),
  ),
  "later.csv": toCsv(failures(2000, 2)),
};
let run;
let read;
beforeEach(() => {
  ({ run, read } = workspace(FILES));
});
const json = (line) => JSON.parse(run(`${line} --json`).stdout);
const cells = (line) =>
  run(line)
    .stdout.trim()
    .split("\n")
    .map((row) => row.split(","));

test.for(["", " --log-label"])("prices train%s, and have intervals", (flag) => {
  expect(
    json(`train houses.csv --label price --test sold.csv -o h.mmsvm${flag}`).metrics.r2,
  ).toBeGreaterThan(0.75);
  const [header, ...rows] = cells("predict h.mmsvm sold.csv --interval 0.8");
  const covered = houses(600, 2).filter(
    ({ price }, row) => rows[row][1] <= price && price <= rows[row][2],
  );
  expect(header).toEqual(["prediction", "low", "high"]);
  expect(Math.abs(covered.length / 600 - 0.8)).toBeLessThan(0.07);
  expect(run("predict h.mmsvm sold.csv --interval 80").status).toBe(2);
});

test("an aim is stored and stated, and every score names its class", () => {
  const { stdout } = run(
    "train churn.csv --aim recall=90% --probability --test april.csv -o c.mmsvm",
  );
  expect(stdout).toMatch(
    /threshold +"Yes" above the probability 0\.\d+, judged on 600 held-out rows/,
  );
  expect(stdout).toMatch(/expected recall +90\.\d+% \(95% within 8\d/);
  expect(stdout).toMatch(/F1 +[\d.]+% for "Yes"/);
  expect(run("inspect c.mmsvm").stdout).toContain("expected precision");
  const answers = cells("predict c.mmsvm april.csv").flat();
  expect(
    cells("predict c.mmsvm april.csv --probabilities")
      .slice(1)
      .map(([label]) => label),
  ).toEqual(answers);
  const [own, other] = ["", " --positive no"].map((flag) =>
    json(`evaluate c.mmsvm april.csv${flag}`),
  );
  expect([own.positive, other.positive]).toEqual(["Yes", "No"]);
  expect(other.metrics.recall).toBeCloseTo(1 - own.metrics.falseAlarms, 12);
  expect(other.metrics.averagePrecision).toBeGreaterThan(own.metrics.averagePrecision);
});

test("reasons reach the terminal and the report, with names as text", () => {
  run("train churn.csv -o r.mmsvm");
  const [header, first] = cells("predict r.mmsvm april.csv --explain");
  expect(header).toEqual([
    "prediction",
    "score",
    "base",
    "'=<b>tenure",
    "gender",
    "Contract",
    "MonthlyCharges",
  ]);
  expect(first.slice(2).reduce((sum, cell) => sum + Number(cell), 0)).toBeCloseTo(
    Number(first[1]),
    4,
  );
  const { importances } = json("evaluate r.mmsvm april.csv --importance --report r.html");
  expect(importances.columns[0].column).toBe("=<b>tenure");
  const { document } = parseHTML(read("r.html"));
  const captions = Array.from(
    document.querySelectorAll("figcaption"),
    (each) => each.textContent,
  ).join("\n");
  expect(captions).toMatch(
    /Precision and recall of the class Yes.*once a column is shuffled.*Row \d+: what each column adds/s,
  );
  expect([document.querySelector("b"), document.body.textContent.includes("=<b>tenure")]).toEqual([
    null,
    true,
  ]);
  expect(JSON.parse(run("inspect r.mmsvm --parameters").stdout).features).toContain(
    "Contract=two year",
  );
});

test("a one-class model leaves the labelled failures out, and is scored on finding them", () => {
  const { stderr } = run(
    "train machines.csv --task one-class --label failed --aim false-alarms=0.05 -o m.mmsvm",
  );
  expect(stderr).toMatch(/rows with the label 1 are outliers/);
  const { positive, metrics } = json("evaluate m.mmsvm later.csv");
  expect([positive, Math.abs(metrics.falseAlarms - 0.05) < 0.03, metrics.rocAuc > 0.8]).toEqual([
    1,
    true,
    true,
  ]);
  expect(run("evaluate m.mmsvm later.csv")).toMatchObject({
    stderr: "",
    stdout: expect.stringMatching(/predicted +outlier +normal\n/),
  });
  expect(cells("predict m.mmsvm later.csv --scores")[0]).toEqual([
    "prediction",
    "score",
    "percentile",
  ]);
  expect(run("train machines.csv --task one-class --label failed -o m.mmsvm").stderr).toContain(
    "(--aim false-alarms=0.01)",
  );
});

test("tune takes a one-class table in which most labels are empty, and a time limit", () => {
  const tuned = json(
    "tune some.csv --task one-class --label failed --time-limit 600 -o s.mmsvm --report s.html",
  );
  expect(tuned).toMatchObject({ task: "one-class", positive: 1, validation: { metric: "rocAuc" } });
  expect(tuned.trials[0].rows).toBe(500);
  expect(read("s.html")).toContain("of its training rows");
});

test("the heat map has the linear kernel beside the values of gamma", () => {
  expect(json("tune few.csv --metric rocAuc -o t.mmsvm --report t.html").best.kernel).toBe(
    "linear",
  );
  const labels = parseHTML(read("t.html")).document.querySelector("svg").querySelectorAll("text");
  const texts = Array.from(labels, ({ textContent }) => textContent);
  expect(texts).toEqual(expect.arrayContaining(["C", "gamma", "linear"]));
  expect(texts).not.toContain("solver");
});

test.for([
  ["train churn.csv --aim accuracy=0.9 -o x.mmsvm", "Write precision=P"],
  ["train churn.csv --positive maybe -o x.mmsvm", '"No" and "Yes"'],
  ["train churn.csv --log-label -o x.mmsvm", "logLabel"],
  ["train churn.csv --stream --aim f1 -o x.mmsvm", "--aim does not apply"],
  ["tune machines.csv --task one-class -o x.mmsvm", "--label"],
  ["tune churn.csv --time-limit 0 -o x.mmsvm", "timeLimit"],
])("%s is refused", ([line, words]) => {
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test("a report is written for rows with a label that the model does not know", () => {
  run("train few.csv -o f.mmsvm");
  const rows = toCsv(customers(50).map((row, k) => ({ ...row, Churn: k ? row.Churn : "Maybe" })));
  expect(run("evaluate f.mmsvm - --report f.html", rows).status).toBe(0);
  expect(read("f.html")).toContain("accuracy lost");
});
