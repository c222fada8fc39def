import * as sdk from "@maxmargin/sdk";
import * as lite from "@maxmargin/sdk/lite";
import { loadModel as loadToPredict } from "@maxmargin/sdk/predict";
import { Ajv } from "ajv";
import { expect, test, vi } from "vitest";
import { blobs, failureOf } from "../../../testing/data.js";
import { encodeModel } from "../../core/src/model/model-file.ts";

const { defineKernel, registry, settingsSchema, trainClassifier, validateSettings } = sdk;
const { x, y } = blobs(40, 2, 0.4, 1);

const mixture = defineKernel({
  name: "mixture",
  description: "The sum of several Gaussians.",
  options: {
    gammas: {
      description: "One for each.",
      type: "array",
      items: { type: "number", exclusiveMinimum: 0 },
      minItems: 1,
      default: [1, 2],
    },
  },
  create: ({ gammas }) => ({
    measure: "squared-distance",
    value: (m) => gammas.reduce((total, gamma) => total + Math.exp(-gamma * m), 0),
  }),
});
const own = registry.with(mixture);

const GOOD = [
  ["classify", {}],
  ["classify", { C: 10, kernel: "rbf:gamma=2", classWeight: { 1: 2 }, aim: { recall: 0.9 } }],
  ["classify", { solver: { name: "smo", policy: { name: "hmg" } }, scale: "range" }],
  ["classify", { kernel: { name: "sum", kernels: [{ name: "mixture", gammas: [3] }, "linear"] } }],
  ["regress", { epsilon: 0, logLabel: true, columns: { note: { kind: "text", pairs: false } } }],
  ["one-class", { nu: 0.1, aim: { falseAlarms: 0.1 } }],
];
const BAD = [
  ["classify", { epsilon: 0.1 }, "epsilon"],
  ["classify", { C: 0 }, "Option C"],
  ["classify", { kernel: "rbg" }, '"rbf"'],
  ["classify", { kernel: { name: "rbf", gama: 1 } }, '"gamma"'],
  ["classify", { kernel: { name: "mixture", gammas: [1, 0] } }, "gammas[1]"],
  ["classify", { kernel: { name: "sum", kernels: [{ name: "rbf", gamma: -1 }] } }, "gamma"],
  ["classify", { solver: { name: "smo", policy: "violators" } }, "violators"],
  ["classify", { classWeight: { a: -1 } }, "classWeight"],
  ["regress", { columns: { age: "numbr" } }, "age"],
  ["one-class", { aim: "f1" }, "falseAlarms"],
  ["regress", [], "an object"],
];

test("a standard validator with the schema, and validateSettings, agree on settings", async () => {
  const accepts = {};
  for (const task of ["classify", "regress", "one-class"]) {
    const schema = await settingsSchema(task, { registry: own });
    expect(JSON.parse(JSON.stringify(schema))).toStrictEqual(schema);
    accepts[task] = new Ajv({ logger: false, code: { optimize: false } }).compile(schema);
  }
  for (const [task, settings] of GOOD) {
    const { registry: _, ...complete } = await validateSettings(task, settings, { registry: own });
    expect([accepts[task](settings), accepts[task](complete)], JSON.stringify(settings)).toEqual([
      true,
      true,
    ]);
  }
  for (const [task, settings, words] of BAD) {
    const error = await failureOf(() => validateSettings(task, settings, { registry: own }));
    expect(error.message).toContain(words);
    expect(accepts[task](settings), JSON.stringify(settings)).toBe(false);
  }
});

test.for([
  ["regress", { solver: "lasvm" }],
  ["classify", { solver: "linear", kernel: "rbf" }],
  ["classify", { kernel: "chi-squared", scale: true }],
  ["classify", { kernel: "sum:weights=[1]" }],
  ["classify", { aim: "f1", threshold: 0 }],
])("settings that clash get the error of the fit itself: %s %j", async ([task, settings]) => {
  const train = task === "classify" ? trainClassifier : sdk.trainRegressor;
  const { code, message } = await failureOf(() => train(x, y, settings));
  expect(await failureOf(() => validateSettings(task, settings))).toMatchObject({ code, message });
});

test("validated settings train the same model, and an array may be written as text", async () => {
  const settings = { kernel: "mixture:gammas=[0.5, 4]", C: 3 };
  const options = await validateSettings("classify", settings, { registry: own });
  expect(options).toEqual({ kernel: { name: "mixture", gammas: [0.5, 4] }, C: 3, registry: own });
  const direct = await trainClassifier(x, y, { kernel: mixture({ gammas: [0.5, 4] }), C: 3 });
  const loaded = await loadToPredict((await trainClassifier(x, y, options)).toBytes(), {
    registry: own,
  });
  expect(loaded.decision(x)).toEqual(direct.decision(x));
});

test("a lazy plugin that cannot load is left out of the menu, and reported", async () => {
  const load = () => Promise.reject(new Error("no such package"));
  const broken = registry.with({ kind: "policy", name: "gone", load });
  const onError = vi.fn();
  expect(await broken.list(undefined, { onError })).toEqual(await registry.list());
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ code: "INVALID_PLUGIN" }), { kind: "policy", name: "gone" }],
  ]);
  expect(await broken.list("solver")).toEqual(await registry.list("solver"));
  await expect(broken.validate("policy", "gone")).rejects.toThrow("no such package");
});

test("a registry takes a module, and calls none of its other exports", () => {
  const other = vi.fn();
  const lazy = { kind: "kernel", name: "later", load: other };
  for (const module of [
    { mixture, again: mixture, other, default: [lazy] },
    { default: { mixture, lazy } },
  ])
    expect(registry.with(module).names("kernel").slice(-2)).toEqual(["mixture", "later"]);
  expect(() => registry.with({ other })).toThrow("exports no plugin");
  expect(() => registry.with(Promise.resolve({ mixture }))).toThrow("Await it");
  expect(other).not.toHaveBeenCalled();
});

test("lite trains the models of the main entry, with only the plugins that it is handed", async () => {
  for (const options of [{}, { solver: "linear" }, { kernel: sdk.matern, solver: sdk.smo }]) {
    const model = await lite.trainClassifier(x, y, options);
    expect(model.toBytes()).toEqual((await trainClassifier(x, y, options)).toBytes());
    expect((await lite.loadModel(model.toBytes())).decision(x)).toEqual(model.decision(x));
  }
  expect(lite.registry.names("solver")).toEqual(["block-smo", "linear"]);
  await expect(lite.trainClassifier(x, y, { kernel: "matern" })).rejects.toThrow("No kernel named");
});

test("predict opens a classic kernel as the main entry does, and refuses what that refuses", async () => {
  for (const kernel of ["linear", "polynomial:coef0=1", "rbf", "sigmoid", "laplacian"]) {
    const model = await trainClassifier(x, y, { kernel });
    expect((await loadToPredict(model.toBytes())).decision(x)).toEqual(model.decision(x));
  }
  const { data } = await trainClassifier(x, y, { kernel: "polynomial" });
  for (const change of [
    { gamma: 0 },
    { gamma: "1" },
    { degree: 1.5 },
    { degree: 65 },
    { other: 1 },
  ]) {
    const bytes = encodeModel({ ...data, kernel: { ...data.kernel, ...change } });
    expect((await failureOf(() => loadToPredict(bytes))).code).toBe("INVALID_OPTION");
  }
});
