import { isMaxMarginError, trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { FIXTURES, importCompiled } from "../../../testing/compiled.js";
import { failureOf } from "../../../testing/data.js";
import { customers, split } from "../../../testing/tables.js";

const { x, y } = split(customers(80), "Churn");
const onRecords = await trainClassifier(x, y);
const [row] = x;
const { tenure, ...withoutTenure } = row;

const moduleOf = async (name) => (await importCompiled((await FIXTURES[name]()).model)).module;

async function expectRefusal(call, code, message) {
  const error = await failureOf(call);
  expect(isMaxMarginError(error)).toBe(true);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
}

test.for([
  [{ ...withoutTenure, tenrue: tenure }, /field "tenrue".* Is it "tenure"/],
  [{ ...row, note: "" }, /field "note"/],
  [{ ...row, Tenure: 3 }, /field "Tenure"/],
  [withoutTenure, /lacks the column "tenure"/],
  [{ ...row, tenure: undefined }, /lacks the column "tenure"/],
  [{ ...row, Contract: "Weekly" }, /column "Contract": "Weekly" is a category/],
  [{ ...row, tenure: "long" }, /column "tenure": "long" is not a finite number/],
  [[row], /is an array, but the model takes a record/],
  ["text", /is "text", but the model takes a record/],
  [null, /is null/],
])("a module of records refuses %j", async ([input, message]) => {
  const { module } = await importCompiled(onRecords);
  await expectRefusal(() => module.predict(input), "INVALID_DATA", message);
  expect(module.predict(row)).toBe(onRecords.predictOne(row));
});

test("a lenient module answers as the loaded model does, and still refuses an unknown field", async () => {
  const { module } = await importCompiled(onRecords, { strict: false });
  const rows = [row, withoutTenure, { ...row, Contract: "Weekly" }];
  for (const each of rows)
    expect(module.decision(each)[0]).toBeCloseTo(onRecords.decision([each])[0], 4);
  expect(module.warnings(rows)).toMatchObject([
    { kind: "missing-column", column: "tenure", row: 1 },
    { kind: "unseen-category", column: "Contract", row: 2 },
  ]);
  await expectRefusal(() => module.predict({ ...row, tenrue: 1 }), "INVALID_DATA", /"tenrue"/);
});

test.for([
  [[1, 2], /has 2 values.* 3 finite numbers/],
  [[1, Number.NaN, 3], /NaN in column 1/],
  [[1, 2, "3"], /"3" in column 2/],
  [{ a: 1 }, /is an object/],
  ["abc", /is "abc"/],
])("a module of numbers refuses %j", async ([input, message]) => {
  const module = await moduleOf("two-classes");
  await expectRefusal(() => module.predict(input), "INVALID_DATA", message);
});

test("an overflow, a bad level and bad options of top are errors", async () => {
  const [power, spread, classes] = await Promise.all(
    ["two-classes", "intervals", "calibrated"].map(moduleOf),
  );
  await expectRefusal(() => power.predict([1e200, 0, 0]), "NUMERICAL_FAILURE", /overflows/);
  for (const level of [0, 0.999, "0.9", undefined])
    await expectRefusal(() => spread.interval([0, 0, 0], level), "INVALID_OPTION", /level/);
  for (const options of [3, { count: 0 }, { cuont: 2 }, { minConfidence: "high" }])
    await expectRefusal(() => classes.top([0, 0, 0], options), "INVALID_OPTION", /top takes/);
});
