import { expect, test } from "vitest";
import { faultsOf } from "./check-imports.js";

const manifest = {
  dependencies: { "@maxmargin/core": "*", "@maxmargin/sdk": "*", papaparse: "*" },
};

test.for([
  ["solvers-smo", 'import { rbf } from "@maxmargin/core";', 0],
  ["formats", 'import papa from "papaparse";', 0],
  ["solvers-smo", 'import papa from "papaparse";', 1],
  ["solvers-smo", 'export * from "@maxmargin/sdk";', 1],
  ["solvers-smo", 'import { x } from "../../core/src/random.ts";', 1],
  ["core", 'await import("node:fs");', 1],
  ["core", "const debug = process.env.DEBUG;", 1],
  ["cli", 'import { rbf } from "@maxmargin/core";', 1],
  ["cli", 'import { Command } from "commander";', 1],
])("in %s, `%s` has %i faults", ([name, source, count]) => {
  expect(faultsOf(name, "src/index.ts", source, manifest)).toHaveLength(count);
});
