// Solvers reorder long arrays a few times in a fit, too seldom for an engine to compile each place
// that does. These loops are shared by them all, and so are compiled early.

type Numbers = Int32Array | Float64Array;

/** Sets `out[k]` to `values[positions[k]]`, and returns `out`. */
export function pick<Out extends Numbers>(
  values: Out,
  positions: ArrayLike<number>,
  out: Out,
): Out {
  for (let k = 0; k < positions.length; k++) out[k] = values[positions[k]];
  return out;
}

/** Sets `out[positions[k]]` to `values[k]`. */
export function place<Out extends Numbers>(values: Out, positions: Int32Array, out: Out): void {
  for (let k = 0; k < positions.length; k++) out[positions[k]] = values[k];
}
