import { defineKernel, defineSolver, precomputed, rbf } from "@maxmargin/core";
import { createRegistry, loadModel, registry, trainClassifier } from "@maxmargin/sdk";
import { blockSmo, violators } from "@maxmargin/solvers-smo";
import { Ajv } from "ajv";
import { expect, test, vi } from "vitest";
import { blobs, failureOf } from "../../../testing/data.js";

const definition = {
  name: "cauchy",
  description: "A long-tailed radial kernel.",
  options: {
    width: { description: "Its reach.", type: "number", exclusiveMinimum: 0, default: 1 },
  },
  create: ({ width }) => ({ measure: "squared-distance", value: (m) => 1 / (1 + m / width) }),
};
const cauchy = defineKernel(definition);
const lazy = (load, name = "cauchy") => ({ kind: "kernel", name, load });
const { x, y } = blobs(40, 2, 0.4, 1);

function validatorOf(info) {
  return new Ajv({ keywords: ["x-plugin", "x-capabilities"] }).compile(info.options);
}

test("the listing is plain JSON, and each schema accepts its plugin's defaults", async () => {
  const listing = await registry.list();
  expect(JSON.parse(JSON.stringify(listing))).toStrictEqual(listing);
  expect(listing.map(({ name }) => name)).toEqual(expect.arrayContaining(["rbf", "wasm", "hmg"]));
  for (const info of listing) {
    const { name, ...defaults } = await registry.validate(info.kind, info.name);
    expect(validatorOf(info)(defaults), name).toBe(true);
  }
  expect(listing.find(({ name }) => name === "smo")).toMatchObject({
    capabilities: { exact: true },
    options: { properties: { policy: { default: "wss2" } } },
  });
});

test("a JSON Schema validator and the registry agree on which specs are good", async () => {
  const pairwise = { ...violators(), name: "pairwise", capabilities: { picks: "pair" } };
  const own = createRegistry(blockSmo, pairwise);
  const accepts = validatorOf((await own.list("solver"))[0]);
  const good = [{}, { workingSet: 8 }, { policy: "violators" }, { policy: { name: "violators" } }];
  const bad = [{ workingSet: 7 }, { workingSet: 9.5 }, { shrinking: 1 }, { policy: "pairwise" }];
  for (const options of [...good, ...bad, { other: 1 }]) {
    const outcome = await own.validate("solver", { name: "block-smo", ...options }).catch(() => {});
    expect([accepts(options), Boolean(outcome)]).toEqual(Array(2).fill(good.includes(options)));
  }
});

test("validation fills in defaults, and a registered option becomes the default", async () => {
  expect(await registry.validate("solver", "block-smo:policy=[violators:size=64]")).toMatchObject({
    policy: { name: "violators", size: 64 },
    shrinking: true,
  });
  const [info] = await createRegistry(cauchy({ width: 3 })).list();
  expect(info.options.properties.width.default).toBe(3);
});

test.each([
  ["solver", "blok-smo", "UNKNOWN_PLUGIN", 'Did you mean "block-smo"?'],
  ["solver", "block-smo:policy=violater", "UNKNOWN_PLUGIN", 'Did you mean "violators"?'],
  ["kernel", { name: "rbf", gama: 1 }, "INVALID_OPTION", 'Did you mean "gamma"?'],
  ["kernel", { gamma: 1 }, "INVALID_OPTION", "a plugin, a spec or a name"],
  ["solver", rbf, "INVALID_PLUGIN", '"rbf" is a kernel'],
])("a wrong %s is explained: %o", async (kind, choice, code, words) => {
  const error = await failureOf(() => registry.validate(kind, choice));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
});

test.each([
  ["already registered", precomputed],
  ["written for plugin contract 2", defineKernel({ ...definition, contract: 2 })],
  ["lower-case words", defineKernel({ ...definition, name: "my:kernel" })],
  ["lacks the method create", defineKernel({ ...definition, create: undefined })],
  ["description of its option a", defineKernel({ ...definition, options: { a: {} } })],
  ['option "name"', defineKernel({ ...definition, options: { name: { description: "Who." } } })],
  ["lacks the capability formulations", defineSolver({ ...definition, solve() {} })],
  ['has the kind "kernal"', { ...lazy(() => cauchy), kind: "kernal" }],
  ["Expected a plugin", definition],
])("registration refuses a plugin with the words: %s", async (words, plugin) => {
  const error = await failureOf(() => registry.with(plugin));
  expect(error).toMatchObject({ code: "INVALID_PLUGIN", message: expect.stringContaining(words) });
});

test("a lazy plugin is imported once, and only when it is needed", async () => {
  const load = vi.fn(async () => cauchy);
  const own = registry.with(lazy(load));
  await trainClassifier(x, y, { registry: own });
  await own.list("policy");
  expect(load).not.toHaveBeenCalled();
  const model = await trainClassifier(x, y, { registry: own, kernel: "cauchy:width=2" });
  expect(model.data.kernel).toEqual({ name: "cauchy", width: 2 });
  expect((await own.list("kernel")).at(-1).description).toBe(definition.description);
  expect(load).toHaveBeenCalledOnce();
  expect(registry.names("kernel")).not.toContain("cauchy");
});

test.each([
  ["no such package", () => Promise.reject(new Error("no such package"))],
  ['calls itself "rbf"', async () => rbf],
  ["got undefined", async () => undefined],
  ["contract 0", async () => defineKernel({ ...definition, contract: 0 })],
])("a lazy plugin that fails is named, with the cause: %s", async (words, load) => {
  const error = await failureOf(() => registry.with(lazy(load)).get("kernel", "cauchy"));
  expect(error.code).toBe("INVALID_PLUGIN");
  expect(error.message).toMatch(new RegExp(`"cauchy" could not be loaded.*${words}`));
});

test("a model names the kernel that it lacks, and imports nothing to look for it", async () => {
  const model = await trainClassifier(x, y, { kernel: cauchy({ width: 2 }) });
  const load = vi.fn();
  const options = { registry: registry.with(lazy(load, "other")) };
  const error = await failureOf(() => loadModel(model.toBytes(), options));
  expect(error.code).toBe("UNKNOWN_PLUGIN");
  expect(error.message).toContain('needs the kernel "cauchy"');
  expect(load).not.toHaveBeenCalled();
  const loaded = await loadModel(model.toBytes(), { kernels: [cauchy] });
  expect(loaded.decision(x)).toEqual(model.decision(x));
});
