import type { DecisionFunction, ModelData } from "../../contracts/model-data.ts";

// A smaller saving, or a smaller model, is not worth a word.
const MIN_FACTOR = 4;
const MIN_BYTES = 2 ** 18;
// A term is a vector's number and a coefficient. Against the rest, a vector has about this many.
const TERM_BYTES = 12;
const TERMS_AGAINST_THE_REST = 4;

/** A warning if one-vs-one has made a model many times larger than one-vs-rest would. */
export function adviseOnScheme(
  { classes, multiclass }: Pick<ModelData, "classes" | "multiclass">,
  decision: DecisionFunction,
): string[] {
  if (multiclass === "ovr" || classes.length <= 2 || decision.shape === "routed") return [];
  const [bytes, needed] = sizesOf(decision, classes.length);
  if (bytes < MIN_BYTES || bytes < MIN_FACTOR * needed) return [];
  return [
    `With a machine for each pair of its ${classes.length} classes, the model is about ${Number((bytes / needed).toPrecision(1))} times as large as one-vs-rest would make it (multiclass: "ovr").`,
  ];
}

/** The bytes of a function, and about those that it would have with a machine for each class. */
function sizesOf(
  decision: Exclude<DecisionFunction, { shape: "routed" }>,
  classes: number,
): [number, number] {
  if (decision.shape === "linear") {
    const { weights } = decision;
    const { data, cols } = weights;
    const bytes = data.byteLength + ("indices" in weights ? weights.indices.byteLength : 0);
    // A class's machine has a weight for each feature at most.
    return [bytes, data.BYTES_PER_ELEMENT * classes * cols];
  }
  const { vectors, terms } = decision;
  const shared = vectors.data.byteLength;
  return [
    shared + TERM_BYTES * terms.length,
    shared + TERM_BYTES * TERMS_AGAINST_THE_REST * vectors.rows,
  ];
}
