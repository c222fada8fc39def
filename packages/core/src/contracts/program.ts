/** What a program can be a function of. The last two take no negative feature. */
export type ProgramMeasure =
  "dot" | "squared-distance" | "manhattan-distance" | "chi-squared-distance" | "intersection";

/**
 * One step of a program: a constant, or an operation with the positions of the earlier steps that it
 * works on. `"measure"`, `"xx"` and `"zz"` give the measure and the squared norms of the two rows.
 * `"/"` gives 0 where its numerator is 0, and the exponent of `"^"` is a constant from 1 to 64.
 * A later release may add operations.
 */
export type ProgramStep = number | readonly [operation: string, first?: number, second?: number];

/** A kernel's formula as plain data. Every backend runs it, and a model stores it. */
export interface KernelProgram {
  /** The sum over the features that the steps start from. */
  readonly measure: ProgramMeasure;
  /** At most 64 steps. The last one gives the kernel value. */
  readonly steps: readonly ProgramStep[];
}

/** Several kernels as one. `Term` says which kernel a part is. */
export interface KernelCombination<Term> {
  /** How the parts' values are joined. */
  readonly operator: "sum" | "product";
  /** At least one part. */
  readonly parts: readonly (Term & KernelPart)[];
}

/** How a kernel takes part in a combination. */
export interface KernelPart {
  /** The factor on its values. */
  readonly weight: number;
  /** The features that it sees, as rising runs, each from `first` up to but not including `end`. Default: all. */
  readonly features?: readonly (readonly [first: number, end: number])[];
}
