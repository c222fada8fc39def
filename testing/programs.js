import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** The built `maxmargin` command. */
export const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

/** Skips the test with its reason if something is missing. In CI that is a failure. */
export function need(context, isPresent, what) {
  if (isPresent) return;
  if (process.env.CI) throw new Error(`${what} is missing, and CI must not skip a test.`);
  context.skip(`${what} is not installed`);
}

const found = new Map();

/** Skips the test unless the program is on the PATH. */
export function needProgram(context, program) {
  if (!found.has(program)) found.set(program, spawnSync("which", [program]).status === 0);
  need(context, found.get(program), program);
}

/** A folder that is removed when the test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "maxmargin-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a program to its end, and returns its `status`, `stdout` and `stderr`. */
export function runProgram(program, args, options = {}) {
  const settings = { encoding: "utf8", maxBuffer: 2 ** 28, timeout: 100_000, ...options };
  const result = spawnSync(program, args.map(String), settings);
  if (result.error) throw result.error;
  return result;
}

/** Runs the built command. */
export function maxmargin(args, options) {
  return runProgram(process.execPath, [CLI, ...args], options);
}

// Debian installs scikit-learn for its own Python, which need not be the first on the PATH.
const PYTHONS = ["python3", "/usr/bin/python3"];

/** Runs a Python that has scikit-learn, and returns what it printed. */
export function runScikitLearn(context, args, options) {
  const python = PYTHONS.find((each) => spawnSync(each, ["-c", "import sklearn"]).status === 0);
  need(context, python, "scikit-learn");
  const { status, stdout, stderr } = runProgram(python, args, options);
  if (status !== 0) throw new Error(`Python failed: ${stderr}`);
  return stdout;
}
