import { describeValue } from "../../base/errors.ts";
import type { Calibration, ModelData } from "../../contracts/model-data.ts";
import { outputSides } from "../../model/voting.ts";
import { fitSigmoid, type HeldOut, type Sigmoid } from "./sigmoid.ts";

// A Laplace distribution of scale s has the deviation s sqrt(2). LIBSVM drops errors beyond five.
const OUTLIER_IN_SCALES = 5 * Math.SQRT2;
// The slope that gives a row on the margin odds of two to one, as Laplace's rule does for one row.
const GENTLE_SLOPE = -Math.LN2;
// A class is as good as lost if it keeps less than this share of the rows that the vote gives it.
const LOST_SHARE = 0.25;

/** Learns a calibration from the held-out values of one output after another. */
export class Calibrating {
  readonly #classes: ModelData["classes"];
  readonly #sides: ReturnType<typeof outputSides>;
  readonly #slopes: number[] = [];
  readonly #offsets: number[] = [];
  #noise = 0;
  #chanceWarning: string | undefined;
  #lossWarning: string | undefined;

  /** A model with no classes is a regressor. */
  constructor(layout: Pick<ModelData, "classes" | "multiclass">) {
    this.#classes = layout.classes;
    this.#sides = outputSides(layout);
  }

  add(output: HeldOut): void {
    const { done, value: sides } = this.#sides.next();
    if (done) {
      this.#noise = meanError(output, OUTLIER_IN_SCALES * meanError(output, Infinity));
      return;
    }
    const sigmoid = this.#rising(output);
    this.#slopes.push(sigmoid[0]);
    this.#offsets.push(sigmoid[1]);
    // Against the rest, a class wins by being the likeliest, and needs no even odds.
    if (sides[0] === undefined) return;
    this.#lossWarning ??= this.#lostClass(output, sigmoid, sides[0], -1);
    this.#lossWarning ??= this.#lostClass(output, sigmoid, sides[1], 1);
  }

  /** A model with a threshold does not predict its likeliest class, and so loses none. */
  finish(hasThreshold: boolean): { calibration: Calibration; warnings: string[] } {
    const slopes = Float64Array.from(this.#slopes);
    const offsets = Float64Array.from(this.#offsets);
    return {
      calibration:
        slopes.length > 0
          ? { shape: "sigmoids", slopes, offsets }
          : { shape: "laplace", scale: this.#noise },
      warnings: [this.#chanceWarning ?? [], (!hasThreshold && this.#lossWarning) || []].flat(),
    };
  }

  /**
   * A sigmoid that rises with the decision value. On few or noisy rows the best one can fall, since
   * leaving a row out tilts the fit against it, and would turn every answer round.
   */
  #rising(output: HeldOut): Sigmoid {
    const best = fitSigmoid(output);
    if (best[0] < 0) return best;
    this.#chanceWarning ??=
      "On rows that it was not trained on, the model tells some classes apart no better than chance, so their probabilities say little. More rows may help.";
    const reach = output.values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
    return fitSigmoid(output, GENTLE_SLOPE / reach);
  }

  #lostClass(
    { values }: HeldOut,
    [slope, offset]: Sigmoid,
    position: number,
    side: 1 | -1,
  ): string | undefined {
    const voted = values.filter((value) => side * value > 0).length;
    const kept = values.filter((value) => side * (slope * value + offset) < 0).length;
    if (kept >= LOST_SHARE * voted) return undefined;
    return `With probabilities, the model predicts the likeliest class, whatever the class weights. So it answers ${describeValue(this.#classes[position])} for ${kept} of the held-out rows, where its vote does for ${voted}. Train without probability, or use the vote or a lower threshold on that class's probability.`;
  }
}

/** The mean size of the errors that are at most `limit`. */
function meanError({ values, targets, weights }: HeldOut, limit: number): number {
  let total = 0;
  let totalWeight = 0;
  values.forEach((value, row) => {
    const error = Math.abs(targets[row] - value);
    if (error > limit) return;
    total += weights[row] * error;
    totalWeight += weights[row];
  });
  return total / totalWeight;
}
