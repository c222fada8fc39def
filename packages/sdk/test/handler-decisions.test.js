import { explain, trainClassifier, trainOneClass, trainRegressor } from "@maxmargin/sdk";
import { createPredictHandler } from "@maxmargin/sdk/handler";
import { expect, test } from "vitest";
import { customers, houses, split } from "../../../testing/tables.js";

const churn = split(customers(200), "Churn");
const prices = split(houses(200), "price");
const regressor = await trainRegressor(prices.x, prices.y);
const rows = prices.x.slice(0, 2);

async function ask(served, body) {
  const init = body && { method: "POST", body: JSON.stringify(body) };
  const response = await createPredictHandler(served)(new Request("http://127.0.0.1/", init));
  return { status: response.status, ...(await response.json()) };
}

test("the handler serves intervals, percentiles and reasons", async () => {
  expect((await ask(regressor)).intervals).toBe(true);
  expect(await ask(regressor, { rows, interval: 0.8, explain: true })).toEqual({
    status: 200,
    predictions: regressor.predict(rows),
    intervals: regressor.intervals(rows, 0.8),
    reasons: explain(regressor, rows),
  });
  const detector = await trainOneClass(prices.x, { nu: 0.1 });
  expect((await ask(detector, { rows, outputs: ["percentiles"] })).percentiles).toEqual(
    detector.percentiles(rows),
  );
});

test("it answers by the stored threshold, and a GET says what to expect", async () => {
  const model = await trainClassifier(churn.x, churn.y, {
    aim: { recall: 0.95 },
    probability: true,
  });
  const { predictions } = await ask(model, { rows: churn.x });
  expect(predictions).toEqual(model.predict(churn.x));
  expect(predictions).not.toEqual(model.vote(churn.x));
  expect(await ask(model)).toMatchObject({ positive: "Yes", threshold: model.report.threshold });
});

test.for([
  [{ rows, interval: 90 }, 400],
  [{ rows, interval: 0.9999 }, 422],
  [{ rows, explain: "yes" }, 400],
  [{ rows, outputs: ["percentiles"] }, 422],
  [{ rows: prices.x.slice(0, 11), explain: true }, 413],
])("bad request %# gets its status", async ([body, status]) => {
  expect((await ask(regressor, body)).status).toBe(status);
});
