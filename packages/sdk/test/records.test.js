import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { loadModel, trainClassifier, trainRegressor } from "../src/index.ts";
import { loadModel as loadToPredict } from "../src/predict/index.ts";

const { x, y, targets } = noisyRows({ rows: 60, cols: 3 });
const PLANS = ["basic", "plus", "pro"];
const records = x.map(([a, b, c], row) => ({
  income: 5e4 + 1e4 * a,
  age: row % 7 === 0 ? null : 40 + 20 * b,
  plan: PLANS[Math.floor(1.5 * (c + 1))],
}));

function standardise(values) {
  const present = values.filter((value) => value !== null);
  const mean = present.reduce((a, b) => a + b) / present.length;
  const centred = values.map((value) => (value ?? mean) - mean);
  const deviation = Math.hypot(...centred) / Math.sqrt(values.length);
  return centred.map((value) => value / deviation);
}

test("records give the model of rows that were filled, standardised and one-hot encoded by hand", async () => {
  const [incomes, ages] = ["income", "age"].map((key) => standardise(records.map((r) => r[key])));
  const rows = records.map(({ plan }, i) => [
    incomes[i],
    ages[i],
    ...PLANS.map((p) => +(p === plan)),
  ]);
  const byHand = await trainRegressor(rows, targets, { C: 1, tolerance: 1e-7 });
  const model = await trainRegressor(records, targets, { C: 1, tolerance: 1e-7 });
  expect(largestDifference(model.predict(records), byHand.predict(rows))).toBeLessThan(1e-5);
  const served = await loadToPredict(model.toBytes());
  expect(served.predict(records)).toEqual(model.predict(records));
  expect(served.predictOne(records[7])).toBeCloseTo(byHand.predictOne(rows[7]), 4);
});

test("key order, letter case, spaces, numbers as text and extra keys change nothing", async () => {
  const model = await trainClassifier(records, y);
  const messy = records.map(({ income, age, plan }) => ({
    note: "extra",
    " Plan": ` ${plan.toUpperCase()} `,
    AGE: age ?? "NA",
    income: `${income}`,
  }));
  expect(model.decision(messy)).toEqual(model.decision(records));
});

test("a missing key is a gap and an unseen category predicts, but a misspelt key is refused", async () => {
  const model = await trainClassifier(records, y);
  expect(model.decision([{ income: 5e4, plan: "new" }])).toEqual(
    model.decision([{ income: 5e4, age: null, plan: "other" }]),
  );
  expect(() => model.predict([{ incme: 5e4, age: 30, plan: "pro" }])).toThrow('Is it "incme"?');
  expect(() => model.predictOne({ unrelated: 1 })).toThrow('needs the column "income"');
  expect(() => model.predictOne({ income: "lots" })).toThrow('column "income": "lots"');
});

test("many categories are stored sparsely, and predict as they do one by one", async () => {
  const wide = records.map(({ income }, row) => ({ income, city: `c${row % 30}` }));
  const model = await loadModel((await trainRegressor(wide, targets)).toBytes());
  expect(model.data.function.vectors).toMatchObject({ layout: "sparse", cols: 31 });
  const asked = [...wide, { income: 1, city: "unseen" }];
  const oneByOne = asked.map((record) => model.predictOne(record));
  expect(largestDifference(model.predict(asked), oneByOne)).toBeLessThan(1e-4);
});

test("dates count as days, whether text or Date", async () => {
  const days = x.map(([a]) => 19_000 + Math.round(300 * a));
  const dates = days.map((day) => ({ since: new Date(day * 864e5) }));
  const asText = dates.map(({ since }) => ({ since: since.toISOString().slice(0, 10) }));
  const numbers = days.map((since) => ({ since }));
  const expected = (await trainClassifier(numbers, y)).decision(numbers);
  expect((await trainClassifier(dates, y)).decision(asText)).toEqual(expected);
});

test.for([
  ["customerId", (row) => 7919 * row],
  ["email", (row) => `user${row}@example.org`],
  ["customer", (row) => 1001 + row],
])(
  "the identifier %s is left out with a notice, unless it is given a kind",
  async ([name, idOf]) => {
    const withIds = records.map((record, row) => ({ [name]: idOf(row), ...record }));
    const model = await trainClassifier(withIds, y);
    expect(model.report.warnings).toEqual([expect.stringContaining(`"${name}" is left out`)]);
    expect(model.decision(withIds)).toEqual((await trainClassifier(records, y)).decision(records));
    const kept = await trainClassifier(withIds, y, { columns: { [name]: "category" } });
    expect(kept.features).toBe(model.features + records.length);
  },
);

test("a row of weight 0 leaves no trace in the encoding", async () => {
  const extra = [...records, { income: 1e9, age: 1e3, plan: "gold" }];
  const sampleWeight = [...y.map(() => 1), 0];
  const model = await trainClassifier(extra, [...y, 1], { sampleWeight });
  const without = await trainClassifier(records, y);
  expect(model.data.encoding).toEqual(without.data.encoding);
  expect(largestDifference(model.decision(records), without.decision(records))).toBeLessThan(5e-3);
});

test.for([
  [{ income: "4O000" }, {}, 'Row 5, column "income": "4O000" is not a number'],
  [{ income: Infinity }, {}, "not a finite number"],
  [{ plan: { tier: 1 } }, {}, 'column "plan": an object'],
  [{}, { columns: { plam: "ignore" } }, 'Did you mean "plan"'],
  [{}, { columns: { plan: "prose" } }, "columns.plan"],
])("the cell %o with the options %o is refused", async ([cell, options, words]) => {
  const rows = records.with(5, { ...records[5], ...cell });
  expect((await failureOf(() => trainClassifier(rows, y, options))).message).toContain(words);
});

test.each([
  ["plus.", 1],
  ["**plus**", 1],
  ["<b>plus</b>", 1],
  ["\u001b[31mplus\u001b[0m", 1],
  ["pl\nus", 1],
  ["plus+", 0],
  ["plus 2", 0],
])("the category %j beside plus gives %i warnings", async (plan, count) => {
  const { report } = await trainClassifier(records.with(0, { ...records[0], plan }), y);
  expect(report.warnings.filter((warning) => /"plan" has both/.test(warning))).toHaveLength(count);
});

test("a date without separators is a date", async () => {
  const days = Array.from({ length: 28 }, (_, day) => `${day + 1}`.padStart(2, "0"));
  const [basic, usual] = await Promise.all(
    [(day) => `202103${day}T063000`, (day) => `2021-03-${day}T06:30:00`].map((spell) =>
      trainRegressor(
        days.map((day) => ({ sold: spell(day) })),
        days.map(Number),
      ),
    ),
  );
  expect(basic.data.encoding.columns[0].kind).toBe("date");
  expect(basic.toBytes()).toEqual(usual.toBytes());
});

test("numbers beside a column of very many categories predict as in plain JavaScript", async () => {
  const { x, targets } = noisyRows({ rows: 600, cols: 6 });
  const rows = x.map((values, row) => ({ ...values, shop: `shop ${row % 200}` }));
  const model = await trainRegressor(rows, targets, { columns: { shop: "category" } });
  const plain = await loadToPredict(model.toBytes(), { backend: "js" });
  expect(model.features).toBe(206);
  expect(largestDifference(model.decision(rows), plain.decision(rows))).toBeLessThan(1e-4);
});
