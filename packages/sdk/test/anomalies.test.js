import { compress, evaluate, loadModel, metrics, trainOneClass, tune } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";
import { machines, split } from "../../../testing/tables.js";

const LABEL = "Machine failure";
const normalOnly = (records) =>
  split(
    records.filter((record) => record[LABEL] === 0),
    LABEL,
  ).x;
const x = normalOnly(machines(2000));
const fresh = split(machines(8000, 2), LABEL);
const normal = normalOnly(machines(8000, 2));
const model = await trainOneClass(x, { aim: { falseAlarms: 0.02 } });
const flagged = (each) =>
  each.predict(normal).filter((answer) => answer === -1).length / normal.length;

test.for([
  [0.02, {}],
  [0.1, { nu: 0.5 }],
  [0.1, { solver: "cvm", C: 0.1 }],
  [0.05, { nu: 0.01, kernel: "rbf:gamma=2" }],
])("an aim of %d false alarms holds on new rows: %j", async ([share, options]) => {
  const aimed = await trainOneClass(x, { aim: { falseAlarms: share }, ...options });
  expect(Math.abs(flagged(aimed) - share)).toBeLessThan(
    3 * Math.sqrt(share / x.length + share / normal.length),
  );
  expect(aimed.report.threshold).toMatchObject({
    rows: x.length,
    falseAlarms: { value: expect.closeTo(share, 2) },
  });
});

test("the default nu is warned of, and does flag half", async () => {
  const half = await trainOneClass(x);
  expect(half.report.warnings).toEqual([expect.stringContaining("half of all normal rows")]);
  expect(flagged(half)).toBeCloseTo(0.5, 1);
  expect((await trainOneClass(x, { nu: 0.5 })).report.warnings).toEqual([]);
  expect(model.report.warnings).toEqual([]);
});

test("a percentile is the share of the training rows that look more normal", async () => {
  const plain = await loadModel((await trainOneClass(x, { nu: 0.1 })).toBytes());
  const known = [...plain.decision(x)];
  const rows = fresh.x.slice(0, 200);
  const percentiles = plain.percentiles(rows);
  for (const [row, value] of plain.decision(rows).entries()) {
    const exact = (100 * known.filter((other) => other > value).length) / known.length;
    expect(Math.abs(percentiles[row] - exact)).toBeLessThan(1);
  }
  expect(plain.percentiles([{ ...x[0], "Torque [Nm]": 900 }])).toEqual([100]);
});

test("with an aim, the flagged rows are the top percentiles, also after compression", async () => {
  const { model: small } = await compress(model, { maxSupportVectors: 40, data: x });
  for (const each of [model, small]) {
    const answers = each.predict(normal);
    const percentiles = each.percentiles(normal);
    expect(Math.min(...percentiles.filter((_, row) => answers[row] === -1))).toBeGreaterThan(97.5);
    expect(Math.max(...percentiles.filter((_, row) => answers[row] === 1))).toBeLessThan(98.5);
    expect(Math.abs(flagged(each) - 0.02)).toBeLessThan(0.012);
  }
});

test("a row in which every value is missing is an outlier", async () => {
  const blank = Object.fromEntries(Object.keys(x[0]).map((name) => [name, null]));
  const rows = [{ ...blank, "Tool wear [min]": 120 }, blank];
  expect(model.predict(rows)).toEqual([1, -1]);
  expect(await model.predictAsync(rows)).toEqual([1, -1]);
  expect(rows.map(model.predictOne)).toEqual([1, -1]);
  expect(model.percentiles(rows)[1]).toBe(100);
});

test("evaluate scores the finding of outliers, however they are labelled", async () => {
  const answers = model.predict(fresh.x);
  const share = (label) =>
    answers.filter((answer, row) => answer === -1 && fresh.y[row] === label).length /
    fresh.y.filter((each) => each === label).length;
  const expected = {
    falseAlarms: share(0),
    recall: share(1),
    rocAuc: expect.closeTo(
      metrics.rocAuc(
        fresh.y,
        model.decision(fresh.x).map((value) => -value),
      ),
      12,
    ),
  };
  for (const [usual, odd] of [
    [0, 1],
    [1, -1],
    ["ok", "fault"],
  ]) {
    const evaluation = await evaluate(
      model,
      fresh.x,
      fresh.y.map((label) => (label ? odd : usual)),
    );
    expect(evaluation).toMatchObject({
      positive: odd,
      metrics: expected,
      confusion: { classes: [-1, 1] },
    });
  }
  const kinds = fresh.y.map((label, row) => (label ? "fault" : `shift ${row % 2}`));
  expect(await failureOf(() => evaluate(model, fresh.x, kinds))).toMatchObject({
    code: "INVALID_OPTION",
  });
  expect((await evaluate(model, fresh.x, kinds, { positive: "fault" })).metrics).toMatchObject(
    expected,
  );
  expect(
    (
      await evaluate(
        model,
        normal,
        normal.map(() => 0),
        { positive: 1 },
      )
    ).metrics.falseAlarms,
  ).toBe(share(0));
});

test("tune takes a few labelled outliers, and trains without them", async () => {
  const { x: rows, y } = split(machines(900, 3), LABEL);
  const some = y.map((label, row) => (label === 1 ? "fault" : row % 5 ? null : "ok"));
  const tuning = await tune(rows, some, { task: "one-class" });
  expect(tuning).toMatchObject({
    task: "one-class",
    validation: { metric: "rocAuc", positive: "fault" },
  });
  expect([...tuning.model.supportIndices].filter((row) => y[row] === 1)).toEqual([]);
  const { metrics: scores } = await evaluate(
    tuning.model,
    fresh.x,
    fresh.y.map((label) => (label ? "fault" : "ok")),
  );
  expect(scores.rocAuc).toBeGreaterThan(
    (await evaluate(await trainOneClass(rows), fresh.x, fresh.y)).metrics.rocAuc,
  );
  expect(Math.abs(scores.falseAlarms - 0.05)).toBeLessThan(0.025);
});

test.for([["f1"], [{ recall: 0.9 }]])("the aim %j needs outliers to count", async ([aim]) => {
  expect((await failureOf(() => trainOneClass(x, { aim }))).message).toContain("{ falseAlarms }");
});

test("where all training rows are alike, none looks more normal than another of them", async () => {
  const alike = await trainOneClass(Array(50).fill([1]), { nu: 0.1 });
  expect(alike.percentiles([[1], [5]])).toEqual([0, 100]);
});
