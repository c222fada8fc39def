// Trains on a LIBSVM file in a worker, and gives up after a minute: DATA MODEL.

import { readLibsvm } from "maxmargin";
import { writeAtomically } from "maxmargin/node";
import { trainClassifier } from "maxmargin/worker";

const [dataPath, modelPath] = Bun.argv.slice(2);

const data = await readLibsvm(Bun.file(dataPath).stream());
const model = await trainClassifier(data, data.labels, {
  C: 10,
  transfer: true,
  signal: AbortSignal.timeout(60_000),
  onProgress: ({ solved, problems }) => console.log(`${solved} of ${problems} class pairs solved`),
});
await writeAtomically(modelPath, model.toBytes());

const { stop, backend, supportVectors } = model.report;
console.log(`${stop} on ${backend}: ${supportVectors} support vectors`);
