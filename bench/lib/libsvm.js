import { join } from "node:path";
import { scratch, timeProcess } from "./measure.js";

/** Runs svm-train with a 200 MB cache. Its iterations and objective are summed over class pairs. */
export function svmTrain(flags, file) {
  const model = join(scratch, "svm-train.model");
  const { seconds, stdout } = timeProcess("svm-train", ["-m", 200, ...flags, file, model]);
  const total = (pattern) =>
    [...stdout.matchAll(pattern)].reduce((sum, [, n]) => sum + Number(n), 0);
  return { seconds, model, iterations: total(/#iter = (\d+)/g), objective: total(/obj = (\S+),/g) };
}
