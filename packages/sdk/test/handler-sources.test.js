import { trainClassifier } from "@maxmargin/sdk";
import { createPredictHandler } from "@maxmargin/sdk/handler";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { FIXTURES, importCompiled } from "../../../testing/compiled.js";

async function ask(handler, body, ...rest) {
  const init = body && { method: "POST", body: JSON.stringify(body) };
  const response = await handler(new Request("http://localhost/", init), ...rest);
  return { status: response.status, ...(await response.json()) };
}

function near(value) {
  if (typeof value === "number") return expect.closeTo(value, 3);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(near);
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, near(each)]));
}

const SAVED = [
  "two-classes",
  "threshold",
  "calibrated",
  "tags",
  "text",
  "wide-records",
  "intervals",
  "percentiles",
];

test.for(SAVED)("the compiled %s is served as the loaded one is", async (name) => {
  const { model, rows } = await FIXTURES[name]();
  const [loaded, compiled] = [model, (await importCompiled(model)).module].map((each) =>
    createPredictHandler(each),
  );
  const description = await ask(loaded);
  expect(await ask(compiled)).toEqual({ ...description, backend: "js" });
  const { outputs, intervals, task } = description;
  const ranking = task === "classify" ? [{ top: 2 }, { top: 3, minConfidence: 0.6 }] : [];
  for (const extras of [{ outputs, interval: intervals && 0.8 }, ...ranking]) {
    const expected = await ask(loaded, { rows, ...extras });
    expect(expected.status).toBe(200);
    expect(await ask(compiled, { rows, ...extras })).toEqual(near(expected));
  }
  expect(await ask(compiled, { rows, explain: true })).toMatchObject({ status: 422 });
});

test("votes are the model's, and the checksum is that of its file", async () => {
  const { model, rows } = await FIXTURES.threshold();
  const handler = createPredictHandler(model);
  expect(await ask(handler, { rows, outputs: ["votes"] })).toEqual({
    status: 200,
    votes: model.vote(rows),
  });
  const file = Buffer.from(model.toBytes());
  const header = JSON.parse(file.subarray(8, 8 + file.readUInt32LE(0)));
  expect((await ask(handler)).checksum).toBe(header.__metadata__.checksum);
});

test("odd records get warnings, and under strict a refusal that names the row", async () => {
  const { model, rows } = await FIXTURES.records();
  const body = { rows: [rows[0], { ...rows[0], shade: "green" }] };
  const lenient = (await importCompiled(model, { strict: false })).module;
  const refusal = {
    status: 422,
    error: { code: "INVALID_DATA", message: expect.stringMatching(/^Row 1, .*"green"/) },
  };
  for (const each of [model, lenient]) {
    expect(await ask(createPredictHandler(each), body)).toMatchObject({
      predictions: model.predict(body.rows),
      warnings: [{ kind: "unseen-category", column: "shade", row: 1, count: 1 }],
    });
    expect(await ask(createPredictHandler(each, { strict: true }), body)).toEqual(refusal);
  }
  expect(await ask(createPredictHandler((await importCompiled(model)).module), body)).toEqual(
    refusal,
  );
});

describe("a new version", async () => {
  const models = {};
  for (const name of ["a", "b", "c"]) models[name] = await trainClassifier([[0], [1]], [name, "z"]);

  /** A handler whose loads the test finishes, and a way to ask it that waits for no reload. */
  function serving(options) {
    const env = { version: "a", loads: [], errors: [], waiting: [] };
    const load = (given, version) =>
      new Promise((resolve, reject) => {
        given.loads.push({ version, finish: () => resolve(models[version]), reject });
        if (version === "a") resolve(models.a);
      });
    const handler = createPredictHandler(load, {
      version: async (given) => given.version,
      onReloadError: (error) => env.errors.push(error),
      ...options,
    });
    const context = { waitUntil: (work) => env.waiting.push(work) };
    const label = async () => (await ask(handler, { rows: [[0]] }, env, context)).predictions[0];
    return { env, label };
  }

  function stopClock() {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    return (seconds) => vi.setSystemTime(Date.now() + 1000 * seconds);
  }

  test("is loaded once, while the old model answers", async () => {
    const { env, label } = serving({ checkSeconds: 0 });
    expect([await label(), await label()]).toEqual(["a", "a"]);
    env.version = "b";
    expect([await label(), await label(), await label()]).toEqual(["a", "a", "a"]);
    expect(env.loads.map(({ version }) => version)).toEqual(["a", "b"]);
    env.loads[1].finish();
    await Promise.all(env.waiting);
    expect(await label()).toBe("b");
  });

  test("that fails to load fails no request, and is tried again after the interval", async () => {
    const pass = stopClock();
    const { env, label } = serving();
    await label();
    env.version = "b";
    pass(9);
    await label();
    expect(env.loads).toHaveLength(1);
    pass(1);
    await label();
    env.loads[1].reject(new Error("The store is down."));
    await Promise.all(env.waiting);
    expect([await label(), env.loads.length, env.errors.length]).toEqual(["a", 2, 1]);
    pass(10);
    await label();
    env.loads[2].finish();
    await Promise.all(env.waiting);
    expect(await label()).toBe("b");
  });

  test("whose load hangs is given up, and cannot undo a later one", async () => {
    const pass = stopClock();
    const { env, label } = serving({ checkSeconds: 0 });
    await label();
    env.version = "b";
    await label();
    env.version = "c";
    pass(60);
    await label();
    env.loads[2].finish();
    await env.waiting[1];
    env.loads[1].finish();
    await env.waiting[0];
    expect(await label()).toBe("c");
  });

  test.for([
    [models.a, { version: () => 1 }, /needs a function that loads/],
    [() => models.a, { version: "1" }, /version must be a function/],
    [() => models.a, { checkSeconds: 1 }, /need the option version/],
    [{ predict() {} }, {}, /all exports of a compiled module/],
  ])("needs sound options (%#)", ([source, options, message]) => {
    expect(() => createPredictHandler(source, options)).toThrow(message);
  });
});

test("a loader whose parameter has a default keeps it", async () => {
  const model = await trainClassifier([[0], [1]], ["low", "high"]);
  const handler = createPredictHandler((chosen = model) => chosen);
  const response = await handler(new Request("http://localhost/"), { BINDING: 1 });
  expect(await response.json()).toMatchObject({ classes: ["high", "low"] });
});
