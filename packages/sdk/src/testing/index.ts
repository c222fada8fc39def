/**
 * Conformance suites for plugins, for any test runner: the same names as `@maxmargin/core/testing`.
 *
 * @module maxmargin/testing
 */

export * from "@maxmargin/core/testing";
