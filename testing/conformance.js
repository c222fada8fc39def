import { describe, test } from "vitest";

/** Runs a conformance suite as tests. */
export function describeChecks(title, checks) {
  describe(title, () => {
    for (const { name, run } of checks) test(name, run);
  });
}
