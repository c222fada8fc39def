// One fit of solvers.js. It takes its job as JSON, and prints its figures as JSON.

import { readFileSync } from "node:fs";
import { evaluate, isMaxMarginError, readLibsvm, trainClassifier, trainRegressor } from "maxmargin";

const SHORT_SECONDS = 0.7;

const { solver, limit, isRegression, ...paths } = JSON.parse(process.argv[2]);
const train = isRegression ? trainRegressor : trainClassifier;
const options = { solver, threads: 1 };
const peak = () => process.resourceUsage().maxRSS / 1024;

// A fit of four rows loads the solver and the WASM, which are no part of the figures.
await train([[0], [1], [2], [3]], [1, 1, -1, -1], options);
const rows = await readLibsvm(readFileSync(paths.train));
const [start, before] = [performance.now(), peak()];
const cost = () => ({ seconds: (performance.now() - start) / 1000, megabytes: peak() - before });

/** A short fit is mostly the engine warming up, so it is timed again. */
async function timeAgain() {
  const again = performance.now();
  await train(rows, rows.labels, options);
  return (performance.now() - again) / 1000;
}

async function measure() {
  const signal = AbortSignal.timeout(1000 * limit);
  const model = await train(rows, rows.labels, { ...options, signal });
  const spent = cost();
  if (spent.seconds < SHORT_SECONDS) spent.seconds = Math.min(spent.seconds, await timeAgain());
  const test = await readLibsvm(readFileSync(paths.test));
  const { metrics } = await evaluate(model, test, test.labels);
  const { stop, supportVectors, warnings } = model.report;
  const score = 100 * (isRegression ? metrics.r2 : metrics.accuracy);
  return { ...spent, score, stop, vectors: supportVectors, message: warnings[0] };
}

const figures = await measure().catch((error) => {
  if (!isMaxMarginError(error)) throw error;
  const message = error.code === "ABORTED" ? undefined : error.message;
  return { ...cost(), stop: error.code, message };
});
console.log(JSON.stringify(figures));
