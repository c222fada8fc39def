// Kingma and Ba (2015), "Adam: a method for stochastic optimization", ICLR.

const MEAN_MEMORY = 0.9;
const SQUARE_MEMORY = 0.99;
// Keeps a number that has never had a slope where it is.
const TINY = 1e-30;

/** Moves some numbers against their slopes, each by about the rate, whatever the slopes' size. */
export class Adam {
  readonly #values: Float64Array;
  readonly #means: Float64Array;
  readonly #squares: Float64Array;
  #steps = 0;

  constructor(values: Float64Array) {
    this.#values = values;
    this.#means = new Float64Array(values.length);
    this.#squares = new Float64Array(values.length);
  }

  /** Takes one step, and sets the slopes back to 0. */
  step(slopes: Float64Array, rate: number): void {
    const [values, means, squares] = [this.#values, this.#means, this.#squares];
    this.#steps++;
    // Both averages start at 0, and are too small by a known share at first.
    const factor =
      (rate * Math.sqrt(1 - SQUARE_MEMORY ** this.#steps)) / (1 - MEAN_MEMORY ** this.#steps);
    for (let i = 0; i < values.length; i++) {
      means[i] += (1 - MEAN_MEMORY) * (slopes[i] - means[i]);
      squares[i] += (1 - SQUARE_MEMORY) * (slopes[i] * slopes[i] - squares[i]);
      values[i] -= (factor * means[i]) / (Math.sqrt(squares[i]) + TINY);
    }
    slopes.fill(0);
  }
}
