import type { Predictor } from "@maxmargin/core";
import { kernelsModule } from "#kernels";
import { compileOn } from "./kernels/expansion.ts";
import { createPredictor } from "./kernels/predictor.ts";

/** The predictor with no options, and no code for sums and products of kernels. */
export async function classicPredictor(): Promise<Predictor> {
  return createPredictor(await kernelsModule(), compileOn);
}
