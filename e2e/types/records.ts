// The types of records, of the handler's sources, and of options as programs read them back.

import {
  type Classifier,
  type ClassifierOptions,
  type ColumnChoice,
  type ColumnKind,
  calibrate,
  compile,
  evaluate,
  type Features,
  loadModel,
  type Model,
  type TableOptions,
  type TrainOptions,
  type TuneOptions,
  trainClassifier,
  trainOneClass,
  trainRegressor,
  tune,
} from "maxmargin";
import { createPredictHandler } from "maxmargin/handler";
import { loadModel as loadForPrediction } from "maxmargin/predict";
import { expectTypeOf } from "vitest";

interface Customer {
  age: number;
  plan: "basic" | "plus";
}
declare const customers: Customer[];
declare const churned: ("no" | "yes")[];
declare const bytes: Uint8Array<ArrayBuffer>;

// Under `strict`, the inferred type binds.
const strict = await trainClassifier(customers, churned, { strict: true, probability: true });
expectTypeOf(strict.predictOne).parameter(0).toEqualTypeOf<Customer>();
expectTypeOf(strict.predict(customers)).toEqualTypeOf<("no" | "yes")[]>();
expectTypeOf(strict.top(customers, { count: 2 })[0][0].label).toEqualTypeOf<"no" | "yes">();
strict.probabilities(customers);
// @ts-expect-error A misspelt field.
strict.predictOne({ agee: 41, plan: "basic" });
// @ts-expect-error An extra one.
strict.predict([{ age: 41, plan: "basic", note: "" }]);
// @ts-expect-error No such plan.
await strict.decisionAsync([{ age: 41, plan: "gold" }]);
// @ts-expect-error A missing field.
(await trainRegressor(customers, [1], { strict: true })).intervals([{ age: 41 }], 0.9);
// @ts-expect-error The same.
(await trainOneClass(customers, { strict: true })).percentiles([{ age: 41 }]);

// Such a model is still a model.
await evaluate(strict, customers, churned);
createPredictHandler(strict);
expectTypeOf((await compile(strict)).model).toEqualTypeOf(strict);

// Without it, all that compiled with the first release still does.
let lenient = await trainClassifier(customers, churned);
lenient.predict([{ age: "41", note: "" }, {}]);
lenient.predictOne([1, 2]);
const plain: Classifier<"no" | "yes"> = lenient;
lenient = plain;
lenient = await calibrate(lenient, customers, churned);
if (lenient.calibrated) lenient.probabilities([{ plan: null }]);
await trainClassifier<string>(customers, churned);
export async function generic<R extends object, L extends string>(
  x: R[],
  y: L[],
): Promise<Classifier<L>> {
  return trainClassifier(x, y);
}
expectTypeOf<Awaited<ReturnType<typeof loadModel>>>().toEqualTypeOf<Model>();
expectTypeOf(await Promise.resolve(bytes).then(loadModel)).toEqualTypeOf<Model>();

// A type that is given to `loadModel` binds.
expectTypeOf(await loadModel(new Response(bytes), { strict: true })).toEqualTypeOf<Model>();
const typed = await loadForPrediction<Customer>(new Blob([]).stream());
if (typed.task === "regress") expectTypeOf(typed.predictOne(customers[0])).toBeNumber();
// @ts-expect-error A misspelt field.
typed.predictOne({ agee: 41, plan: "basic" });

// A loader's `env` and version keep their types, and a handler is still a function of a request.
const handler = createPredictHandler(
  (env: { get(key: string): Response }, key: string) => loadModel(env.get(key)),
  { version: async (env) => env.get("newest").text() },
);
// @ts-expect-error That is not its env.
handler(new Request(""), { put() {} });
expectTypeOf(createPredictHandler(() => loadModel(bytes))).toExtend<
  (request: Request) => Promise<Response>
>();

// `columns` reads back as in the first release, and takes text with a type argument or in a call.
declare const options: TrainOptions | ClassifierOptions | TuneOptions | TableOptions;
expectTypeOf(options.columns?.age).toEqualTypeOf<ColumnKind | undefined>();
const withText: TuneOptions<ColumnChoice> = { columns: { note: "text" } };
await tune(customers, churned, withText);
await trainClassifier(customers, churned, { columns: { note: { kind: "text", pairs: false } } });

// A wrapper hands a model's rows on as `Features`, so that type has to be all that a model takes.
declare function log(rows: Features): void;
export const logged: Classifier<"no" | "yes"> = {
  ...plain,
  predict(rows) {
    log(rows);
    return plain.predict(rows);
  },
};
