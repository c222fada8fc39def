// Serves a model: MODEL PORT.

import { createPredictHandler } from "maxmargin/handler";
import { loadModel } from "maxmargin/predict";

const [modelPath, port] = Deno.args;

const model = await loadModel(await Deno.readFile(modelPath));
Deno.serve({ hostname: "127.0.0.1", port: Number(port) }, createPredictHandler(model));
