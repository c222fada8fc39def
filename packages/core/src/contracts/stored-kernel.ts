import type { Spec } from "./options.ts";
import type { KernelCombination, KernelProgram } from "./program.ts";

/** A kernel as a file holds it. */
export interface StoredKernel {
  /** The kernel, with every option a fixed value. */
  readonly kernel: Spec;
  /** Set if that kernel is a plugin which has the name of a built-in one, and is needed to load it. */
  readonly hasOwnKernel?: true;
  /** What the kernel computes, if data can say it. It is then loaded from this, and not by its name. */
  readonly kernelData?: KernelProgram | KernelCombination<StoredKernel>;
}
