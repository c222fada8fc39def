// What the other packages of maxmargin share with this one. It may change in any release.

export { classicPredictor } from "../classic-prediction.ts";
export { simdChecksum } from "../kernels/predictor.ts";
export { wasmPrediction } from "../prediction.ts";
