import { availableParallelism } from "node:os";
import { describe, expect, inject, test } from "vitest";
import { need, needProgram } from "../../testing/programs.js";
import { OLDEST_NODE_NAME } from "../lib/programs.js";
import { pageRuntime, RUNTIMES } from "../lib/runtimes.js";

const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};
const NO_WORKERS = { ...ISOLATED, "content-security-policy": "worker-src 'none'" };

// A process must also end by itself, so no thread may outlive its fit.
describe.each([
  [OLDEST_NODE_NAME, RUNTIMES[OLDEST_NODE_NAME], 1, true],
  ["Deno", RUNTIMES.Deno, 1, true],
  ["Bun", RUNTIMES.Bun, 1, true],
  ["Chromium, isolated", pageRuntime("Vite", ISOLATED), 1, true],
  ["Chromium, isolated, with workers forbidden", pageRuntime("esbuild", NO_WORKERS), 1, false],
  ["Chromium, not isolated", pageRuntime("esbuild"), 0, false],
])("threads on %s", (name, open, started, hasReplies) => {
  test("give the model of one thread, as a crew and as a pool", async (context) => {
    if (name.startsWith("Chromium")) needProgram(context, "chromium");
    need(context, availableParallelism() > 1, "a second core");
    const runtime = await open(inject("site"), "fixtures/threads.js");
    context.onTestFinished(() => runtime.stop());
    const common = { isSame: true, startedAlone: 0, started };
    expect(await runtime.call("compare", 2)).toEqual({ ...common, hasReplies: false });
    expect(await runtime.call("compare", 12)).toEqual({ ...common, hasReplies });
  });
});
