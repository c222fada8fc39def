import { trainClassifier, trainTagger } from "@maxmargin/sdk";
import { createPredictHandler } from "@maxmargin/sdk/handler";
import { expect, test } from "vitest";
import { messages, taggedMessages } from "../../../testing/messages.js";

const { texts, labels } = messages({ rows: 100, classes: 4 });
const model = await trainClassifier(texts, labels);

async function ask(served, body) {
  const init = body && { method: "POST", body: JSON.stringify(body) };
  const response = await createPredictHandler(served)(new Request("http://127.0.0.1/", init));
  return { status: response.status, ...(await response.json()) };
}

test("the handler takes texts, ranks classes and abstains", async () => {
  const rows = [texts[1], "qqq xxx"];
  expect(await ask(model, { rows, top: 2, minConfidence: 0 })).toEqual({
    status: 200,
    predictions: ["topic1", null],
    top: [model.top(rows)[0], []],
  });
  expect((await ask(model)).columns).toEqual([{ name: "text", kind: "text", maxLength: 10_000 }]);
});

test.for([
  [{ rows: ["a"], top: 1.5 }, 400],
  [{ rows: ["a"], minConfidence: "0" }, 400],
  [{ rows: ["a", { text: "b" }] }, 422],
  [{ rows: [{ text: { a: 1 } }] }, 422],
])("%j gets the status %i", async ([body, status]) => {
  expect((await ask(model, body)).status).toBe(status);
});

test("a model of tags answers with lists", async () => {
  const data = taggedMessages({ rows: 200 });
  const { predictions } = await ask(await trainTagger(data.texts, data.tags), { rows: data.texts });
  expect(predictions.map((list) => list.sort())).toEqual(data.tags);
});
