import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, onTestFinished } from "vitest";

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

/** Whether a Python has some modules. They are only looked for, since importing them is slow. */
function hasModules(python, modules) {
  const probe = `from importlib.util import find_spec; assert all(map(find_spec, ${JSON.stringify(modules)}))`;
  return spawnSync(python, ["-c", probe]).status === 0;
}

/** Runs a Python that has scikit-learn, and returns what it printed. */
export function runScikitLearn(context, args, options) {
  const python = PYTHONS.find((each) => hasModules(each, ["sklearn"]));
  need(context, python, "scikit-learn");
  const { status, stdout, stderr } = runProgram(python, args, options);
  if (status !== 0) throw new Error(`Python failed: ${stderr}`);
  return stdout;
}

/** Runs a script in the Python that `RECENT_PYTHON` names, or else in python3, if that has the modules. */
export function runRecentPython(context, modules, script, cwd) {
  const python = process.env.RECENT_PYTHON ?? "python3";
  need(context, hasModules(python, modules), `A Python with ${modules.join(", ")}`);
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const { status, stdout, stderr } = runProgram(python, [fileURLToPath(script)], { cwd, env });
  if (status !== 0) throw new Error(`Python failed: ${stderr}`);
  return stdout;
}

/** Makes files once, for all tests of a file: the first to ask runs `make` in a folder, which goes after the last. */
export function sharedFolder(make) {
  let folder;
  let making;
  afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));
  return async (context) => {
    folder ??= mkdtempSync(join(tmpdir(), "maxmargin-"));
    // A skip belongs to one test, so each asks again. A failure is kept, since it may have taken long.
    making ??= make(context, folder);
    const result = await making.catch((error) => {
      if (error.code === "VITEST_PENDING") making = undefined;
      throw error;
    });
    return { folder, result, read: (name) => readFileSync(join(folder, name)) };
  };
}
