import { afterAll, beforeEach, describe, expect, inject, test } from "vitest";
import { needProgram } from "../../testing/programs.js";
import { DENO, OLDEST_NODE_NAME } from "../lib/programs.js";
import { pageRuntime, processRuntime, RUNTIMES } from "../lib/runtimes.js";

const HOSTS = {
  [OLDEST_NODE_NAME]: RUNTIMES[OLDEST_NODE_NAME],
  "this Node": RUNTIMES["this Node"],
  // These are the scripts of the caller's own workers. The built-in worker needs no permission.
  Deno: processRuntime([...DENO, "--allow-read=fixtures"]),
  Bun: RUNTIMES.Bun,
  "Chromium, Vite": RUNTIMES["Chromium, Vite"],
  "Chromium, Vite's dev server": pageRuntime("Vite's dev server"),
};

const failure = (code, message) => ({ code, message: expect.stringMatching(message) });

describe.each(Object.keys(HOSTS))("a worker on %s", (name) => {
  let runtime;
  beforeEach(async (context) => {
    if (name.startsWith("Chromium")) needProgram(context, "chromium");
    runtime ??= await HOSTS[name](inject("site"), "fixtures/workers.js");
  });
  afterAll(() => runtime?.stop());

  test("gives the model that the same options give on the main thread", async () => {
    expect(await runtime.call("sameModels")).toEqual([true, true, true, true, true]);
  });

  test("takes the caller's buffer only when told to", async () => {
    expect(await runtime.call("valuesLeft", false)).toBe(180);
    expect(await runtime.call("valuesLeft", true)).toBe(0);
  });

  test("reports the gap, and ends when it is cancelled", async () => {
    expect(await runtime.call("cancel")).toMatchObject({
      code: "ABORTED",
      cause: "enough",
      gaps: [expect.any(Number), expect.any(Number)],
    });
  });

  test("trains with a plugin from outside", async () => {
    expect(await runtime.call("plugin")).toBe(true);
  });

  test("rejects with a typed error when the fit fails or the worker dies", async () => {
    expect(await runtime.call("failures")).toMatchObject({
      badLabels: failure("INVALID_DATA", /each of 60 rows/),
      unknownPlugin: failure("UNKNOWN_PLUGIN", /cauchy.*serveTraining/),
      brokenScript: failure("WORKER_FAILED", /script is broken/),
      exit: failure("WORKER_FAILED", /exited|closed/),
      terminated: failure("WORKER_FAILED", /exited/),
      strayError: failure("WORKER_FAILED", /stray error/),
    });
  });
});
