// A solver that is wrong for the data must say so soon, and not run for hours.

import { expect, test } from "vitest";
import { noisyWaves } from "../../../bench/lib/generated.js";
import { failureOf, noisyRows } from "../../../testing/data.js";
import { trainClassifier } from "../src/index.ts";

test("online-ellipsoidal refuses many wide rows, unless it is given a limit", async () => {
  const { x, y } = noisyRows({ rows: 2000, cols: 200 });
  const solver = "online-ellipsoidal";
  const error = await failureOf(() => trainClassifier(x, y, { solver }));
  expect(error).toMatchObject({ code: "TOO_LARGE", message: expect.stringMatching(/"linear"/) });
  const { report } = await trainClassifier(x, y, { solver, maxIterations: 5 });
  expect(report.iterations).toBe(5);
});

test("ellipsoidal refuses once its rounds grow too dear", async () => {
  const { x, y } = noisyRows({ rows: 20_000, cols: 10 });
  const error = await failureOf(() => trainClassifier(x, y, { solver: "ellipsoidal" }));
  expect(error).toMatchObject({ code: "TOO_LARGE", message: expect.stringMatching(/block-smo/) });
});

test("proximity ends when its columns outgrow their memory, before its factor does", async () => {
  const { x, y } = noisyRows({ rows: 4200, cols: 2 });
  // The factor alone would have room for 1,024 pairs.
  const { report } = await trainClassifier(x, y, { solver: "proximity", C: 0.01, cacheMB: 8 });
  expect(report).toMatchObject({ stop: "budget", counts: { pairs: 512 } });
  expect(report.warnings.join()).toMatch(/unfinished/);
});

test("linear gives up on a few unscaled rows within its limit of passes, and says why", async () => {
  const { x, y } = noisyRows({ rows: 50, cols: 3 });
  const raw = x.map(([a, b, c]) => [a, 1e6 * (2 + b), c]);
  const { report } = await trainClassifier(raw, y, { solver: "linear" });
  expect(report.stop).toBe("max-iterations");
  expect(report.counts.visits).toBeLessThanOrEqual(31_000 * 50);
  expect(report.warnings.join()).toMatch(/Scale the features/);
});

test("an exact fit that will take minutes says so first, and one of few vectors does not", async () => {
  const { x, y } = noisyWaves(500_000, 4, 1);
  async function firstProgress(labels) {
    const stop = new AbortController();
    const calls = [];
    const onProgress = (progress) => calls.push(progress) && stop.abort();
    const error = await failureOf(() =>
      trainClassifier(x, labels, { signal: stop.signal, onProgress, backend: "wasm" }),
    );
    expect(error.code).toBe("ABORTED");
    return calls[0];
  }
  expect((await firstProgress(y)).warning).toMatch(
    /500000 rows will take roughly \d+ minutes.*"compact"/,
  );
  expect((await firstProgress(x.map(([height]) => height > 0))).warning).toBeUndefined();
});
