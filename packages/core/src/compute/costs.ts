/**
 * Rough prices of work, in nanoseconds on one core. They decide what is worth storing, which method
 * takes a turn, and how often a fit lets timers run. Only their ratios need to be about right.
 */
export const COST = {
  /** Reading one stored kernel value in a whole row, in SIMD. */
  storedValue: 0.15,
  /** Picking one stored kernel value out of its row. */
  pickedValue: 1,
  /** The same in a row that is not in the processor's cache. */
  distantValue: 3,
  /** One multiply-add of dense linear algebra, in SIMD. */
  multiplyAdd: 0.35,
  /** The same in a float32 product of whole matrices. */
  batchProduct: 0.07,
  /** One byte of a kernel row, in a step of the inner SMO. */
  smoByte: 0.25,
  /** The rest of such a step. */
  smoStep: 40,
  /** One variable, in all the scans of a step or a round. */
  scan: 3,
  /** A kernel value in SIMD, besides its features. */
  kernelValue: 1,
  /** Each non-zero of its rows. */
  kernelFeature: 0.04,
  /** From this price on, a kernel value is worth the first write to a page of memory. */
  costlyValue: 4,
  /** A plugin's own function, applied to one measure. */
  pluginFormula: 10,
  /** A kernel value in JavaScript, besides its features. */
  plainKernelValue: 30,
  /** Each non-zero of its rows. */
  plainKernelFeature: 5,
  /** One number, in a simple JavaScript loop. */
  pass: 6,
  /** One number, in a loop that also searches, divides or hashes. */
  slowPass: 25,
  /** A visit to a row at a random place in memory. */
  rowVisit: 40,
  /** Setting up one row, variable or cell in JavaScript. */
  item: 120,
  /** Parsing one character of a table. */
  textCharacter: 60,
  /** Reading one cell of text. */
  textCell: 1200,
  /** Cutting a short text into its terms. */
  message: 20_000,
  /** The fixed work of a step that calls some routines. */
  step: 2500,
  /** The fixed work of a round that builds arrays or sends messages. */
  round: 20_000,
} as const;

/** The price of one kernel value in SIMD, for rows with so many non-zeros. */
export function kernelValueCost(nonZeros: number): number {
  return COST.kernelValue + COST.kernelFeature * nonZeros;
}
