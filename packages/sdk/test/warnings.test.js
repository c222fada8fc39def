import { explain, loadModel, trainClassifier, trainRegressor } from "@maxmargin/sdk";
import { loadModel as loadForPrediction } from "@maxmargin/sdk/predict";
import { describe, expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";
import { customers, split } from "../../../testing/tables.js";

const { x, y } = split(customers(80), "Churn");
const plain = await trainClassifier(x, y, { probability: true });
const bytes = plain.toBytes();
const [row] = x;
const { tenure, ...withoutTenure } = row;
// One row has the column, so the misspelling in the others is no error by itself.
const odd = [row, { ...withoutTenure, tenrue: tenure }, { ...withoutTenure, Contract: "Weekly" }];

test("the hook hears of each kind of difference once, and the answers stay as they were", async () => {
  const heard = [];
  const model = await loadModel(bytes, { onWarning: (warning) => heard.push(warning) });
  expect(model.decision(odd)).toEqual(plain.decision(odd));
  expect(heard).toEqual([
    {
      kind: "unknown-field",
      column: "tenrue",
      row: 1,
      count: 1,
      message: expect.stringContaining('"tenrue"'),
    },
    {
      kind: "missing-column",
      column: "tenure",
      row: 1,
      count: 2,
      message: 'Row 1 lacks the column "tenure".',
    },
    {
      kind: "unseen-category",
      column: "Contract",
      row: 2,
      count: 1,
      message: expect.stringContaining('"Weekly"'),
    },
  ]);
});

test("a strict model refuses in every method, and the asynchronous ones reject", async () => {
  const model = await loadModel(bytes, { strict: true });
  const refusal = {
    code: "INVALID_DATA",
    message: expect.stringMatching(/"tenrue".* Is it "tenure"/),
  };
  for (const name of ["predict", "decision", "vote", "top", "tags", "probabilities"]) {
    expect(await failureOf(() => model[name](odd))).toMatchObject(refusal);
    expect(model[name](x)).toEqual(plain[name](x));
  }
  for (const name of ["predictAsync", "decisionAsync", "probabilitiesAsync"])
    await expect(model[name](odd)).rejects.toMatchObject(refusal);
  expect(await failureOf(() => model.predictOne(odd[1]))).toMatchObject(refusal);
  expect(await failureOf(() => explain(model, odd))).toMatchObject(refusal);
  expect(model.top(x, { count: 2 })).toEqual(plain.top(x, { count: 2 }));
  expect(model.toBytes()).toEqual(bytes);
});

test("null, other letter case, the label and a column that was left out are no differences", async () => {
  const names = Object.keys(row);
  const columns = names.map((name) => ({ name, cells: x.map((each) => each[name]) }));
  const table = { rows: x.length, columns, label: "Churn" };
  const model = await trainClassifier(table, y, { strict: true, columns: { gender: "ignore" } });
  const fine = {
    TENURE: null,
    Contract: " one YEAR",
    MonthlyCharges: 50,
    gender: "?",
    Churn: "No",
  };
  expect(model.predict([fine])).toHaveLength(1);
  expect(model.predict(table)).toHaveLength(x.length);
  const wider = { ...table, columns: [...columns, { name: "note", cells: y }] };
  expect(() => model.predict(wider)).toThrow('field "note"');
});

test("other tasks take the options, and bad ones are refused before a fit", async () => {
  const model = await trainRegressor(
    x,
    x.map((each) => each.tenure),
    { strict: true },
  );
  expect(() => model.intervals([withoutTenure], 0.5)).toThrow('lacks the column "tenure"');
  await expect(trainClassifier(x, y, { strict: "yes" })).rejects.toThrow(
    "strict must be a boolean",
  );
  await expect(loadModel(bytes, { onWarning: true })).rejects.toThrow(
    "onWarning must be a function",
  );
});

describe.for([
  ["maxmargin", loadModel],
  ["maxmargin/predict", loadForPrediction],
])("loadModel of %s", ([, load]) => {
  const inChunks = () => ReadableStream.from([bytes.subarray(0, 5), bytes.subarray(5)]);

  test("takes a Response, a stream and a Blob", async () => {
    for (const source of [new Response(bytes), inChunks(), new Blob([bytes])])
      expect((await load(source)).toBytes()).toEqual(bytes);
  });

  test("says why one cannot be read", async () => {
    const used = new Response(bytes);
    await used.arrayBuffer();
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
    for (const [source, code, message] of [
      [new Response("Not here", { status: 404 }), "IO_FAILED", /status 404/],
      [used, "IO_FAILED", /cannot be read/],
      [broken, "IO_FAILED", /reset/],
      [new Response(bytes.subarray(0, 100)), "CORRUPT_MODEL", /cut short/],
      [null, "INVALID_DATA", /got null/],
    ])
      await expect(load(source)).rejects.toMatchObject({
        code,
        message: expect.stringMatching(message),
      });
  });
});
