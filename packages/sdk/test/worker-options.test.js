// What is refused before a worker starts. Real workers need the built package: see e2e/.

import { defineKernel } from "@maxmargin/sdk";
import { trainClassifier } from "@maxmargin/sdk/worker";
import { expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";

const namesake = defineKernel({
  name: "rbf",
  description: "Not the built-in kernel.",
  options: {},
  create: () => ({ measure: "dot", value: Math.cos }),
});

function cannotStart() {
  throw new Error("No threads here.");
}

test.for([
  ["INVALID_OPTION", /Did you mean "tolerance"/, { tolerence: 1 }],
  ["INVALID_OPTION", /worker must be a function/, { worker: "./worker.js" }],
  ["INVALID_OPTION", /transfer must be true or false/, { transfer: [] }],
  ["INVALID_OPTION", /executor cannot be sent/, { executor: {} }],
  ["INVALID_PLUGIN", /name of a built-in/, { kernel: namesake }],
  ["ABORTED", /cancelled/, { signal: AbortSignal.abort(), worker: cannotStart }],
  ["WORKER_FAILED", /could not be started.*No threads here/, { worker: cannotStart }],
])("a fit in a worker fails with %s and %s", async ([code, message, options]) => {
  const error = await failureOf(() => trainClassifier([[0], [1]], [0, 1], options));
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});
