// Serves a model that is uploaded with the worker. The first request loads it.

import { createPredictHandler } from "maxmargin/handler";
import { loadModel } from "maxmargin/predict";
import bytes from "./model.mmsvm";

export default { fetch: createPredictHandler(() => loadModel(bytes)) };
