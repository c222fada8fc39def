// Serves a model that is uploaded with the worker. It loads at the top level, which
// counts towards the worker's start and not towards a request.

import { createPredictHandler } from "maxmargin/handler";
import { loadModel } from "maxmargin/predict";
import bytes from "./model.mmsvm";

export default { fetch: createPredictHandler(await loadModel(bytes)) };
