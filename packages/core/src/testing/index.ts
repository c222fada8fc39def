/**
 * Conformance suites for plugins, for any test runner.
 *
 * @module @maxmargin/core/testing
 */

export { type BackendSuiteOptions, backendChecks } from "./backend-suite.ts";
export type { Check } from "./check.ts";
export { type KernelSuiteOptions, kernelChecks } from "./kernel-suite.ts";
export { type PolicySuiteOptions, policyChecks } from "./policy-suite.ts";
export { type SolverSuiteOptions, solverChecks } from "./solver-suite.ts";
