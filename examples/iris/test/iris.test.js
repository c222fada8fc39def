import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { runProgram } from "../../../testing/programs.js";

test("the demo trains on WASM and names nearly all held-out flowers", () => {
  const { stdout } = runProgram(process.execPath, [
    fileURLToPath(new URL("../train.js", import.meta.url)),
  ]);
  expect(stdout).toContain("converged on wasm");
  expect(Number(/(\d+) of 50/.exec(stdout)[1])).toBeGreaterThanOrEqual(46);
});
