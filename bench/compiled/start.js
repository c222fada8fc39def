// One cold start in this new process, and then warm rows: KIND CODE MODEL ROWS. It prints JSON.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [kind, codePath, modelPath, rowsPath] = process.argv.slice(2);
const code = pathToFileURL(codePath).href;
const ROUNDS = 5;

/** Each imports what it needs, reads the model, and gives the function that labels a row. */
const OPENERS = {
  compiled: async () => (await import(code)).predict,
  async loaded() {
    const { loadModel } = await import(code);
    return (await loadModel(readFileSync(modelPath))).predictOne;
  },
  async onnx() {
    const { env, InferenceSession, Tensor } = await import(code);
    env.wasm.numThreads = 1;
    const session = await InferenceSession.create(readFileSync(modelPath));
    const [label] = session.outputNames;
    return async (row) => {
      const outputs = await session.run({ X: new Tensor("float32", row, [1, row.length]) });
      return Number(outputs[label].data[0]);
    };
  },
};

const rows = JSON.parse(readFileSync(rowsPath, "utf8"));
const start = performance.now();
const predict = await OPENERS[kind]();
await predict(rows[0]);
const cold = performance.now() - start;

const answers = [];
const times = Array(ROUNDS);
for (let round = 0; round < ROUNDS; round++) {
  const before = performance.now();
  // Only a peer that has no synchronous call pays for a promise.
  for (let row = 0; row < rows.length; row++)
    answers[row] = kind === "onnx" ? await predict(rows[row]) : predict(rows[row]);
  times[round] = (1000 * (performance.now() - before)) / rows.length;
}
console.log(JSON.stringify({ cold, times: times.slice(1), answers }));
