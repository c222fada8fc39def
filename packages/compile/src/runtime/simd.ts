import type { Decide, FloatArray } from "@maxmargin/core";
import type { NumbersType } from "./arrays.ts";
import type { PanelModel } from "./panels.ts";

/** Panels whose lines fill 128 bytes, as the loops in assembly/index.ts need. */
export interface SimdModel extends PanelModel {
  /** For an exponential kernel, its gamma times log2(e). `value` is then not called. */
  readonly scale?: number;
  /** The vectors' squared norms, if a squared distance is to be formed from products. */
  readonly norms?: FloatArray;
}

interface Loops {
  measure(...addresses: number[]): void;
  decay(start: number, end: number, scale: number): void;
  weigh(values: number, end: number, coefficients: number): number;
}

/** Does what `plainValues` does, with the compiled loops. */
export function simdValues(loops: WebAssembly.Module, model: SimdModel): Decide {
  const { rows, cols, lanes, panels, value, coefficients, scale, norms } = model;
  const padded = Math.ceil(rows / lanes) * lanes;
  // Memory holds, in this order: the kernel values, the norms, the coefficients, the panels, and
  // then the row's values and their columns. All but the panels get 8 bytes for each number.
  // The loops' own constants lie in the first 2 KiB.
  const valuesAt = 2048;
  const normsAt = valuesAt + 8 * padded;
  const coefficientsAt = normsAt + 8 * padded;
  const panelsAt = coefficientsAt + 8 * padded;
  const rowAt = panelsAt + panels.byteLength;
  const featuresAt = rowAt + 8 * cols;
  const pageBytes = 2 ** 16;
  const memory = new WebAssembly.Memory({
    initial: Math.ceil((featuresAt + 8 * cols) / pageBytes),
  });
  const { exports } = new WebAssembly.Instance(loops, { env: { memory } });
  const { measure, decay, weigh } = exports as object as Loops;
  const floats = new (panels.constructor as NumbersType<FloatArray>)(memory.buffer);
  const size = panels.BYTES_PER_ELEMENT;
  const values = floats.subarray(valuesAt / size, valuesAt / size + rows);
  const row = floats.subarray(rowAt / size);
  const features = new Int32Array(memory.buffer, featuresAt);
  const end = valuesAt + size * padded;
  const isProduct = norms || model.measure === "dot";
  floats.set(panels, panelsAt / size);
  floats.set(norms ?? [], normsAt / size);
  new Float64Array(memory.buffer, coefficientsAt).set(coefficients ?? []);

  return ({ data }, out) => {
    let count = 0;
    let own = 0;
    for (let k = 0; k < cols; k++) {
      const x = data[k];
      if (isProduct && x === 0) continue;
      if (norms) own += x * x;
      row[count] = norms ? -2 * x : x;
      features[count++] = k;
    }
    measure(featuresAt, rowAt, count, own, panelsAt, size * lanes * cols, normsAt, valuesAt, end);
    if (scale) decay(valuesAt, end, scale);
    else for (let vector = 0; vector < rows; vector++) values[vector] = value(values[vector]);
    if (coefficients) out[0] = model.bias + weigh(valuesAt, end, coefficientsAt);
    else out.set(values);
  };
}

/** The same from the loops' bytes, or `undefined` where the runtime will not compile or run those. */
export function simdValuesIfAllowed(bytes: number[], model: SimdModel): Decide | undefined {
  try {
    return simdValues(new WebAssembly.Module(new Uint8Array(bytes)), model);
  } catch {
    return undefined;
  }
}
