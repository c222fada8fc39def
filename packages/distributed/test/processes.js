import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { noisyRows, toLibsvmText } from "../../../testing/data.js";
import { temporaryFolder } from "../../../testing/programs.js";

/** Starts a program that ends with the test. `ended` gives its status and all that it printed. */
export function start(program, args, options = {}) {
  const child = spawn(program, args.map(String), { stdio: ["ignore", "pipe", "pipe"], ...options });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (text) => {
      seen[name] += text;
    });
  }
  const ended = new Promise((resolve) =>
    child.on("close", (status) => resolve({ status, ...seen })),
  );
  onTestFinished(() => {
    child.kill(options.killSignal ?? "SIGKILL");
    return ended;
  });
  return { child, seen, ended };
}

/** Waits for a condition. The test's own timeout ends the wait. */
export async function until(condition, { signal }) {
  while (!(await condition())) await sleep(10, undefined, { signal });
}

/** A folder with a training file `data` of noisy rows. */
export function workspace(shape) {
  const cwd = temporaryFolder();
  const rows = noisyRows(shape);
  writeFileSync(join(cwd, "data"), toLibsvmText(rows.x, rows.y));
  return { cwd, ...rows };
}
