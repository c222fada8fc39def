import type { Formulation } from "@maxmargin/core";

/** The values of `svm_type`, in the order of their numbers. */
export const SVM_TYPES: ReadonlyMap<Formulation, string> = new Map([
  ["c-svc", "c_svc"],
  ["nu-svc", "nu_svc"],
  ["one-class", "one_class"],
  ["epsilon-svr", "epsilon_svr"],
  ["nu-svr", "nu_svr"],
]);

/** The values of `kernel_type`, which are our names too, with the options of each. */
export const KERNEL_OPTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["linear", []],
  ["polynomial", ["degree", "gamma", "coef0"]],
  ["rbf", ["gamma"]],
  ["sigmoid", ["gamma", "coef0"]],
  ["precomputed", []],
]);
