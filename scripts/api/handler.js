// What the predict handler answers to each kind of request: the status, and the form of the body.

import { importBuilt } from "./built.js";

const { trainClassifier, trainOneClass, trainRegressor } = await importBuilt("sdk", "index.js");
const { createPredictHandler } = await importBuilt("sdk", "handler/index.js");

const LIMITS = { maxRows: 2, maxBodyBytes: 200 };
const HEADERS = ["content-type", "allow"];
/** Fields whose values a client branches on. Of the others, only the type is recorded. */
const KEYWORDS = ["code", "task", "input", "kind", "outputs"];

function formOf(value, name) {
  if (KEYWORDS.includes(name)) return JSON.stringify(value);
  if (Array.isArray(value))
    return `[${[...new Set(value.map((each) => formOf(each)))].join(", ")}]`;
  if (typeof value !== "object" || value === null) return typeof value;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${formOf(field, key)}`);
  return `{ ${fields.join(", ")} }`;
}

async function exchange(handler, { method = "POST", path = "/", body, title }) {
  const text = typeof body === "object" ? JSON.stringify(body) : body;
  const init = { method, body: text, headers: { "content-type": "application/json" } };
  // The handler is called as a function: nothing is sent.
  const response = await handler(new Request(`http://localhost${path}`, init));
  const answer = await response.text();
  return [
    `${method} ${path} ${title ?? text ?? ""}`.trim(),
    [response.status, ...HEADERS.flatMap((name) => response.headers.get(name) ?? [])].join("  "),
    ...(answer ? [formOf(JSON.parse(answer))] : []),
  ].join("\n  ");
}

function predictions(row) {
  return [
    { method: "GET" },
    { body: { rows: [row] } },
    { body: { rows: [row], outputs: ["scores"] } },
    { body: { rows: [row], outputs: ["predictions", "probabilities"] } },
  ];
}

const OTHER_REQUESTS = [
  ...["HEAD", "PUT", "PATCH", "DELETE", "OPTIONS"].map((method) => ({ method })),
  { path: "/any/path", body: { rows: [[1]] } },
  { body: "not JSON" },
  { body: { rows: [[1]], other: 1 } },
  { body: { rows: [[1, 2]] } },
  { body: { rows: [[1], [2], [3]] }, title: "(more than maxRows)" },
  { body: " ".repeat(LIMITS.maxBodyBytes + 1), title: "(more than maxBodyBytes)" },
];

const ODD_RECORD = { body: { rows: [{ size: 1, colour: "green" }], outputs: ["votes"] } };

export async function handlerReport() {
  const sizes = Array.from({ length: 20 }, (_, size) => size);
  const x = sizes.map((size) => [size]);
  const records = sizes.map((size) => ({ size: size / 4, colour: size % 2 ? "red" : "blue" }));
  const labels = sizes.map((size) => (size < 10 ? "small" : "large"));
  const calibrated = await trainClassifier(records, labels, { probability: true });
  const cases = [
    ["A classifier", await trainClassifier(x, labels), [...predictions([1]), ...OTHER_REQUESTS]],
    ["A calibrated classifier of records", calibrated, [...predictions(records[0]), ODD_RECORD]],
    ["A regressor", await trainRegressor(x, sizes), predictions([1])],
    ["A one-class model", await trainOneClass(x), predictions([1])],
  ];
  const sections = [];
  for (const [title, model, requests] of cases) {
    const handler = createPredictHandler(model, LIMITS);
    sections.push(`# ${title}`);
    for (const request of requests) sections.push(await exchange(handler, request));
  }
  return `${sections.join("\n\n")}\n`;
}
