import {
  calibrate,
  compress,
  crossValidate,
  exportLibsvm,
  exportOnnx,
  loadModel,
  metrics,
  trainRegressor,
} from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { failureOf, largestDifference } from "../../../testing/data.js";
import { houses, split } from "../../../testing/tables.js";

const { x, y } = split(houses(1500), "price");
const fresh = split(houses(4000, 2), "price");
const model = await trainRegressor(x, y);
const versionOf = (each) =>
  /"version":"(\d+)/.exec(Buffer.from(each.toBytes()).toString("latin1"))?.[1];

describe("records with neither C nor epsilon", () => {
  const few = { x: x.slice(0, 300), y: y.slice(0, 300) };

  test.for([
    ["block-smo", {}],
    ["nu-SVR", { nu: 0.4 }],
    ["a penalised bias", { solver: "linear" }],
    ["a squared loss", { solver: "linear", loss: "squared-hinge" }],
  ])("get the model of standardised targets: %s", async ([, options]) => {
    // An offset of 20 deviations would cripple a bias that is penalised.
    const targets = few.y.map((price) => price + 6e6);
    const mean = targets.reduce((a, b) => a + b) / targets.length;
    const deviation = Math.sqrt(
      metrics.mse(
        targets,
        targets.map(() => mean),
      ),
    );
    const own = await trainRegressor(few.x, targets, options);
    const standard = await trainRegressor(
      few.x,
      targets.map((value) => (value - mean) / deviation),
      { ...options, C: 1 },
    );
    const restored = standard.predict(few.x).map((value) => mean + deviation * value);
    expect(largestDifference(own.predict(few.x), restored)).toBeLessThan(0.01 * deviation);
    expect(own.report.warnings).toEqual([expect.stringContaining("as if they were standardised")]);
  });

  test("predict well, where C = 1 and a matrix give a constant", async () => {
    const r2 = (each, rows = fresh.x) => metrics.r2(fresh.y, each.predict(rows));
    expect(r2(model)).toBeGreaterThan(0.8);
    expect(r2(await trainRegressor(x, y, { C: 1 }))).toBeLessThan(0.01);
    const plain = await trainRegressor(x.map(Object.values), y, { scale: true });
    expect(r2(plain, fresh.x.map(Object.values))).toBeLessThan(0.01);
    expect(plain.report).toMatchObject({ C: 1, epsilon: 0.1 });
  });

  test("are cross-validated as they are trained", async () => {
    const folds = [{ train: [...few.y.keys()].slice(100), test: [...few.y.keys()].slice(0, 100) }];
    for (const logLabel of [false, true]) {
      const { task, predictions } = await crossValidate(few.x, few.y, { folds, logLabel });
      const alone = await trainRegressor(few.x.slice(100), few.y.slice(100), { logLabel });
      expect(task).toBe("regress");
      expect(
        largestDifference(predictions.predicted, alone.predict(few.x.slice(0, 100))),
      ).toBeLessThan(2000);
    }
  });

  test("take equal targets, and a single row", async () => {
    expect(
      (
        await trainRegressor(
          few.x,
          few.y.map(() => 7),
        )
      ).predictOne(x[0]),
    ).toBeCloseTo(7, 9);
    expect(
      (await loadModel((await trainRegressor([x[0]], [5])).toBytes())).predictOne(x[1]),
    ).toBeCloseTo(5, 9);
  });
});

describe("logLabel", () => {
  const options = { C: 2, epsilon: 0.05, intervals: false };

  test("answers with the exponential of a fit on the logarithms, also after loading", async () => {
    const logged = await loadModel(
      (await trainRegressor(x, y, { ...options, logLabel: true })).toBytes(),
    );
    const byHand = await trainRegressor(x, y.map(Math.log), options);
    expect(logged.predict(x)).toEqual(byHand.predict(x).map(Math.exp));
    expect([versionOf(logged), versionOf(model)]).toEqual(["2", "1"]);
    for (const write of [exportLibsvm, exportOnnx])
      expect(await failureOf(() => write(logged))).toMatchObject({ code: "UNSUPPORTED" });
  });

  test("names a target that has no logarithm", async () => {
    const { code, message } = await failureOf(() =>
      trainRegressor(x, y.with(3, 0), { logLabel: true }),
    );
    expect([code, message]).toEqual(["INVALID_DATA", expect.stringContaining("row 3 is 0")]);
  });
});

describe("intervals", () => {
  const byPrice = [...fresh.y.keys()].sort((a, b) => fresh.y[a] - fresh.y[b]);

  function coverage(each, level, rows = byPrice) {
    const intervals = each.intervals(fresh.x, level);
    const isInside = (row) =>
      intervals[row].low <= fresh.y[row] && fresh.y[row] <= intervals[row].high;
    return rows.filter(isInside).length / rows.length;
  }

  test.for([0.5, 0.8, 0.9, 0.99])("of the level %d cover that share of new rows", (level) => {
    // Three standard errors of a share that is learnt from 1,500 rows and counted on 4,000.
    const slack = 3 * Math.sqrt(level * (1 - level) * (1 / 1500 + 1 / 4000));
    expect(Math.abs(coverage(model, level) - level)).toBeLessThan(slack);
  });

  test("are wider where errors are larger, and so hold at both ends", () => {
    const [cheap, dear] = model.intervals([fresh.x[byPrice[100]], fresh.x[byPrice.at(-100)]], 0.9);
    expect(dear.high - dear.low).toBeGreaterThan(2 * (cheap.high - cheap.low));
    expect(coverage(model, 0.9, byPrice.slice(0, 400))).toBeGreaterThan(0.8);
    expect(coverage(model, 0.9, byPrice.slice(-400))).toBeGreaterThan(0.8);
  });

  test("survive a file and compression, and are positive with logLabel", async () => {
    expect((await loadModel(model.toBytes())).intervals(x, 0.9)).toEqual(model.intervals(x, 0.9));
    const { model: small } = await compress(model, { maxSupportVectors: 60 });
    expect(Math.abs(coverage(small, 0.9) - 0.9)).toBeLessThan(0.03);
    const logged = await trainRegressor(x, y, { logLabel: true });
    expect(Math.abs(coverage(logged, 0.9) - 0.9)).toBeLessThan(0.03);
    expect(logged.intervals(x, 0.99).every(({ low }) => low > 0)).toBe(true);
  });

  test.for([1e-60, 1e60])(
    "of targets in a unit of %d are saved, and are the same",
    async (unit) => {
      const scaled = await loadModel(
        (
          await trainRegressor(
            x,
            y.map((price) => price * unit),
          )
        ).toBytes(),
      );
      const [[own], [usual]] = [scaled, model].map((each) => each.intervals([x[0]], 0.9));
      expect([own.low / unit / usual.low, own.high / unit / usual.high]).toEqual([
        expect.closeTo(1, 2),
        expect.closeTo(1, 2),
      ]);
    },
  );

  test("come from calibrate too, and a model without them says how to get them", async () => {
    const without = await trainRegressor(x, y, { intervals: false });
    expect(without.decision(x)).toEqual(model.decision(x));
    expect(await failureOf(() => without.intervals(x, 0.9))).toMatchObject({ code: "UNSUPPORTED" });
    const other = split(houses(1500, 3), "price");
    expect(Math.abs(coverage(await calibrate(without, other.x, other.y), 0.9) - 0.9)).toBeLessThan(
      0.03,
    );
  });

  test.for([0, 1, 90, 0.9999, "0.9", undefined])("refuse the level %j", async (level) => {
    expect(await failureOf(() => model.intervals(x, level))).toMatchObject({
      code: "INVALID_OPTION",
    });
  });
});
