import type { Predictor } from "@maxmargin/core";
import { isUnavailable, referencePredictor } from "@maxmargin/core/internal";

/** A WASM predictor, or JavaScript's where WASM is forbidden. */
export function orPlain(predictor: Promise<Predictor>): Promise<Predictor> {
  return predictor.catch((error: unknown) => {
    if (isUnavailable(error)) return referencePredictor;
    throw error;
  });
}
