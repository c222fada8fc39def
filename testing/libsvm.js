import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toLibsvmText } from "./data.js";
import { needProgram, runProgram, temporaryFolder } from "./programs.js";

/**
 * Trains the real LIBSVM with its own flags. The objective and the iterations are summed over class
 * pairs, and `predict` runs svm-predict.
 */
export function trainLibsvm(context, x, y, flags) {
  needProgram(context, "svm-train");
  const folder = temporaryFolder();
  const [data, model, output] = ["data", "model", "output"].map((name) => join(folder, name));
  writeFileSync(data, toLibsvmText(x, y));
  const { stdout, stderr, status } = runProgram("svm-train", [...flags, data, model]);
  if (status !== 0) throw new Error(`svm-train failed: ${stdout}${stderr}`);
  const total = (pattern) =>
    [...stdout.matchAll(pattern)].reduce((sum, [, n]) => sum + Number(n), 0);
  return {
    objective: total(/obj = (\S+),/g),
    iterations: total(/#iter = (\d+)/g),
    supportVectors: Number(/total_sv (\d+)/.exec(readFileSync(model, "utf8"))[1]),
    modelPath: model,
    predict(rows) {
      writeFileSync(
        data,
        toLibsvmText(
          rows,
          rows.map(() => 0),
        ),
      );
      runProgram("svm-predict", [data, model, output]);
      return readFileSync(output, "utf8").trim().split("\n").map(Number);
    },
  };
}
