import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, trainClassifier } from "@maxmargin/sdk";
import ts from "typescript";
import { expect, test } from "vitest";
import { FIXTURES, importCompiled } from "../../../testing/compiled.js";
import { temporaryFolder } from "../../../testing/programs.js";

const HOSTILE = [
  '"); globalThis.wasHere = 1; ("',
  "*/ export const x = 1; /*",
  "</script><!--",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: It must stay text.
  "`${globalThis.wasHere = 1}`",
  "back\\slash\nline\u2028\u202E\0",
  "__proto__",
  "constructor",
  "$& $' 😀 \uD800",
];
const hostileRow = (k) =>
  Object.fromEntries(HOSTILE.map((name, column) => [name, HOSTILE[(k + column) % HOSTILE.length]]));
const hostileRows = Array.from({ length: 4 * HOSTILE.length }, (_, k) => hostileRow(k));
const hostile = await trainClassifier(
  hostileRows,
  hostileRows.map((row) => row[HOSTILE[0]]),
  { columns: Object.fromEntries(HOSTILE.map((name, k) => [name, k === 1 ? "text" : "category"])) },
);

test("labels, names, categories and terms are data, whatever they hold", async () => {
  const { module, code } = await importCompiled(hostile);
  expect(globalThis.wasHere).toBeUndefined();
  expect(module.classes).toEqual(HOSTILE.toSorted());
  expect(hostileRows.map((row) => module.predict(row))).toEqual(hostile.predict(hostileRows));
  expect(module.about.columns.map(({ name }) => name).toSorted()).toEqual(HOSTILE.toSorted());
  expect(code).not.toMatch(/<\/script|<!--|[\u2028\u202E]/);
  expect(code.isWellFormed()).toBe(true);
});

const USE = `
import * as churn from "./churn.js";
import * as hostile from "./hostile.js";
import * as lenient from "./lenient.js";
import * as text from "./text.js";
import * as intervals from "./intervals.js";

const row = { age: 41, plan: "HS-grad", rooms: 2, city: "New York" } as const;
const label: "no" | "yes" = churn.predict(row);
const classes: readonly ["no", "yes"] = churn.classes;
const named: churn.Row = { age: null, plan: "Basic", rooms: "1", city: null };
[named].map(churn.predict);
churn.predict({ age: 41, plan: "hs-grad", rooms: 1, city: "OSLO", id: "unread" });
// @ts-expect-error A misspelt column.
churn.predict({ agee: 41, plan: "basic", rooms: 1, city: "oslo" });
// @ts-expect-error A field beside the columns.
churn.predict({ age: 41, plan: "basic", rooms: 1, city: "oslo", note: "" });
// @ts-expect-error A missing column.
churn.predict({ plan: "basic", rooms: 1, city: "oslo" });
// @ts-expect-error An unseen category.
churn.predict({ age: 41, plan: "gold", rooms: 1, city: "oslo" });
// @ts-expect-error A category of another column.
churn.predict({ age: 41, plan: "Oslo", rooms: 1, city: "oslo" });
// @ts-expect-error An unseen category that is a number.
churn.predict({ ...row, rooms: 3 });
// @ts-expect-error Text for a number.
churn.predict({ ...row, age: "41" });
// @ts-expect-error No such label.
churn.predict(row) === "maybe";
// @ts-expect-error It is not calibrated.
churn.probabilities(row);

lenient.predict({ plan: String(Math.random()) });
// @ts-expect-error A misspelt column.
lenient.predict({ plann: "basic" });

const best: "high" | "low" | "mid" = text.top("some words", { count: 2 })[0].label;
const low: number = intervals.interval(Float32Array.of(1, 2, 3), 0.9).low;
// @ts-expect-error It takes numbers.
intervals.predict("some words");

const all: hostile.Label[] = ${JSON.stringify(HOSTILE)};
// @ts-expect-error No such label.
const other: hostile.Label = "x";
hostile.predict({ ${HOSTILE.map((name) => `[${JSON.stringify(name)}]: null`)} });
`;

test("the declarations are the model's own, and name exactly what the module exports", async () => {
  const records = Array.from({ length: 40 }, (_, k) => ({
    id: `row ${k}`,
    age: 20 + (k % 17),
    plan: k % 3 ? "Basic" : "HS-grad",
    rooms: 1 + (k % 2),
    city: k % 5 ? "Oslo" : "New York",
  }));
  const labels = records.map(({ age }) => (age > 28 ? "yes" : "no"));
  const churn = await trainClassifier(records, labels, { columns: { rooms: "category" } });
  const models = { churn, hostile, lenient: churn };
  for (const name of ["text", "intervals", "tags", "percentiles", "threshold", "wide-records"])
    models[name] = (await FIXTURES[name]()).model;

  const folder = temporaryFolder();
  const exported = new Map();
  for (const [name, model] of Object.entries(models)) {
    const { types, module } = await importCompiled(model, { strict: name !== "lenient" });
    writeFileSync(join(folder, `${name}.d.ts`), types);
    exported.set(join(folder, `${name}.d.ts`), Object.keys(module).toSorted());
  }
  writeFileSync(join(folder, "use.ts"), USE);
  const options = { strict: true, types: [], lib: ["lib.es2020.d.ts"], skipDefaultLibCheck: true };
  const program = ts.createProgram([join(folder, "use.ts"), ...exported.keys()], options);
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.slice(start).split("\n")[0];
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
  expect(faults).toEqual([]);

  const checker = program.getTypeChecker();
  for (const [path, names] of exported) {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    );
    const values = symbols.filter(({ flags }) => flags & ts.SymbolFlags.Value);
    expect(values.map(({ name }) => name).toSorted()).toEqual(names);
  }
});

test("equal models give equal modules", async () => {
  const [first, second] = [await FIXTURES.records(), await FIXTURES.records()];
  expect((await compile(first.model)).code).toBe((await compile(second.model)).code);
});
