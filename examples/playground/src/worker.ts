// All training happens here. Each section of the page has a worker of its own.

import { expose } from "comlink";
import { forVisitors } from "./errors.ts";
import { compileModel } from "./export/compile.ts";
import { describeColumns } from "./files/columns.ts";
import { fitPlane } from "./plane/fit.ts";
import { race } from "./race/measure.ts";
import { trainOnTable } from "./table/fit.ts";
import { trainOnMessages } from "./text/fit.ts";

let controller = new AbortController();
let previous: Promise<unknown> = Promise.resolve();

function rethrow(error: unknown): never {
  throw new Error(forVisitors(error));
}

/** Makes a job wait for the one before it to end, and gives it the signal that `cancel` fires. */
function inTurn<Arguments extends unknown[], Result>(
  job: (signal: AbortSignal, ...rest: Arguments) => Promise<Result>,
): (...rest: Arguments) => Promise<Result> {
  return (...rest) => {
    const { signal } = controller;
    const result = previous.then(() => job(signal, ...rest)).catch(rethrow);
    // The caller hears of a failure through `result`.
    previous = result.catch(() => {});
    return result;
  };
}

const jobs = {
  fitPlane: inTurn(fitPlane),
  trainOnTable: inTurn(trainOnTable),
  race: inTurn(race),
  trainOnMessages: inTurn(trainOnMessages),
  compileModel: inTurn(compileModel),
  describeColumns,
  cancel(): void {
    controller.abort();
    controller = new AbortController();
  },
};

/** What a worker can be asked to do. */
export type Jobs = typeof jobs;

expose(jobs);
