// Writes a module's text. Code is only ever a call of a piece, or a line that this package spells
// out. Whatever comes from a model goes through `literal`, so that it stays data.

import { ENTRIES, PIECES } from "../generated/pieces.ts";
import { base64Of, narrowest, quote } from "./literals.ts";
import type { Numbers } from "./runtime/arrays.ts";
import type * as runtime from "./runtime/index.ts";

type Runtime = typeof runtime;

/** An expression whose value has the type `T`. */
export class Code<T = unknown> {
  declare readonly value: T;
  readonly text: string;
  /** The same without the model's arrays and names, by which the size of the code is measured. */
  readonly bare: string;
  /** The pieces that it calls. */
  readonly uses: readonly number[];

  constructor(text: string, bare = text, uses: readonly number[] = []) {
    this.text = text;
    this.bare = bare;
    this.uses = uses;
  }
}

/** A value, of which the whole or any member may be an expression. */
export type Given<T> =
  Code<T> | (T extends Numbers | CallableFunction ? T : T extends object ? Members<T> : T);

type Members<T> = { readonly [Name in keyof T]: Given<T[Name]> };

/** Joins fixed code with values, each of which becomes a literal unless it is an expression. */
export function js<T = unknown>(fixed: readonly string[], ...values: unknown[]): Code<T> {
  const parts = values.map(literal);
  const join = (form: "text" | "bare"): string =>
    fixed.map((text, k) => text + (parts[k]?.[form] ?? "")).join("");
  return new Code(join("text"), join("bare"), [...new Set(parts.flatMap(({ uses }) => uses))]);
}

/** One of the runtime's functions. */
export function piece<Name extends keyof Runtime>(name: Name): Code<Runtime[Name]> {
  return new Code(PIECES[ENTRIES[name]].name, undefined, [ENTRIES[name]]);
}

/** A call of one of them. */
export function call<Name extends keyof Runtime>(
  name: Name,
  ...args: Members<Parameters<Runtime[Name]>>
): Code<ReturnType<Runtime[Name]>> {
  const given = args.slice(0, 1 + args.findLastIndex((arg) => arg !== undefined));
  return js`${piece(name)}(${list(given)})`;
}

function list(items: readonly unknown[]): Code {
  return js(["", ...items.map((_, k) => (k + 1 < items.length ? "," : ""))], ...items);
}

/** The expression for a value that a model file could hold. */
function literal(value: unknown): Code {
  if (value instanceof Code) return value;
  if (typeof value === "string") return new Code(quote(value));
  if (typeof value !== "object" || value === null)
    return new Code(Object.is(value, -0) ? "-0" : `${value}`);
  if (ArrayBuffer.isView(value)) return arrayLiteral(value as Numbers);
  if (Array.isArray(value)) return js`[${list(value)}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return js`{${list(members.map(([name, member]) => js`${keyOf(name)}:${member}`))}}`;
}

// A plain `__proto__` would set the object's prototype, in quotes too.
function keyOf(name: string): Code {
  return new Code(/^[a-z]\w*$/i.test(name) ? name : `[${quote(name)}]`);
}

/** A value that is the model's own, and so does not count as code. */
export function asData<T>(value: Given<T>): Code<T> {
  const { text, uses } = literal(value);
  return new Code(text, "0", uses);
}

function typeOf(array: Numbers): Code {
  return new Code(array[Symbol.toStringTag]);
}

function arrayLiteral(array: Numbers): Code {
  if (!array.some(Boolean)) return js`new ${typeOf(array)}(${array.length})`;
  const stored = narrowest(array);
  const types = stored === array ? [typeOf(array)] : [typeOf(stored), typeOf(array)];
  const text = new Code(`"${base64Of(stored)}"`, "0");
  return js`${piece("unpack")}(${list([text, ...types])})`;
}

/** A list that mostly rises, stored as its differences, which are small. */
export function rising(values: Int32Array): Code<Int32Array> {
  if (values.every((value, k) => value === k)) return call("range", values.length);
  return call(
    "runningTotals",
    values.map((value, k) => value - (values[k - 1] ?? 0)),
  );
}

/** The statements of a module. */
export class ModuleSource {
  readonly #imports: Code[] = [];
  readonly #statements: Code[] = [];

  /** Adds `import BINDING from SPECIFIER`. The binding ends with the name that it declares. */
  import<T>(binding: string, specifier: string): Code<T> {
    this.#imports.push(js`import ${new Code(binding)} from ${specifier};`);
    return new Code(binding.slice(binding.lastIndexOf(" ") + 1));
  }

  /** Declares a constant. Its name has a small letter and over two letters, so no piece has it. */
  declare<T>(name: string, value: Given<T>): Code<T> {
    this.add(js`const ${new Code(name)}=${value};`);
    return new Code(name);
  }

  /** Declares a constant that the module exports. */
  export<T>(name: string, value: Given<T>): Code<T> {
    this.add(js`export const ${new Code(name)}=${value};`);
    return new Code(name);
  }

  add(statement: Code): void {
    this.#statements.push(statement);
  }

  /** The module, with the pieces that its statements reach, in the order of their sources. */
  print(form: "text" | "bare"): string {
    const reached = new Set(this.#statements.flatMap(({ uses }) => uses));
    for (const index of reached) for (const need of PIECES[index].needs) reached.add(need);
    const pieces = PIECES.filter((_, index) => reached.has(index)).map(({ code }) => code);
    const lines = (codes: readonly Code[]): string[] => codes.map((code) => code[form]);
    return [...lines(this.#imports), pieces.join(""), ...lines(this.#statements), ""].join("\n");
  }
}
