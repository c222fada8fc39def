import { createLearner, loadLearner, loadModel } from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { blobs, failureOf, toSparse } from "../../../testing/data.js";
import { accuracy } from "./fixtures.js";

const NAMES = ["pear", "apple", "fig"];
const named = ({ x, y }) => ({ x, y: y.map((code) => NAMES[code]) });
const data = named(blobs(360, 3, 0.35, 1));
const held = named(blobs(300, 3, 0.35, 2));
const examples = data.x.map((x, i) => ({ x, y: data.y[i] }));
// One class, then two, and the third only late.
const phase = ({ y }, i) => (y === "fig" ? 2 : Number(y === "apple" || i > 150));
const unfolding = [0, 1, 2].flatMap((wanted) =>
  examples.filter((each, i) => (i > 240 ? 2 : phase(each, i)) === wanted),
);

// Kernel values are counted since a learner was loaded, and depend on its caches.
const essence = ({ data: { report, ...rest } }) => ({
  ...rest,
  report: { ...report, seconds: 0, kernelEvaluations: 0 },
});

const SOLVERS = [
  "lasvm",
  "ocvm:initial=60",
  "vs-osvm:capacity=40",
  "budget:vectors=15",
  "budget:vectors=15,method=primal",
  "online-ellipsoidal",
];

describe.for(SOLVERS)("%s", (solver) => {
  const options = { solver, retain: 30, scale: true };

  test("copes with classes that come late, and gives the same model however it is paused", async () => {
    const steady = await createLearner(options);
    await steady.learn(
      unfolding.map(({ x }) => x),
      unfolding.map(({ y }) => y),
    );
    let paused = await createLearner(options);
    for (let start = 0; start < 360; start += 23) {
      await paused.learnFrom(unfolding.slice(start, start + 23));
      if (start > 50) await paused.model();
      paused = await loadLearner(await paused.toBytes(), { cacheMB: start % 2 });
    }
    const model = await steady.model();
    expect(essence(await paused.model())).toEqual(essence(model));
    expect(await paused.toBytes()).toEqual(await steady.toBytes());
    expect(model.classes).toEqual(["apple", "fig", "pear"]);
    expect(accuracy(await loadModel(model.toBytes()), held)).toBeGreaterThan(0.9);
  });

  test("does not forget the first class of a stream that is sorted by label", async () => {
    const { x, y } = blobs(1600, 2, 0.7, 3);
    const learner = await createLearner({ solver, retain: 100 });
    await learner.learnFrom(x.map((row, i) => ({ x: row, y: y[i] })).sort((a, b) => a.y - b.y));
    expect(accuracy(await learner.model(), blobs(500, 2, 0.7, 4))).toBeGreaterThan(0.85);
  });

  test("gives a model after two rows, and none before", async () => {
    const learner = await createLearner({ solver });
    expect((await failureOf(() => learner.model())).message).toContain("no rows");
    await learner.learn([[1, 1]], [true]);
    expect((await failureOf(() => learner.model())).message).toContain("only the label true");
    await learner.learn([[-1, -1]], [false]);
    expect(
      (await learner.model()).predict([
        [1, 1],
        [-1, -1],
      ]),
    ).toEqual([true, false]);
  });
});

test("a bad row or batch is refused by name, and the state is untouched", async () => {
  const learner = await createLearner({ retain: 10 });
  await learner.learnFrom(examples.slice(0, 50));
  const before = await learner.toBytes();
  const bad = [
    [{ x: [1, Number.NaN], y: "fig" }, "column 1 is NaN"],
    [{ x: [1, 2, 3], y: "fig" }, "3 features"],
    [{ x: [1, 1e200], y: "plum" }, "overflows"],
    [{ x: [1, 2], y: 7 }, "not a string"],
    [{ x: [1, 2] }, "y needs"],
    [{ x: [1, 2], y: "fig", weight: -1 }, "-1"],
    [{ x: { indices: [1, 1], values: [1, 1] }, y: "fig" }, "index 1 twice"],
    [null, "Expected an example"],
  ];
  const faults = [];
  await learner.learnFrom(
    bad.map(([example]) => example),
    { onReject: (error, position) => faults.push([position, error.message]) },
  );
  expect(faults).toEqual(bad.map(([, words], i) => [i, expect.stringContaining(words)]));
  expect((await failureOf(() => learner.learnFrom([bad[0][0]]))).code).toBe("INVALID_DATA");
  expect(
    (
      await failureOf(() =>
        learner.learn(
          [
            [0, 0],
            [1, 1],
          ],
          ["plum", null],
        ),
      )
    ).message,
  ).toContain("row 1");
  await learner.learnFrom([{ x: [1, 2], y: "plum", weight: 0 }]);
  expect(await learner.toBytes()).toEqual(before);
});

test("a ReadableStream of sparse rows teaches the same, and a model can be taken while it flows", async () => {
  const [dense, streamed] = [await createLearner(), await createLearner()];
  await dense.learn(data.x, data.y);
  const sparse = examples.map(({ x, y }) => ({ x: { indices: [0, 1], values: x }, y }));
  let midway;
  const stream = new ReadableStream({
    async pull(controller) {
      if (sparse.length === 100) midway = await streamed.model();
      if (sparse.length > 0) controller.enqueue(sparse.shift());
      else controller.close();
    },
  });
  await streamed.learnFrom(stream);
  expect(accuracy(midway, held)).toBeGreaterThan(0.9);
  expect(essence(await streamed.model())).toEqual(essence(await dense.model()));
});

test("cancelling keeps the rows before it, and timers fire during a long batch", async () => {
  const { x, y } = blobs(100_000, 2, 0.6, 1);
  const [cut, steady] = [
    await createLearner({ solver: "budget:vectors=10" }),
    await createLearner({ solver: "budget:vectors=10" }),
  ];
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 0);
  expect((await failureOf(() => cut.learn(x, y, { signal: controller.signal }))).code).toBe(
    "ABORTED",
  );
  await steady.learn(x.slice(0, cut.rows), y.slice(0, cut.rows));
  expect(essence(await cut.model())).toEqual(essence(await steady.model()));
});

test("one class is learnt without labels, and resumes", async () => {
  const learner = await createLearner({
    task: "one-class",
    solver: "ocvm:initial=50",
    kernel: "rbf:gamma=0.2",
  });
  await learner.learn(blobs(300, 1, 0.5, 1).x);
  const model = await (await loadLearner(await learner.toBytes())).model();
  expect(
    model.predict([
      [0.9, 0.5],
      [6, 6],
    ]),
  ).toEqual([1, -1]);
});

test("batches that count their indices differently are lined up, or refused", async () => {
  const batch = (rows, firstIndex) => ({
    features: { layout: "sparse", rows: rows.length, ...toSparse(rows) },
    firstIndex,
  });
  const fromZero = await createLearner({ kernel: "linear" });
  await fromZero.learn(batch([[1, 0]], 0), ["first"]);
  await fromZero.learn(batch([[1]], 1), ["second"]);
  expect(
    (await fromZero.model()).predict([
      [1, 0],
      [0, 1],
    ]),
  ).toEqual(["first", "second"]);
  const fromOne = await createLearner();
  await fromOne.learn(batch([[1]], 1), [0]);
  expect((await failureOf(() => fromOne.learn(batch([[1]], 0), [1]))).message).toContain("index 0");
});

test("wrong options and damaged files are refused", async () => {
  const learner = await createLearner();
  await learner.learn(data.x, data.y);
  const bytes = await learner.toBytes();
  const newer = Buffer.from(
    Buffer.from(bytes).toString("latin1").replace('"version":"1"', '"version":"3"'),
    "latin1",
  );
  const cases = [
    [() => createLearner({ solver: "p-pack" }), "UNSUPPORTED", "These can: lasvm"],
    [() => createLearner({ task: "one-class", solver: "lasvm" }), "UNSUPPORTED", "can: ocvm."],
    [() => createLearner({ task: "regress" }), "INVALID_OPTION", "task"],
    [() => createLearner({ kernel: "precomputed" }), "UNSUPPORTED", "precomputed"],
    [() => createLearner({ probability: true }), "INVALID_OPTION", "probability"],
    [() => learner.learnFrom(5), "INVALID_DATA", "iterable"],
    [() => loadLearner(bytes.slice(0, -9)), "CORRUPT_MODEL", "cut short"],
    [() => loadLearner(bytes.with(-1, bytes.at(-1) ^ 1)), "CORRUPT_MODEL", "checksum"],
    [() => loadLearner(newer), "NEWER_MODEL", "version 3"],
    [
      async () => loadLearner((await learner.model()).toBytes()),
      "CORRUPT_MODEL",
      "maxmargin-learner",
    ],
  ];
  for (const [call, code, words] of cases) {
    expect(await failureOf(call)).toMatchObject({ code, message: expect.stringContaining(words) });
  }
});
