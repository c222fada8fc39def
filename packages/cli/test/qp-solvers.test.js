import { expect, test } from "vitest";
import { blobs, toLibsvmText } from "../../../testing/data.js";
import { workspace } from "./workspace.js";

const { x, y } = blobs(90, 3, 0.2, 1);

test.for([
  "active-set:shrinking=false",
  "wsa-svr --task regress",
  "alfpgm:innerLoop=rada,policy=multi-wss3",
  "nral:decompose=false",
  "psvm:rank=20",
  "block-smo:policy=multi-wss8",
])("train --solver %s", (solver) => {
  const { run } = workspace({ data: toLibsvmText(x, y) });
  const { stdout } = run(`train data --test data -o model --json --solver ${solver}`);
  const { report, metrics } = JSON.parse(stdout);
  expect(report).toMatchObject({ solver: solver.split(/[: ]/)[0], stop: "converged" });
  expect(metrics.mse ?? 1 - metrics.accuracy).toBeLessThan(0.05);
});
