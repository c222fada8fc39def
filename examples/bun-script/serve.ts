// Serves a model: MODEL PORT.

import { createPredictHandler } from "maxmargin/handler";
import { loadModel } from "maxmargin/predict";

const [modelPath, port] = Bun.argv.slice(2);

const model = await loadModel(await Bun.file(modelPath).bytes());
const server = Bun.serve({ hostname: "127.0.0.1", port, fetch: createPredictHandler(model) });
console.log(`Listening on ${server.url}`);
