import { solverChecks } from "@maxmargin/core/testing";
import { exportLibsvm, exportOnnx } from "@maxmargin/formats";
import { registry, trainClassifier } from "@maxmargin/sdk";
import { loadModel } from "@maxmargin/sdk/predict";
import { clusterSvm, fastLocal, projectionPartition } from "@maxmargin/solvers-partition";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { agreement, blobs, failureOf, toSparse } from "../../../testing/data.js";
import { encodeModel } from "../../core/src/model/model-file.ts";

const options = { registry, backend: wasm };
describeChecks("fast-local", solverChecks(fastLocal({ neighbours: 24 }), options));
describeChecks("projection-partition", solverChecks(projectionPartition, options));
describeChecks("cluster-svm", solverChecks(clusterSvm, options));

const ROUTED = [
  "fast-local:neighbours=40",
  "fast-local:neighbours=20,variant=per-point",
  "fast-local:variant=lazy",
  "projection-partition",
  "projection-partition:projection=kernel",
  "fast-local:neighbours=40,route=centres",
];
const train = blobs(150, 3, 0.3, 1);
const fresh = blobs(90, 3, 0.3, 2);

test.for(ROUTED)("%s saves, loads and predicts through maxmargin/predict", async (solver) => {
  const model = await trainClassifier(train.x, train.y, { solver, probability: true, scale: true });
  const loaded = await loadModel(model.toBytes());
  expect(loaded.data.function.shape).toBe("routed");
  expect(loaded.decision(fresh.x)).toEqual(model.decision(fresh.x));
  expect(await loaded.decisionAsync(fresh.x)).toEqual(model.decision(fresh.x));
  expect(fresh.x.map((row) => loaded.predictOne(row))).toEqual(model.predict(fresh.x));
  expect(agreement(loaded.predict(fresh.x), fresh.y)).toBeGreaterThan(0.85);
});

test.for(["fast-local:neighbours=40", "projection-partition", "cluster-svm"])(
  "%s takes any inner solver, and sparse rows two billion wide",
  async (outer) => {
    const join = outer.includes(":") ? "," : ":";
    for (const inner of ["[smo:policy=hmg]", "linear", "cvm"]) {
      const model = await trainClassifier(train.x, train.y, {
        solver: `${outer}${join}inner=${inner}`,
      });
      expect(agreement(model.predict(fresh.x), fresh.y), inner).toBeGreaterThan(0.85);
    }
    const widen = (x) => {
      const sparse = toSparse(x);
      return { ...sparse, indices: sparse.indices.map((k) => k * 1e9), cols: 2e9 };
    };
    const model = await trainClassifier(widen(train.x), train.y, {
      solver: outer,
      kernel: "rbf:gamma=1",
    });
    expect(agreement(model.predict(widen(fresh.x)), fresh.y)).toBeGreaterThan(0.85);
  },
);

test("a row of weight 0 is not in a routed model", async () => {
  const sampleWeight = train.y.map((_, row) => Number(row >= 50));
  const model = await trainClassifier(train.x, train.y, { solver: ROUTED[0], sampleWeight });
  expect([...model.data.function.points.data]).toEqual(train.x.slice(50).flat());
});

test("exporters refuse a routed model, and so does an outer solver", async () => {
  const model = await trainClassifier(train.x, train.y, { solver: "projection-partition" });
  for (const write of [exportLibsvm, exportOnnx]) {
    expect(await failureOf(() => write(model))).toMatchObject({
      code: "UNSUPPORTED",
      message: expect.stringContaining("routed"),
    });
  }
  const nested = trainClassifier(train.x, train.y, { solver: "cluster-svm:inner=fast-local" });
  await expect(nested).rejects.toThrow(/cannot be an inner solver/);
});

test("a file whose router points outside its arrays is refused", async () => {
  const faults = {
    [ROUTED[0]]: [
      ({ owners }) => ({ owners: owners.map(() => 1e6) }),
      ({ rows }) => ({ rows: rows.map(() => -1) }),
    ],
    [ROUTED[2]]: [() => ({ neighbours: 0 }), () => ({ bounds: new Float64Array(1) })],
    [ROUTED[3]]: [() => ({ thresholds: new Float64Array(1000) }), () => ({ shape: "other" })],
  };
  for (const [solver, changes] of Object.entries(faults)) {
    const { data } = await trainClassifier(train.x, train.y, { solver });
    for (const change of changes) {
      const routers = data.function.routers.map((router) => ({ ...router, ...change(router) }));
      const bytes = encodeModel({ ...data, function: { ...data.function, routers } });
      await expect(loadModel(bytes)).rejects.toMatchObject({ code: "CORRUPT_MODEL" });
    }
  }
});
