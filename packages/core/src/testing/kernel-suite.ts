import { type Matrix, range, rowReader, toDense } from "../base/matrix.ts";
import { allPoints } from "../base/points.ts";
import { withCentring } from "../compute/backends/centring.ts";
import { js } from "../compute/backends/js-backend.ts";
import { formulaValue } from "../compute/kernels/classic.ts";
import { kernelValue } from "../compute/kernels/pairwise.ts";
import { programKernel } from "../compute/kernels/program-kernel.ts";
import { createRegistry } from "../compute/plugins/registry.ts";
import { resolvePlugin } from "../compute/plugins/resolve.ts";
import { pluginsWithin } from "../compute/plugins/spec.ts";
import { isScalarKernel, type Kernel } from "../contracts/kernel.ts";
import type { Choice } from "../contracts/options.ts";
import type { BackendPlugin, KernelPlugin, Registry } from "../contracts/plugins.ts";
import { isScalable } from "../fit/plan/kernel.ts";
import { createTrainer } from "../fit/train/train.ts";
import { createModelLoader } from "../model/load.ts";
import { type Check, ensure, ensureClose } from "./check.ts";
import { definitionCheck, pluginOf } from "./definition.ts";
import { bruteForce } from "./exact.ts";
import { randomMatrix } from "./samples.ts";

/** What a kernel needs in order to be checked. */
export interface KernelSuiteOptions {
  /** Whether it takes only features that are not negative, such as histograms. Default: true if it is not scalable. */
  readonly nonNegative?: boolean;
  /** Where the plugins that its options name are looked up, and the backend. Default: an empty one. */
  readonly registry?: Registry;
  /** A backend whose values must match, such as `"webgpu"` for a `wgsl` expression. Default: `js`. */
  readonly backend?: Choice<BackendPlugin>;
}

/** A kernel, adapted to sparse rows among which some are all zeros. */
interface Subject {
  readonly plugin: KernelPlugin;
  readonly kernel: Kernel;
  readonly rows: Matrix;
  readonly registry: Registry;
  readonly backend: Choice<BackendPlugin>;
}

const ROWS = 40;
const ROUNDING = 1e-9;
const FLOAT32_ROUNDING = 1e-3;

async function subjectOf(choice: KernelPlugin, options: KernelSuiteOptions): Promise<Subject> {
  const signed = randomMatrix({ rows: ROWS, cols: 4, density: 0.5, layout: "sparse" }, 1);
  const { registry = createRegistry(), backend = js } = options;
  const plugin = await resolvePlugin("kernel", choice, registry);
  const { nonNegative = !isScalable(plugin) } = options;
  const rows = nonNegative ? { ...signed, data: signed.data.map(Math.abs) } : signed;
  const settings = plugin.adapt?.(plugin.settings, rows, new Float64Array(ROWS).fill(1));
  return { plugin, kernel: plugin.create(settings ?? plugin.settings), rows, registry, backend };
}

/** The kernel among all rows. A precomputed kernel is given their dot products. */
function gramOf(kernel: Kernel, matrix: Matrix): number[][] {
  const computed: Kernel =
    kernel.measure === "precomputed" ? { measure: "dot", value: (m) => m } : kernel;
  const rows = Array.from(range(matrix.rows), rowReader(matrix));
  return rows.map((a) => rows.map((b) => kernelValue(computed, a, b)));
}

function isSymmetric({ kernel, rows }: Subject): void {
  const gram = gramOf(kernel, rows);
  ensure(gram.flat().every(Number.isFinite), "a value is not finite");
  const mirrored = gram.flatMap((row, i) => row.map((_, j) => gram[j][i]));
  ensureClose("the mirrored matrix", mirrored, gram.flat(), ROUNDING);
}

function ignoresLayout({ kernel, rows }: Subject): void {
  const expected = gramOf(kernel, toDense(rows)).flat();
  ensureClose("sparse rows", gramOf(kernel, rows).flat(), expected, ROUNDING);
}

function isPure({ kernel, rows }: Subject): void {
  const before = rows.data.slice();
  const first = gramOf(kernel, rows).flat();
  ensureClose("the rows", rows.data, before, 0);
  ensureClose("a second evaluation", gramOf(kernel, rows).flat(), first, 0);
}

/** Gaussian elimination meets only positive pivots exactly if the matrix is positive definite. */
function isPositiveDefinite({ kernel, rows }: Subject): void {
  const gram = gramOf(kernel, rows);
  const slack = ROUNDING * Math.max(1, ...gram.flat());
  for (let k = 0; k < ROWS; k++) {
    const pivot = gram[k][k] + slack;
    ensure(pivot > 0, "a kernel matrix has a negative eigenvalue");
    for (let i = k + 1; i < ROWS; i++) {
      for (let j = k + 1; j < ROWS; j++) gram[i][j] -= (gram[i][k] * gram[k][j]) / pivot;
    }
  }
}

function matchesFormula({ kernel }: Subject): void {
  if (!isScalarKernel(kernel) || !kernel.formula) return;
  const measures = [0, 0.1, 1, 2.5];
  const expected = measures.map((measure) => kernel.value(measure));
  ensureClose("the formula", measures.map(formulaValue(kernel.formula)), expected, ROUNDING);
}

function matchesOtherForms({ kernel, rows }: Subject): void {
  if (kernel.measure === "precomputed") return;
  const expected = gramOf(kernel, rows).flat();
  if (kernel.program)
    ensureClose(
      "the program",
      gramOf(programKernel(kernel.program), rows).flat(),
      expected,
      ROUNDING,
    );
  if (!kernel.batch) return;
  const views = Array.from(range(ROWS), rowReader(rows));
  const found = views.flatMap((other) => {
    const values = new Float64Array(ROWS);
    if (kernel.measure === "rows") {
      kernel.batch?.(views, other, values);
    } else {
      values.set(
        views.map((row) => kernelValue({ measure: kernel.measure, value: Number }, row, other)),
      );
      kernel.batch?.(values);
    }
    return [...values];
  });
  ensureClose("the batch", found, expected, ROUNDING);
}

async function matchesBackend({ kernel, rows, registry, backend }: Subject): Promise<void> {
  if (kernel.measure === "precomputed") return;
  const plugin = await resolvePlugin("backend", backend, registry);
  const open = withCentring(await plugin.open({ threads: 1, warn() {} }, plugin.settings));
  try {
    for (const precision of plugin.capabilities.precisions) {
      const packed = (await open.evaluator(kernel, rows, precision)).pack(allPoints(rows));
      const block = Array.from({ length: ROWS }, () => new Float64Array(ROWS));
      await packed.block(allPoints(rows), block);
      const found = block.flatMap((values) => [...values]);
      const tolerance = precision === "float32" ? FLOAT32_ROUNDING : ROUNDING;
      ensureClose(`${plugin.name} in ${precision}`, found, gramOf(kernel, rows).flat(), tolerance);
    }
  } finally {
    await open.close();
  }
}

function hasFittingRanges({ plugin, registry }: Subject): Promise<unknown> {
  const { ranges = {}, settings } = plugin;
  const typical = { dot: 1, squaredDistance: 2, manhattanDistance: 2 };
  const lists = Object.entries(typeof ranges === "function" ? ranges(typical) : ranges);
  const tried = lists.flatMap(([name, values]) => {
    ensure(values !== "auto" || name === "gamma", `only gamma can be "auto", and not ${name}`);
    return (values === "auto" ? [1] : values).map((value) => ({ ...settings, [name]: value }));
  });
  return Promise.all(
    tried.map((each) => resolvePlugin("kernel", { ...plugin, settings: each }, registry)),
  );
}

async function survivesSaving({ plugin, kernel, rows, registry }: Subject): Promise<void> {
  const defaults = {
    registry: registry.overriding(...pluginsWithin(plugin)),
    solver: bruteForce,
    backend: js,
  };
  const x = kernel.measure === "precomputed" ? gramOf(kernel, rows) : rows;
  const y = range(ROWS).map((row) => row % 2);
  const model = await createTrainer(defaults).trainClassifier(x, y, { kernel: plugin });
  const loaded = await createModelLoader(defaults)(model.toBytes());
  ensureClose("a loaded model", loaded.decision(x), model.decision(x), 0);
}

/** The requirements on a kernel. */
export function kernelChecks(
  choice: KernelPlugin | (() => KernelPlugin),
  options: KernelSuiteOptions = {},
): Check[] {
  const plugin = pluginOf(choice);
  const check = (name: string, run: (subject: Subject) => unknown): Check => ({
    name,
    run: async () => void (await run(await subjectOf(plugin, options))),
  });
  return [
    definitionCheck(plugin, options.registry),
    check("is finite and symmetric, on rows of zeros too", isSymmetric),
    check("treats sparse rows as dense ones", ignoresLayout),
    check("repeats itself and leaves the rows alone", isPure),
    check("agrees with any built-in formula that it names", matchesFormula),
    check("agrees with any batch hook or program that it has", matchesOtherForms),
    check("has the same values on the backend", matchesBackend),
    check("declares only ranges that fit its options", hasFittingRanges),
    check("trains a model that survives saving", survivesSaving),
    ...(plugin.capabilities.positiveDefinite
      ? [check("is positive definite, as it claims", isPositiveDefinite)]
      : []),
  ];
}
