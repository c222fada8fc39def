import { readFileSync } from "node:fs";
import { createLearner, loadLearner, loadModel } from "@maxmargin/sdk";
import { loadModel as loadForPrediction } from "@maxmargin/sdk/predict";
import { expect, test } from "vitest";
import { largestDifference } from "../../../testing/data.js";
import { answersOf, LEARNERS, MODELS } from "./fixtures/recipes.js";

const read = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const saved = (name) => JSON.parse(read(`${name}.json`));

// Processors differ in the last digits of float32.
function expectAnswers(actual, expected) {
  for (const [part, values] of Object.entries(expected)) {
    if (typeof values[0] === "number")
      expect(largestDifference(actual[part], values)).toBeLessThan(1e-4);
    else expect(actual[part]).toEqual(values);
  }
}

test.for(Object.entries(MODELS))("the saved model %s opens whole", async ([name, { queries }]) => {
  const bytes = read(`${name}.mmsvm`);
  for (const load of [loadModel, loadForPrediction]) {
    const model = await load(bytes);
    expectAnswers(answersOf(model, queries), saved(name));
    expect(bytes.equals(model.toBytes())).toBe(true);
  }
});

test.for(Object.entries(LEARNERS))(
  "the saved learner %s opens whole, and goes on",
  async ([name, recipe]) => {
    const { options, first, later, queries } = recipe;
    const bytes = read(`${name}.learner`);
    const learner = await loadLearner(bytes);
    expect(bytes.equals(await learner.toBytes())).toBe(true);
    expectAnswers(answersOf(await learner.model(), queries), saved(name));

    const unbroken = await createLearner(options);
    await unbroken.learn(...first);
    for (const each of [learner, unbroken]) await each.learn(...later);
    expect(learner.rows).toBe(unbroken.rows);
    const [ours, theirs] = [await learner.model(), await unbroken.model()];
    expect(answersOf(ours, queries).predictions).toEqual(answersOf(theirs, queries).predictions);
  },
);
