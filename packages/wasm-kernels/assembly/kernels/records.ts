// The records that the driver in src/kernels/ writes into memory. It writes fields in this order.

/** What is summed over the features of a row x and a pivot z. */
export enum Term {
  Product,
  SquaredDifference,
  AbsoluteDifference,
  // Of features that are not negative: -4 x z / (x + z), and min(x, z). Both are 0 where x or z is.
  Harmonic,
  Least,
  // The rest are for integers; see ../integers/.
  Shorts,
  Bytes,
  Bits,
}

/**
 * Rows in bands. A band is a panel (see panels.ts) or has an inverted index (see inverted.ts).
 * The measure of a row and a pivot is the sum of their terms plus the offset of each.
 */
@unmanaged
export class Rows {
  isInverted: i32;
  term: i32;
  /** Features in a panel. */
  width: i32;
  bands: i32;
  /** The size of one value for each row of a band: a multiple of 128. */
  bandBytes: usize;
  /** The panels end to end, or the address of each band's index. */
  data: usize;
  /** A value for each row, padded to whole bands. */
  offsets: usize;
  /** In how many parts a pivot's features are taken, so that a panel's part stays in the cache. */
  passes: i32;
  /** The squared norm of each row, padded like the offsets, if a program reads them. */
  norms: usize;
}

/** The columns of a block. Each has the entries of `features` and `values` from its start to its end. */
@unmanaged
export class Pivots {
  count: i32;
  /** Whether every pivot has a value for each feature of the panels, so `features` is unused. */
  isFull: i32;
  starts: usize;
  ends: usize;
  features: usize;
  values: usize;
  offsets: usize;
  /** Full pivots once more, interleaved in fours by `groupPivots`; or 0. */
  groups: usize;
  /** The squared norm of each pivot, if a program reads them. */
  norms: usize;
}

export enum Shape {
  Identity,
  Power,
  Decay,
  Tanh,
  Program,
}

/**
 * The function that takes a measure to a kernel value. A program has `degree` steps, which follow
 * this record, and reads each measure `m` as `max(gamma m, coef0)`.
 */
@unmanaged
export class Formula {
  gamma: f64;
  coef0: f64;
  shape: i32;
  degree: i32;
}

/** A constant, and then the inputs and the operations of core's compute/kernels/program.ts. */
export enum Operation {
  Constant,
  Measure,
  RowNorm,
  PivotNorm,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
  Min,
  Max,
  Abs,
  Root,
  Exp,
  Log,
  Tanh,
}

/** An operation with the positions of the steps that it works on. A constant is in `first`. */
@unmanaged
export class Step {
  operation: f64;
  first: f64;
  second: f64;
}
