// The method's own steps, with which compression moves a trained model's vectors.

export { beyondMargin, collectGoals, type Goal } from "../goals.ts";
export { LABEL_REACH } from "../loss.ts";
export { asMovable, moveVectors, stepsFor } from "../train.ts";
