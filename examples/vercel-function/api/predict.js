// Serves a model at /api/predict, from a Vercel Function on Node. Vercel sees the file that this
// reads, and uploads it with the function.

import { readFile } from "node:fs/promises";
import { createPredictHandler } from "maxmargin/handler";
import { loadModel } from "maxmargin/predict";

const model = await loadModel(await readFile(new URL("../model.mmsvm", import.meta.url)));

export default { fetch: createPredictHandler(model) };
