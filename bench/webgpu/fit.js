// One fit in a fresh process, which prints its figures: fit.js FILE OPTIONS BUILD BACKEND

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { timeCall } from "../lib/measure.js";

const [file, set, build, name] = process.argv.slice(2);
const { C, gamma, epsilon, isHalved } = JSON.parse(set);
const sdk = await import(pathToFileURL(join(build, "index.js")));
const { features, labels } = await sdk.readLibsvm(readFileSync(file));
const y = isHalved ? labels.map((label) => label % 2) : labels;
const { backend, counts } =
  name === "instant" ? await (await import("./bound.js")).instantBackend() : { backend: name };

const train = epsilon === undefined ? sdk.trainClassifier : sdk.trainRegressor;
const options = { C, epsilon, kernel: sdk.rbf({ gamma }), backend, threads: 1 };
const { seconds, result } = await timeCall(() => train(features, y, options));
const { objective, kernelEvaluations } = result.report;
const own = seconds - (counts?.stoppedSeconds ?? 0);
console.log(JSON.stringify({ ...counts, seconds: own, objective, kernelEvaluations }));
