// Turns a pipeline's formulas into the parts of a model. What the encoding and the scaling can do
// is left to them, so that most pipelines need no steps, and sparse text stays sparse.

import {
  type LinearFunction,
  MaxMarginError,
  type ModelData,
  type PipelineStep,
} from "@maxmargin/core";
import { matrixOfRows, range, toDense } from "@maxmargin/core/kit";
import { type Inputs, type RawFeatures, rawFeatures } from "./raw-features.ts";
import { type Affine, asAffine, type NormalisedGroup, type Variable } from "./values.ts";

// A linear step writes out all its values, for some thousand rows at a time.
const MAX_STEP_OUTPUTS = 8192;
const MAX_GROUPS = 256;

/** The row as it is after the steps so far. */
export class Layout {
  readonly #raw: RawFeatures;
  readonly #steps: PipelineStep[] = [];
  readonly #scales = new Map<number, { centre: number; factor: number }>();
  /** The features that no step has touched, which the scaling can therefore still change. */
  readonly #untouched: Set<number>;
  #positions: Map<Variable, number>;
  #width: number;

  /** Adds the steps after which each of `values` is linear in the row. */
  constructor(values: readonly Affine[], inputs: Inputs) {
    const { groups, variables } = dependenciesOf(values);
    this.#raw = rawFeatures(variables, inputs);
    this.#positions = this.#raw.positions;
    this.#width = this.#raw.features;
    this.#untouched = new Set(range(this.#width));
    groups.forEach((group, done) => {
      const later = groups.slice(done + 1).flatMap((each) => each.inputs);
      this.#normalise(group, later.concat(values));
    });
  }

  get width(): number {
    return this.#width;
  }

  /** The model's way from a raw row to this one. */
  parts(): Pick<ModelData, "features" | "encoding" | "scaling" | "steps"> {
    const { features, encoding } = this.#raw;
    const scales = [...this.#scales].sort((a, b) => a[0] - b[0]);
    const scaling = {
      columns: Int32Array.from(scales, ([feature]) => feature),
      centers: Float64Array.from(scales, ([, { centre }]) => centre),
      factors: Float64Array.from(scales, ([, { factor }]) => factor),
    };
    // Even with none, the list gives a file of imported text the version whose readers know its words.
    const hasSteps = this.#steps.length > 0 || encoding?.wideColumns !== undefined;
    return {
      features,
      ...(encoding && { encoding }),
      ...(scales.length > 0 && { scaling }),
      ...(hasSteps && { steps: this.#steps }),
    };
  }

  /** The function that takes the row to some values. */
  linear(values: readonly Affine[]): LinearFunction {
    const rows = values.map(({ variables, weights }) => {
      const totals = new Map<number, number>();
      variables.forEach((variable, k) => {
        const position = this.#positionOf(variable);
        totals.set(position, (totals.get(position) ?? 0) + weights[k]);
      });
      const indices = Int32Array.from(totals.keys()).sort();
      return { indices, values: Float64Array.from(indices, (at) => totals.get(at) ?? 0) };
    });
    const weights = matrixOfRows(rows, this.#width);
    const isDense = 3 * weights.data.length >= 2 * weights.rows * weights.cols;
    return {
      shape: "linear",
      weights: isDense ? toDense(weights) : weights,
      biases: Float64Array.from(values, ({ constant }) => constant),
    };
  }

  /** Makes the row hold just these values, and zeros. It returns the feature that each one is. */
  arrange(values: readonly Affine[]): Int32Array {
    const places = this.#placesOf(values);
    const taken = new Set(places);
    const others = range(this.#width).filter((feature) => !taken.has(feature));
    if (!places || !others.every((feature) => this.#untouched.has(feature))) {
      this.#project(values, []);
      return range(values.length);
    }
    this.#scale(values, places);
    for (const feature of others) this.#scales.set(feature, { centre: 0, factor: 0 });
    return places;
  }

  #normalise({ inputs, outputs, power }: NormalisedGroup, later: readonly Affine[]): void {
    const wanted = new Set(later.flatMap(({ variables }) => variables));
    const kept = [...wanted].filter((variable) => this.#positions.has(variable));
    let places = this.#placesOf(inputs);
    let first = places?.reduce((a, b) => Math.min(a, b), Infinity) ?? 0;
    const isInSpan = (feature: number): boolean =>
      feature >= first && feature < first + inputs.length;
    if (places?.every(isInSpan) && !kept.some((each) => isInSpan(this.#positionOf(each)))) {
      this.#scale(inputs, places);
    } else {
      this.#project(inputs, kept);
      [places, first] = [range(inputs.length), 0];
    }
    places.forEach((feature, k) => {
      this.#positions.set(outputs[k], feature);
      this.#untouched.delete(feature);
    });
    this.#steps.push({ spans: Int32Array.of(first, first + inputs.length), power });
  }

  /** The features that some values are, if each is a different one, at most scaled. */
  #placesOf(values: readonly Affine[]): Int32Array | undefined {
    const fits = ({ variables, weights: [weight], constant }: Affine): boolean =>
      variables.length === 1 &&
      ((weight === 1 && constant === 0) ||
        (this.#untouched.has(this.#positionOf(variables[0])) && (weight !== 0 || constant === 0)));
    if (!values.every(fits)) return undefined;
    const places = Int32Array.from(values, ({ variables }) => this.#positionOf(variables[0]));
    return new Set(places).size === places.length ? places : undefined;
  }

  #scale(values: readonly Affine[], places: Int32Array): void {
    values.forEach(({ weights: [factor], constant }, k) => {
      if (factor === 1 && constant === 0) return;
      this.#scales.set(places[k], { centre: constant === 0 ? 0 : -constant / factor, factor });
    });
  }

  /** Adds the step after which the row is some values, and then the variables that are kept. */
  #project(values: readonly Affine[], kept: readonly Variable[]): void {
    this.#steps.push(asStep(this.linear(values.concat(kept.map(asAffine)))));
    this.#positions = new Map(kept.map((variable, k) => [variable, values.length + k]));
    this.#width = values.length + kept.length;
    this.#untouched.clear();
  }

  #positionOf(variable: Variable): number {
    return this.#positions.get(variable) ?? -1;
  }
}

/** Refuses a linear function whose outputs are too many to write out for each row. */
export function asStep<F extends Pick<LinearFunction, "biases">>(linear: F): F {
  if (linear.biases.length <= MAX_STEP_OUTPUTS) return linear;
  throw new MaxMarginError(
    "TOO_LARGE",
    `A step of the pipeline makes ${linear.biases.length} dense features, and the limit is ${MAX_STEP_OUTPUTS}. Use fewer features or classes, a LinearSVC, or ensemble=False.`,
  );
}

/** The raw variables behind some values, and the groups between: each after those that it needs. */
function dependenciesOf(values: readonly Affine[]): {
  groups: NormalisedGroup[];
  variables: Variable[];
} {
  const groups = new Set<NormalisedGroup>();
  const variables = new Set<Variable>();
  function visit(value: Affine): void {
    for (const variable of value.variables) {
      if (variable.kind !== "normalised") {
        variables.add(variable);
      } else if (!groups.has(variable.group)) {
        variable.group.inputs.forEach(visit);
        groups.add(variable.group);
      }
    }
  }
  values.forEach(visit);
  if (groups.size > MAX_GROUPS) {
    throw new MaxMarginError("TOO_LARGE", `A pipeline may normalise at most ${MAX_GROUPS} times.`);
  }
  return { groups: [...groups], variables: [...variables] };
}
