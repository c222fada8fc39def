import type { FloatArray, Formula, ProgramStep } from "@maxmargin/core";
import type { MeasuredKernel } from "@maxmargin/core/internal";
import type { Heap } from "./heap.ts";

/** In the order of `Shape` in assembly/kernels/records.ts. A program comes next. */
export const SHAPES: readonly Formula["name"][] = ["identity", "power", "decay", "tanh"];

/** In the order of `Operation` in the same file. */
const OPERATIONS = "constant measure xx zz + - * / ^ min max abs sqrt exp log tanh".split(" ");

/** The least that a measure can be. Rounding can leave a distance just below zero. */
function leastOf({ measure }: MeasuredKernel): number {
  return measure === "dot" ? -Infinity : 0;
}

/** The fields of a `Step` record. */
function fieldsOf(step: ProgramStep): number[] {
  if (typeof step === "number") return [0, step, 0];
  const [name, first = 0, second = 0] = step;
  return [OPERATIONS.indexOf(name), first, second];
}

/**
 * Writes a `Formula` record, for measures that count in `unit`, and returns its address. With neither
 * a formula nor a program, measures stay as they are.
 */
export function storeFormula(heap: Heap, kernel: MeasuredKernel, unit = 1): number {
  const { formula, program } = kernel;
  const steps = formula ? undefined : program?.steps;
  const { name = "identity", gamma = 1, coef0 = leastOf(kernel), degree = 1 } = formula ?? {};
  const fields = steps?.flatMap(fieldsOf) ?? [];
  const record = heap.store(Float64Array.of(gamma * unit, coef0, 0, ...fields));
  heap.int32.set(
    steps ? [SHAPES.length, steps.length] : [SHAPES.indexOf(name), degree],
    record / 4 + 4,
  );
  return record;
}

let batch = new Float64Array(0);

/** Applies a plugin's own function to measures. */
export function applyKernel(kernel: MeasuredKernel, measures: FloatArray, out: FloatArray): void {
  const least = leastOf(kernel);
  const { length } = measures;
  if (!kernel.batch) {
    for (let r = 0; r < length; r++) out[r] = kernel.value(Math.max(least, measures[r]));
    return;
  }
  if (batch.length < length) batch = new Float64Array(length);
  const values = batch.subarray(0, length);
  for (let r = 0; r < length; r++) values[r] = Math.max(least, measures[r]);
  kernel.batch(values);
  out.set(values);
}
