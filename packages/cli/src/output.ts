import { fstatSync, writeSync } from "node:fs";
import type { Report } from "@maxmargin/sdk";

/** Text from a user's file, with the control characters that could drive a terminal replaced. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}

/**
 * Writes to standard output, and calls `done` with the error if there is one. Node writes to a file
 * in one system call and never looks at how much went, so a limit on size would cut it in silence.
 */
export function print(text: string, done?: (error?: Error | null) => void): void {
  if (!isRedirectedToFile()) {
    process.stdout.write(text, done);
    return;
  }
  try {
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; ) at += writeSync(STDOUT, bytes, at);
  } catch (error) {
    process.stdout.emit("error", error);
  }
  done?.();
}

const STDOUT = 1;

function isRedirectedToFile(): boolean {
  try {
    return fstatSync(STDOUT).isFile();
  } catch {
    return false;
  }
}

export function printJson(value: object): void {
  print(`${JSON.stringify(value, null, 2)}\n`);
}

/** Prints names and values in two columns. */
export function printTable(rows: readonly (readonly [name: string, value: string])[]): void {
  const width = Math.max(...rows.map(([name]) => name.length)) + 2;
  for (const [name, value] of rows) print(`${printable(name).padEnd(width)}${printable(value)}\n`);
}

let isSilent = false;

/** Drops all later notes, in a process whose siblings give the same ones. */
export function silence(): void {
  isSilent = true;
}

/** Tells the user of a choice that was made for them. */
export function note(message: string): void {
  if (!isSilent) process.stderr.write(`note: ${printable(message)}\n`);
}

/** Prints a warning. The library's advice names options, for which the command has flags. */
export function warn(message: string): void {
  const withFlags = message
    .replace("(scale: true)", "(--scale)")
    .replace("aise maxIterations", "aise --max-iterations")
    .replace("without probability, or use the vote or", "without --probability, or use")
    .replace('(multiclass: "ovr")', "(--multiclass ovr)")
    .replace("(aim: { falseAlarms: 0.01 })", "(--aim false-alarms=0.01)")
    .replace('predictBy: "vote" or "probability"', "--predict-by vote or probability")
    .replace("aise cacheMB", "aise --cache-mb");
  process.stderr.write(`warning: ${printable(withFlags)}\n`);
}

export function reportRows(report: Report): [string, string][] {
  const gap = report.gap === null ? "" : `, gap ${report.gap.toPrecision(2)}`;
  return [
    ["solver", `${report.solver} (${report.formulation}) on ${report.backend}`],
    ["stop", `${report.stop} after ${report.iterations} iterations${gap}`],
    ["objective", report.objective?.toPrecision(9) ?? "none"],
    ["support vectors", `${report.supportVectors}`],
    ["seconds", report.seconds.toFixed(2)],
  ];
}

const BATCH_LENGTH = 2 ** 16;

/** Prints much text, no faster than it is read, and stops if the reader goes away. */
export async function printAll(texts: Iterable<string>): Promise<void> {
  let batch = "";
  const flush = (): Promise<unknown> => new Promise((done) => print(batch, done));
  for (const text of texts) {
    batch += text;
    if (batch.length < BATCH_LENGTH) continue;
    if (await flush()) return;
    batch = "";
  }
  await flush();
}

/** The same for text that takes a while to come. Each part is printed as soon as it does. */
export async function printParts(parts: AsyncIterable<string>): Promise<void> {
  for await (const part of parts) if (await new Promise((done) => print(part, done))) return;
}
