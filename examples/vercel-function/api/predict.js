// Serves a model at /api/predict. The first request loads it.

import { createPredictHandler } from "maxmargin/handler";
import { loadModel } from "maxmargin/predict";
import base64 from "../model.js";

export const config = { runtime: "edge" };

export default createPredictHandler(() =>
  loadModel(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))),
);
