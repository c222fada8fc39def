import { systemThreads } from "@maxmargin/adapters/internal/node";
import { threadedExecutor } from "@maxmargin/adapters/internal/threads";
import { createTrainer, defineFormulaKernel, defineKernel } from "@maxmargin/core";
import { rbf, registry, trainClassifier, tune } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf, noisyRows } from "../../../testing/data.js";
import { program } from "../src/threads/program.ts";

const large = noisyRows({ rows: 7000, cols: 20 });
const binary = large.x.map((row) => row.map((value) => Number(value > 0)));
const bands = large.targets.map((target) => Math.max(-3, Math.min(3, Math.round(target))));
const many = { x: [...large.x, ...binary], y: [...bands, ...bands] };
const bytesOf = (model) => Buffer.from(model.toBytes());

/** Real threads that keep a record. `alter` may change a thread's source. */
function watched(alter = (source) => source, limit = 2, cores = 4) {
  const log = { started: 0, ended: 0, outputs: 0, boards: [] };
  const threads = {
    exist: () => true,
    cores: () => cores,
    start(source, message, listener) {
      log.started++;
      if (message.board) log.boards.push(message.board);
      const heard = listener && {
        death: listener.death,
        message(reply) {
          log.outputs += Number("output" in reply);
          listener.message(reply);
        },
      };
      const end = systemThreads.start(alter(source), message, heard);
      return () => {
        log.ended++;
        end();
      };
    },
  };
  return { log, executor: threadedExecutor(threads, program, limit) };
}

test.for([
  ["floats", large.x],
  ["bits", binary],
])("a crew shares one fit's kernel work in %s, and the model is the same", async ([, x]) => {
  // Each thread of the crew counts the parts that it has done in the board's last word.
  const { log, executor } = watched((source) =>
    source.replace("polls = 0;\n", "polls = 0; Atomics.add(board, 47, 1);"),
  );
  const shared = await trainClassifier(x, large.y, { executor, C: 10 });
  const alone = await trainClassifier(x, large.y, { threads: 1, C: 10 });
  expect(bytesOf(shared).equals(bytesOf(alone))).toBe(true);
  expect([log.started, log.ended]).toEqual([1, 1]);
  expect(log.boards[0][47]).toBeGreaterThan(0);
});

test("a pool runs class pairs and grid points, and the results are the same", async () => {
  const { log, executor } = watched();
  const shared = await trainClassifier(many.x, many.y, { executor });
  expect(
    bytesOf(shared).equals(bytesOf(await trainClassifier(many.x, many.y, { threads: 1 }))),
  ).toBe(true);
  expect(log.outputs).toBeGreaterThan(0);

  log.outputs = 0;
  const [x, y] = [large.x.slice(0, 1500), large.y.slice(0, 1500)];
  const [pooled, alone] = [
    await tune(x, y, { executor, strategy: "grid" }),
    await tune(x, y, { threads: 1, strategy: "grid" }),
  ];
  expect(pooled.trials).toEqual(alone.trials);
  expect(log.outputs).toBeGreaterThan(0);
  expect(log.ended).toBe(log.started);
});

test("a small fit starts no thread", async () => {
  const { log, executor } = watched();
  await trainClassifier(large.x.slice(0, 1000), bands.slice(0, 1000), { executor });
  expect(log.started).toBe(0);
});

test.for([
  ["cannot start", () => "}"],
  [
    "exits with a job in hand",
    (source) => `(message) => (${source})(message, () => process.exit(1))`,
  ],
])("the caller does the work of a thread that %s", async ([, alter]) => {
  const { log, executor } = watched(alter);
  const [x, y] = [many.x.slice(0, 12_000), many.y.slice(0, 12_000)];
  const model = await trainClassifier(x, y, { executor });
  expect(bytesOf(model).equals(bytesOf(await trainClassifier(x, y, { threads: 1 })))).toBe(true);
  expect(log.started).toBeGreaterThan(0);
  expect(log.outputs).toBe(0);
});

test("a plugin that takes a built-in name is never swapped for the pool's own", async () => {
  const { log, executor } = watched();
  const narrow = defineKernel({
    ...rbf(),
    create: ({ gamma }) => rbf().create({ gamma: 2 * gamma }),
  });
  const { trainClassifier: train } = createTrainer({
    registry,
    solver: "block-smo",
    backend: "wasm",
  });
  const [x, y] = [many.x.slice(0, 12_000), many.y.slice(0, 12_000)];
  const ours = await train(x, y, { executor, kernel: narrow({ gamma: 0.05 }) });
  const plain = await train(x, y, { kernel: rbf({ gamma: 0.1 }) });
  expect(ours.report.objective).toBe(plain.report.objective);
  expect(log.outputs).toBe(0);
});

test("cancelling ends every thread", async () => {
  for (const { x, y } of [many, large]) {
    const { log, executor } = watched();
    const controller = new AbortController();
    const onProgress = () => log.started > 0 && controller.abort();
    const options = { executor, onProgress, signal: controller.signal, C: 100 };
    expect((await failureOf(() => trainClassifier(x, y, options))).code).toBe("ABORTED");
    expect(log.ended).toBe(log.started);
  }
});

test("the option threads is obeyed where the system claims one core", async () => {
  const { log, executor } = watched(undefined, 3, 1);
  await trainClassifier(large.x, large.y, { executor });
  expect(log.started).toBeGreaterThan(0);
});

test.for([
  [2 ** 14, 1, []],
  [0, 0, [expect.stringMatching(/one thread/)]],
])(
  "a host that grants %i pages of shared memory gets %i more threads",
  async ([most, started, warnings]) => {
    const { Memory } = WebAssembly;
    WebAssembly.Memory = class extends Memory {
      constructor(limits) {
        if (limits.shared && limits.maximum > most) throw new RangeError("Out of memory");
        super(limits);
      }
    };
    const { log, executor } = watched();
    const { report } = await trainClassifier(large.x, large.y, { executor }).finally(() => {
      WebAssembly.Memory = Memory;
    });
    expect([log.started, report.warnings]).toEqual([started, warnings]);
  },
);

test("a formula kernel crosses to a pool as data, and helpers share its steps and its norms", async () => {
  const kernel = defineFormulaKernel({
    name: "outside",
    description: "A power of the cosine.",
    options: {},
    formula: "(1 + dot / (normX * normZ)) ^ 2",
  });
  const alone = { kernel, threads: 1, tolerance: 0.5 };
  const pool = watched();
  const pooled = await trainClassifier(many.x, many.y, { ...alone, executor: pool.executor });
  expect(bytesOf(pooled).equals(bytesOf(await trainClassifier(many.x, many.y, alone)))).toBe(true);
  expect(pool.log.outputs).toBeGreaterThan(0);

  const crew = watched();
  const shared = await trainClassifier(large.x, large.y, { ...alone, executor: crew.executor });
  expect(bytesOf(shared).equals(bytesOf(await trainClassifier(large.x, large.y, alone)))).toBe(
    true,
  );
  expect(crew.log.boards).toHaveLength(1);
  expect(await pooled.decisionAsync(large.x, { threads: 2 })).toEqual(pooled.decision(large.x));
});
