import { cpus } from "node:os";
import { loadModel, MaxMarginError, type Spec, trainClassifier } from "@maxmargin/sdk";
import { findGpu } from "@maxmargin/sdk/internal";
import type { Command } from "commander";
import { toNumber } from "../arguments.ts";
import { makeProblems, type Problem } from "../bench/problems.ts";
import { addExamples } from "../help.ts";
import { interruptible } from "../interrupt.ts";
import { note, print, printJson, printTable } from "../output.ts";

interface BenchFlags {
  readonly rows?: number;
  readonly json?: boolean;
}

/** An open device, and what its adapter says of itself. */
interface Gpu {
  readonly name: string;
  readonly isEmulated: boolean;
  readonly device: GPUDevice;
  /** Dawn frees a device's driver when this is collected. */
  readonly entry: GPU;
}

/** How one backend did on one problem. */
interface Timing {
  readonly problem: string;
  readonly backend: string;
  /** The backend that the fit ran on. */
  readonly ranOn: string;
  readonly trainSeconds: number;
  readonly predictSeconds: number;
  /** The largest difference of its decision values from those of `wasm`. */
  readonly difference: number;
}

const ROWS = { usual: 10_000, emulated: 200, least: 50, most: 100_000 };

export function addBench(program: Command): void {
  const command = program
    .command("bench")
    .description("time WASM beside WebGPU on this machine, with made-up data")
    .option("--rows <count>", `the rows of the wide problem (default: ${ROWS.usual})`, toNumber)
    .option("--json", "print the figures as one JSON object")
    .action((flags) => interruptible((signal) => bench(flags, signal)));
  addExamples(command, ["bench", "bench --rows 30000 --json"]);
}

async function bench({ rows, json }: BenchFlags, signal: AbortSignal): Promise<void> {
  if (rows !== undefined && !(Number.isInteger(rows) && rows >= ROWS.least && rows <= ROWS.most)) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `--rows must be a whole number from ${ROWS.least} to ${ROWS.most}, but is ${rows}.`,
    );
  }
  const gpu = await openGpu().catch(() => undefined);
  if (!gpu)
    note('There is no WebGPU adapter here. Node and Bun need the package "webgpu" to find one.');
  if (gpu?.isEmulated)
    note("The adapter is the CPU imitating a GPU, so its times are not those of any GPU.");
  const cpu = `${cpus()[0]?.model ?? "unknown"}, ${cpus().length} threads`;
  if (!json) {
    printTable([
      ["CPU", cpu],
      ["GPU", gpu?.name ?? "none"],
    ]);
  }

  const others = gpu ? [{ name: "webgpu", device: gpu.device }, { name: "auto" }] : [];
  const backends = [{ name: "wasm" }, ...others];
  const timings: Timing[] = [];
  try {
    // Compiles the WASM and most shaders, which the first problem would else pay for alone.
    for (const problem of makeProblems(ROWS.least)) await timeBackends(problem, backends, signal);
    for (const problem of makeProblems(rows ?? (gpu?.isEmulated ? ROWS.emulated : ROWS.usual))) {
      const found = await timeBackends(problem, backends, signal);
      timings.push(...found);
      if (json) continue;
      print(`\n${problem.name}\n`);
      printTable(found.map((timing) => [`  ${timing.backend}`, lineOf(timing, found[0])]));
    }
  } finally {
    gpu?.device.destroy();
  }
  const adapter = gpu ? { name: gpu.name, isEmulated: gpu.isEmulated } : null;
  if (json) printJson({ cpu, adapter, timings });
}

async function openGpu(): Promise<Gpu | undefined> {
  const entry = await findGpu();
  const adapter = await entry?.requestAdapter({ powerPreference: "high-performance" });
  if (!entry || !adapter) return undefined;
  const { description, vendor, architecture, isFallbackAdapter } = adapter.info ?? {};
  const name = description || [vendor, architecture].join(" ").trim() || "unnamed";
  return { name, isEmulated: !!isFallbackAdapter, device: await adapter.requestDevice(), entry };
}

/** Each time is that of a whole call. `auto` opens and times a device of its own, as it does by default. */
async function timeBackends(
  { name, x, y }: Problem,
  backends: readonly Spec[],
  signal: AbortSignal,
): Promise<Timing[]> {
  const timings: Timing[] = [];
  let expected: Float64Array | undefined;
  for (const backend of backends) {
    const start = performance.now();
    const trained = await trainClassifier(x, y, { backend, signal, C: 4, kernel: "rbf:gamma=0.5" });
    const trainSeconds = (performance.now() - start) / 1000;
    const model = await loadModel(trained.toBytes(), { backend });
    const loaded = performance.now();
    const values = await model.decisionAsync(x, { signal });
    const predictSeconds = (performance.now() - loaded) / 1000;
    expected ??= values;
    const difference = expected.reduce((most, v, k) => Math.max(most, Math.abs(v - values[k])), 0);
    const ranOn = trained.report.backend;
    timings.push({
      problem: name,
      backend: backend.name,
      ranOn,
      trainSeconds,
      predictSeconds,
      difference,
    });
  }
  return timings;
}

function lineOf(timing: Timing, wasm: Timing): string {
  const parts = (["train", "predict"] as const).map((job) => {
    const seconds = timing[`${job}Seconds`];
    const speed = (wasm[`${job}Seconds`] / seconds).toFixed(2);
    return `${job} ${seconds.toFixed(2)} s (${speed}x)`.padEnd(26);
  });
  const remark =
    timing.backend === "auto"
      ? `trained on ${timing.ranOn}`
      : timing !== wasm && `decisions within ${timing.difference.toExponential(0)}`;
  return `${parts.join("")}${remark || ""}`.trimEnd();
}
