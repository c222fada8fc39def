import { type Matrix, range, rowReader } from "../base/matrix.ts";
import { allPoints, type Points } from "../base/points.ts";
import { laplacian, polynomial, rbf, sigmoid } from "../compute/kernels/builtin.ts";
import { linear } from "../compute/kernels/fixed.ts";
import { kernelValue, sumOverFeatures } from "../compute/kernels/pairwise.ts";
import { parseFormula } from "../compute/kernels/parse-formula.ts";
import { programKernel } from "../compute/kernels/program-kernel.ts";
import { createRegistry } from "../compute/plugins/registry.ts";
import { resolvePlugin } from "../compute/plugins/resolve.ts";
import type { Backend } from "../contracts/backend.ts";
import type { Precision, RowKernel, ScalarKernel } from "../contracts/kernel.ts";
import type { Expansion } from "../contracts/model-data.ts";
import type { BackendPlugin } from "../contracts/plugins.ts";
import { type Check, ensure, ensureClose } from "./check.ts";
import { definitionCheck, pluginOf } from "./definition.ts";
import { ROUTINE_CHECKS } from "./routines/index.ts";
import { type MatrixShape, randomMatrix, randomValues } from "./samples.ts";

/** What a backend claims. */
export interface BackendSuiteOptions {
  /** The precisions that it offers. Default: those of its capabilities. */
  readonly precisions?: readonly Precision[];
}

type TestKernel = ScalarKernel | RowKernel;

/** Between them, they have every operation and input of a program. */
const FORMULAS = {
  "distance formula": "(1 + squaredDistance / 3) ^ -1.5 + tanh(max(distance, 0.5)) ^ 2",
  "norm formula": "dot / (normX * normZ) + min(abs(dot - 0.1), squaredNormX + squaredNormZ)",
};

function testKernels(): Map<string, TestKernel> {
  const kernels = new Map<string, TestKernel>();
  for (const make of [linear, polynomial, rbf, sigmoid, laplacian]) {
    const kernel = make().create({ gamma: 0.4, coef0: 0.3, degree: 5 });
    ensure(kernel.measure !== "precomputed", "a computed kernel");
    kernels.set(make().name, kernel);
  }
  for (const [name, text] of Object.entries(FORMULAS))
    kernels.set(name, programKernel(parseFormula(name, text, {})));
  return kernels
    .set("plugin", {
      measure: "squared-distance",
      value: (m) => 1 / (1 + m),
      wgsl: "1.0 / (1.0 + m)",
    })
    .set("two-row", { measure: "rows", value: (a, b) => sumOverFeatures(a, b, Math.min) });
}

// No size is a multiple of a tile, and the last has more rows than one band of an index.
const SHAPES: readonly MatrixShape[] = [
  { rows: 1, cols: 1, density: 1, layout: "dense" },
  { rows: 71, cols: 5, density: 1, layout: "dense" },
  { rows: 45, cols: 131, density: 0.9, layout: "sparse" },
  { rows: 67, cols: 90, density: 0.2, layout: "dense" },
  { rows: 2101, cols: 150, density: 0.03, layout: "sparse" },
];

const TOLERANCE: Record<Precision, number> = { float32: 1e-4, float64: 1e-12 };

/** Columns for rows of this shape: its own rows, a wider matrix and a narrower one. */
function columnsFor(data: Matrix, shape: MatrixShape): Points[] {
  const own = { matrix: data, indices: range(Math.min(data.rows, 11)).reverse() };
  const wider = randomMatrix({ ...shape, rows: 6, cols: shape.cols + 9, layout: "sparse" }, 2);
  const narrower = randomMatrix({ ...shape, rows: 3, cols: Math.ceil(shape.cols / 2) }, 3);
  return [own, allPoints(wider), allPoints(narrower)];
}

function byDefinition(kernel: TestKernel, rows: Points, columns: Points): number[][] {
  const views = Array.from(rows.indices, rowReader(rows.matrix));
  return Array.from(columns.indices, rowReader(columns.matrix)).map((column) =>
    views.map((row) => kernelValue(kernel, row, column)),
  );
}

async function checkBlocks(
  backend: Backend,
  kernel: TestKernel,
  precision: Precision,
): Promise<void> {
  for (const shape of SHAPES) {
    const data = randomMatrix(shape, 1);
    const rows = { matrix: data, indices: range(data.rows).filter((row) => row % 97 !== 3) };
    const packed = (await backend.evaluator(kernel, data, precision)).pack(rows);
    for (const columns of columnsFor(data, shape)) {
      const what = `${shape.layout} ${shape.rows} x ${shape.cols} against width ${columns.matrix.cols}`;
      const expected = byDefinition(kernel, rows, columns);
      const block = expected.map((values) => new Float64Array(values.length).fill(7));
      await packed.block(columns, block);
      ensureClose(
        `block of ${what}`,
        block.flatMap((values) => [...values]),
        expected.flat(),
        TOLERANCE[precision],
      );
      for (const stride of packed.flatBlock
        ? [0, 1, 200].map((gap) => rows.indices.length + gap)
        : []) {
        const flat = new Float64Array(stride * block.length + 1).fill(7);
        await packed.flatBlock?.(columns, flat, stride);
        const found = block.flatMap(({ length }, c) => [
          ...flat.subarray(c * stride, c * stride + length),
        ]);
        const wanted = block.flatMap((values) => [...values]);
        ensureClose(`flat block of ${what}`, [...found, flat[flat.length - 1]], [...wanted, 7], 0);
      }

      const coefficients = randomValues(expected.length, 4);
      const sums = randomValues(rows.indices.length, 5);
      const expectedSums = sums.map((start, r) =>
        expected.reduce((total, values, c) => total + coefficients[c] * values[r], start),
      );
      await packed.expand(columns, coefficients, sums);
      ensureClose(`expansion of ${what}`, sums, expectedSums, 4 * TOLERANCE[precision]);
    }
    packed.release();
  }
}

function expansionOf(vectors: Matrix, outputs: number, precision: Precision): Expansion {
  const lists = Array.from({ length: outputs }, (_, o) =>
    range(vectors.rows).filter((v) => v % (o + 1) === 0),
  );
  const terms = Int32Array.from(lists.flatMap((list) => [...list]));
  const starts = range(outputs + 1).map((o) =>
    lists.slice(0, o).reduce((n, list) => n + list.length, 0),
  );
  const coefficients = randomValues(terms.length, 6).map(
    (value) => value / Math.sqrt(vectors.rows),
  );
  return {
    shape: "expansion",
    vectors,
    starts,
    terms,
    coefficients,
    biases: randomValues(outputs, 7),
    precision,
  };
}

async function checkPrediction(
  plugin: BackendPlugin,
  kernel: TestKernel,
  precision: Precision,
): Promise<void> {
  const predictor = await plugin.predictor(plugin.settings);
  for (const [index, shape] of SHAPES.entries()) {
    for (const outputs of [1, 3]) {
      const expansion = expansionOf(randomMatrix(shape, 1), outputs, precision);
      const { vectors, starts, terms, coefficients, biases } = expansion;
      const queries = randomMatrix({ ...shape, rows: index + 3 }, 8);
      const expected = byDefinition(kernel, allPoints(vectors), allPoints(queries)).flatMap(
        (values) =>
          Array.from(biases, (bias, o) =>
            range(starts[o + 1])
              .subarray(starts[o])
              .reduce((sum, t) => sum + coefficients[t] * values[terms[t]], bias),
          ),
      );
      const what = `${outputs} outputs of ${shape.rows} x ${shape.cols}`;
      const actual = new Float64Array(expected.length);
      predictor.compile(expansion, kernel)(queries, actual);
      ensureClose(what, actual, expected, TOLERANCE[precision]);

      const remote = await predictor.upload?.(expansion, kernel, queries.rows);
      if (!remote) continue;
      await remote.decide(queries, actual.fill(7)).finally(() => remote.release());
      ensureClose(`${what} on the device`, actual, expected, TOLERANCE[precision]);
    }
  }
}

async function checkRowAdder(plugin: BackendPlugin): Promise<void> {
  const values = Float32Array.from(randomValues(200, 1));
  const addRows = (await plugin.predictor(plugin.settings)).rowAdder?.(values);
  for (const length of addRows ? [1, 15, 16, 37] : []) {
    const starts = Int32Array.of(200 - length, 0, 3, 5);
    const factors = Float64Array.of(2, -0.5, 3, 7);
    const sums = Float64Array.from(randomValues(length, 2));
    const expected = sums.map(
      (sum, i) => sum + 2 * values[starts[0] + i] - values[i] / 2 + 3 * values[3 + i],
    );
    addRows?.(starts, factors, 3, sums);
    ensureClose(`${length} sums of rows`, sums, expected, 1e-13);
  }
}

/** The requirements on a backend: its blocks, expansions, predictions and routines. */
export function backendChecks(
  choice: BackendPlugin | (() => BackendPlugin),
  options: BackendSuiteOptions = {},
): Check[] {
  const { capabilities } = pluginOf(choice);
  const resolve = (): Promise<BackendPlugin> => resolvePlugin("backend", choice, createRegistry());

  async function withBackend(work: (backend: Backend) => Promise<void> | void): Promise<void> {
    const plugin = await resolve();
    const backend = await plugin.open({ threads: 1, warn() {} }, plugin.settings);
    try {
      await work(backend);
    } finally {
      await backend.close();
    }
  }

  const kernelChecks = (options.precisions ?? capabilities.precisions).flatMap((precision) =>
    [...testKernels()].flatMap(([name, kernel]): Check[] => [
      {
        name: `blocks and expansions of the ${name} kernel match its definition in ${precision}`,
        run: () => withBackend((backend) => checkBlocks(backend, kernel, precision)),
      },
      {
        name: `predictions with the ${name} kernel match its definition in ${precision}`,
        run: async () => checkPrediction(await resolve(), kernel, precision),
      },
    ]),
  );
  const adderCheck = {
    name: "its row adder, if it has one, gives the sums",
    run: async () => checkRowAdder(await resolve()),
  };
  const routineChecks = ROUTINE_CHECKS.map(({ name, run }) => ({
    name,
    run: () => withBackend((backend) => run(backend.workspace(2 ** 22))),
  }));
  return [definitionCheck(pluginOf(choice)), ...kernelChecks, adderCheck, ...routineChecks];
}
