// Trains on a LIBSVM file, with permission for nothing but its two arguments: DATA MODEL.

import { readLibsvm, trainClassifier } from "maxmargin";
import { readChunks, writeAtomically } from "maxmargin/node";

const [dataPath, modelPath] = Deno.args;

const data = await readLibsvm(readChunks(dataPath));
const model = await trainClassifier(data, data.labels, { C: 10 });
await writeAtomically(modelPath, model.toBytes());

const { stop, backend, supportVectors } = model.report;
console.log(`${stop} on ${backend}: ${supportVectors} support vectors`);
