import { trainClassifier, trainRegressor } from "@maxmargin/sdk";
import { createPredictHandler } from "@maxmargin/sdk/handler";
import { expect, test } from "vitest";
import { failureOf, noisyRows } from "../../../testing/data.js";

const { x, targets } = noisyRows({ rows: 90, cols: 3 });
const labels = targets.map(
  (target) => ["<low>", "middle", "high"][(target > -0.3) + (target > 0.3)],
);
const plain = await trainClassifier(x, labels);
const records = x.map(([size, , shade], row) => ({
  size: row % 9 === 0 ? null : size,
  colour: row % 7 === 0 ? "" : shade > 0 ? "Red" : "Blue",
}));
const onRecords = await trainClassifier(records, labels, { probability: true });

function request(body, options) {
  const isRaw = typeof body === "string" || ArrayBuffer.isView(body) || "getReader" in body;
  const settings = { method: "POST", body: isRaw ? body : JSON.stringify(body), duplex: "half" };
  return new Request("http://localhost/", { ...settings, ...options });
}

async function post(model, body) {
  const response = await createPredictHandler(model, { maxRows: 20 })(request(body));
  return { status: response.status, ...(await response.json()) };
}

const get = (model) => createPredictHandler(model)(new Request("http://localhost/"));

test("rows get the model's own labels and scores", async () => {
  const rows = x.slice(0, 20);
  expect(await post(plain, { rows })).toEqual({ status: 200, predictions: plain.predict(rows) });
  expect(await post(plain, { rows, outputs: ["scores"] })).toEqual({
    status: 200,
    scores: rows.map((row) => [...plain.decision([row])].map((score) => expect.closeTo(score, 5))),
  });
  expect(await post(plain, { rows: [] })).toEqual({ status: 200, predictions: [] });
  const regressor = await trainRegressor(x, targets);
  expect((await post(regressor, { rows })).predictions).toEqual(regressor.predict(rows));
});

test("records get labels and probabilities, with the classes that these stand for", async () => {
  const rows = [...records.slice(0, 10), { colour: "unseen", size: "0.5", note: "spare" }];
  expect(await post(onRecords, { rows, outputs: ["predictions", "probabilities"] })).toEqual({
    status: 200,
    predictions: onRecords.predict(rows),
    probabilities: onRecords.probabilities(rows),
    classes: ["<low>", "high", "middle"],
    warnings: [
      expect.objectContaining({ kind: "unknown-field", column: "note", row: 10 }),
      expect.objectContaining({ kind: "unseen-category", column: "colour", row: 10 }),
    ],
  });
  expect(await post(onRecords, { rows: [] })).toEqual({ status: 200, predictions: [] });
});

test("a GET describes the input, in a response that no browser takes for a page", async () => {
  const response = await get(plain);
  expect(Object.fromEntries(response.headers)).toEqual({
    "content-type": "application/json",
    "x-content-type-options": "nosniff",
  });
  expect(await response.json()).toEqual({
    task: "classify",
    input: "numbers",
    features: 3,
    classes: ["<low>", "high", "middle"],
    outputs: ["predictions", "scores", "votes"],
    backend: "wasm",
    checksum: expect.stringMatching(/^[0-9a-f]{8}$/),
    limits: { maxBodyBytes: 2 ** 20, maxRows: 1000 },
  });
  const { input, columns, outputs } = await (await get(onRecords)).json();
  expect([input, outputs.at(-1)]).toEqual(["records", "probabilities"]);
  expect(columns).toEqual([
    { name: "size", kind: "number" },
    { name: "colour", kind: "category", categories: ["blue", "red"] },
  ]);
});

const manyFields = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`field${i}`, 0]));

test.for([
  [400, /not JSON/, plain, '{"rows": [[1, 2'],
  [400, /not JSON/, plain, ""],
  [400, /not UTF-8/, onRecords, Buffer.from('{"rows": [{"colour": "\xe9"}]}', "latin1")],
  [400, /array of rows/, plain, [[1, 2, 3]]],
  [400, /no field "output"/, plain, { rows: [], output: ["scores"] }],
  [400, /one or more names/, plain, { rows: [], outputs: "scores" }],
  [413, /21 rows, and the limit is 20/, plain, { rows: x.slice(0, 21) }],
  [413, /over 258 different fields/, onRecords, { rows: [manyFields] }],
  [422, /Row 1 has 2 values.* 3 numbers/, plain, { rows: [x[0], [1, 2]] }],
  [422, /Row 0 is 1, but/, plain, { rows: [1, 2, 3] }],
  [422, /Row 0 is an object/, plain, { rows: [{ size: 1 }] }],
  [422, /Row 0, column 1 is null/, plain, { rows: [[1, null, 3]] }],
  [422, /Row 0, column 2 is Infinity/, plain, '{"rows": [[1, 2, 1e999]]}'],
  [422, /no output "probabilities"/, plain, { rows: [], outputs: ["probabilities"] }],
  [422, /Row 0 is an array.*takes records/, onRecords, { rows: [[1, 0, 1]] }],
  [422, /column "size": "large" is not/, onRecords, { rows: [{ size: "large", colour: "red" }] }],
  [422, /Is it "color"/, onRecords, { rows: [{ size: 1, color: "red" }] }],
])("a bad request gets %i and %s", async ([status, message, model, body]) => {
  expect(await post(model, body)).toEqual({
    status,
    error: { code: expect.any(String), message: expect.stringMatching(message) },
  });
});

test("other methods get 405, a compressed body 415, and HEAD no body", async () => {
  const handle = createPredictHandler(plain);
  const put = await handle(request("{}", { method: "PUT" }));
  expect([put.status, put.headers.get("allow")]).toEqual([405, "GET, HEAD, POST"]);
  const zipped = await handle(request("{}", { headers: { "content-encoding": "gzip" } }));
  expect(zipped.status).toBe(415);
  const head = await handle(new Request("http://localhost/", { method: "HEAD" }));
  expect([head.status, head.body]).toEqual([200, null]);
});

test.for([
  ["states its length", { "content-length": "1001" }, 0],
  ["never ends", {}, 11],
])("a long body that %s is refused without reading the rest", async ([, headers, expected]) => {
  let chunks = 0;
  function pull(controller) {
    chunks++;
    controller.enqueue(new Uint8Array(100).fill(32));
  }
  const body = new ReadableStream({ pull }, { highWaterMark: 0 });
  const handle = createPredictHandler(plain, { maxBodyBytes: 1000 });
  const response = await handle(request(body, { headers }));
  expect([response.status, chunks]).toEqual([413, expected]);
  expect((await response.json()).error.message).toContain("1000 bytes");
});

test("a body of exactly the limit is served", async () => {
  const body = '{"rows": []}'.padEnd(1000);
  expect((await createPredictHandler(plain, { maxBodyBytes: 1000 })(request(body))).ok).toBe(true);
});

test("a model is loaded by the first request, and again only if that failed", async () => {
  let loads = 0;
  const handle = createPredictHandler(async () => {
    if (++loads === 1) throw new Error("The store is down.");
    return plain;
  });
  expect(loads).toBe(0);
  await expect(handle(request({ rows: [] }))).rejects.toThrow("The store is down.");
  for (let i = 0; i < 3; i++) expect((await handle(request({ rows: [] }))).ok).toBe(true);
  expect(loads).toBe(2);
});

test.for([
  [/Expected a model/, Promise.resolve(plain), {}],
  [/maxRows/, plain, { maxRows: 0 }],
  [/Did you mean "maxRows"/, plain, { maxRow: 5 }],
])("a mistake in the set-up is refused at once: %s", async ([message, model, options]) => {
  expect(await failureOf(() => createPredictHandler(model, options))).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringMatching(message),
  });
});
