import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The built `maxmargin` command. */
export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** A folder that is removed when the process ends. */
export const scratch = mkdtempSync(join(tmpdir(), "maxmargin-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const GNU_TIME = "/usr/bin/time";

/** Runs a whole process. Peak memory, in MiB, needs GNU time and is NaN without it. */
export function timeProcess(command, args, options = {}) {
  const memoryFile = join(scratch, "peak-memory");
  const hasTime = process.platform === "linux" && existsSync(GNU_TIME);
  const line = [...(hasTime ? [GNU_TIME, "-f", "%M", "-o", memoryFile] : []), command, ...args];
  const start = performance.now();
  const result = spawnSync(line[0], line.slice(1).map(String), {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  const megabytes = hasTime ? Number(readFileSync(memoryFile, "utf8")) / 1024 : Number.NaN;
  return { seconds, megabytes, stdout: result.stdout };
}

/** Times a call, in seconds. */
export async function timeCall(call) {
  const start = performance.now();
  const result = await call();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Stops an experiment whose result is wrong, so that its figures are never printed. */
export function insist(condition, fault) {
  if (!condition) throw new Error(fault);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Prints records as a Markdown table, with numbers to three digits. */
export function printTable(records) {
  const names = [...new Set(records.flatMap(Object.keys))];
  const show = (value) => {
    if (typeof value !== "number") return value ?? "";
    if (Number.isNaN(value)) return "";
    return Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(3));
  };
  const rows = records.map((record) => names.map((name) => show(record[name])));
  for (const cells of [names, names.map(() => "---"), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

export function describeMachine() {
  return `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`;
}
