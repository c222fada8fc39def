import {
  type Calibrator,
  type Classifier,
  createCalibrator,
  type Features,
  type Label,
  type Threshold,
  type ThresholdOptions,
} from "@maxmargin/core";
import { moveThreshold } from "@maxmargin/core/internal";
import { defaults } from "./defaults.ts";

/**
 * Makes a calibrated copy of a model, from rows that it was not trained on.
 *
 * @example
 * const calibrated = await calibrate(model, freshRows, freshLabels);
 * calibrated.probabilities(rows);
 */
export const calibrate: Calibrator = createCalibrator(defaults);

/**
 * Makes a copy of a classifier that changes its answer at another threshold, from the rows that it
 * was trained on. The copy has no probabilities.
 *
 * @example
 * const fairer = await withThreshold(model, x, y, "geometric");
 */
export function withThreshold<L extends Label>(
  model: Classifier<L>,
  x: Features,
  y: ArrayLike<L>,
  threshold: Threshold,
  options?: ThresholdOptions,
): Promise<Classifier<L>> {
  return moveThreshold(defaults, model, { x, y }, threshold, options);
}
