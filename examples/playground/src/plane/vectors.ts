import type { Classifier, ModelData } from "maxmargin";
import type { Point, Position } from "./geometry.ts";

// A model may hold its vectors in float32.
const ROUNDING = 1e-5;

/** Undoes the model's scaling, which a solver may have learnt. */
function unscaled([...at]: Position, scaling: ModelData["scaling"]): Position {
  scaling?.columns.forEach((column, k) => {
    at[column] = at[column] / scaling.factors[k] + scaling.centers[k];
  });
  return at;
}

/** Where a model's vectors lie. Read from its data, since not every model has `supportIndices`. */
export function vectorsOf({ data: { function: decision, scaling } }: Classifier): Position[] {
  if (decision.shape === "linear") return [];
  const { vectors } = decision.shape === "routed" ? decision.locals : decision;

  function read(row: number): Position {
    if (vectors.layout === "dense") return [vectors.data[2 * row], vectors.data[2 * row + 1]];
    const at: [number, number] = [0, 0];
    for (let entry = vectors.indptr[row]; entry < vectors.indptr[row + 1]; entry++) {
      at[vectors.indices[entry]] = vectors.data[entry];
    }
    return at;
  }

  return Array.from({ length: vectors.rows }, (_, row) => unscaled(read(row), scaling));
}

/** Whether a model holds weights. A routed one stores those of its linear parts as vectors, which are no points. */
export function holdsWeights(model: Classifier, points: readonly Point[]): boolean {
  const { function: decision, kernel } = model.data;
  if (decision.shape !== "routed" || kernel.name !== "linear") return decision.shape === "linear";
  const isPoint = ([x, y]: Position): boolean =>
    points.some(({ at }) => Math.hypot(at[0] - x, at[1] - y) < ROUNDING);
  return !vectorsOf(model).every(isPoint);
}
