// What the manual's samples take for granted. A sample gets each export that it names and does not
// declare itself.

import assert from "node:assert/strict";
import { Worker as Thread } from "node:worker_threads";
import * as maxmargin from "maxmargin";

export const x = Array.from({ length: 60 }, (_, row) => [
  (row % 2) + ((row * 7) % 11) / 10,
  ((row * 5) % 13) / 10,
]);
export const y = x.map((_, row) => (row % 2 ? "yes" : "no"));
export const [rows, testRows, freshRows, pool] = [x, x, x, x];
export const [labels, testLabels, freshLabels] = [y, y, y];
export const examples = x.map((row, index) => ({ x: row, y: y[index] }));
export const askSomeone = async (row: number[]) => y[x.indexOf(row)];

export const more = x.slice(1).map(([age], row) => ({ age, plan: row % 3 ? "plus" : "basic" }));
export const churned = y;
export const file = new Blob(["age,churned\n", ...x.map(([age], row) => `${age},${y[row]}\n`)]);

export const model = await maxmargin.trainClassifier(x, y);
export const otherModel = model;
export const bytes = model.toBytes();
export const learner = await maxmargin.createLearner();

export const settings = { solver: "smo" };
export const signal = new AbortController().signal;
export const show = (value: unknown) => console.log(value);
export const test = (_name: string, run: () => unknown) => run();

const stored = new Map<string, Uint8Array>();
export const store = {
  get: async (key: string) => stored.get(key),
  put: async (key: string, value: Uint8Array) => stored.set(key, value),
};

// Samples run in Node, so these stand in for the globals of other runtimes.
export const Worker = class extends Thread {
  constructor(script: URL, _options: WorkerOptions) {
    super(script);
  }
};
export const Deno = {
  async serve(handler: (request: Request) => Promise<Response>) {
    const init = { method: "POST", body: JSON.stringify({ rows }) };
    const response = await handler(new Request("http://127.0.0.1/", init));
    assert.equal(response.status, 200, await response.text());
  },
};
