// Turns a kernel's formula into a program, by recursive descent:
//
//   sum     = product { ("+" | "-") product }
//   product = signed { ("*" | "/") signed }
//   signed  = ("-" | "+") signed | atom [ ("^" | "**") signed ]
//   atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
//
// Constants are folded, and a step that occurs twice is kept once.

import { MaxMarginError } from "../../base/errors.ts";
import type { KernelProgram, ProgramMeasure, ProgramStep } from "../../contracts/program.ts";
import { OPERATIONS } from "./program.ts";
import { MAX_EXPONENT, MAX_STEPS } from "./program-kernel.ts";

/** The result of a step, or its square root, times a factor. Both wait, since they may yet fold. */
interface Scaled {
  readonly step: number;
  readonly factor: number;
  readonly isRoot?: boolean;
}

type Value = number | Scaled;

// The first that a formula names is its measure. A dot product also follows from a distance.
const MEASURES: Readonly<Record<string, ProgramMeasure>> = {
  squaredDistance: "squared-distance",
  distance: "squared-distance",
  manhattanDistance: "manhattan-distance",
  chiSquaredDistance: "chi-squared-distance",
  intersection: "intersection",
  dot: "dot",
};
const NORMS: Readonly<Record<string, string>> = {
  normX: "xx",
  normZ: "zz",
  squaredNormX: "xx",
  squaredNormZ: "zz",
};
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|\*\*|\S/gi;
const MAX_LENGTH = 1000;

/** Compiles the formula of the kernel `name`. The numbers among `options` are its constants. */
export function parseFormula(name: string, text: string, options: object): KernelProgram {
  function refuse(fault: string): never {
    throw new MaxMarginError("INVALID_PLUGIN", `The formula of the kernel "${name}" ${fault}.`);
  }

  if (typeof text !== "string" || text.length > MAX_LENGTH)
    refuse(`must be a text of at most ${MAX_LENGTH} characters`);
  const tokens: string[] = text.match(TOKEN) ?? [];
  const named = Object.keys(MEASURES).find((key) => tokens.includes(key) && !(key in options));
  const measure = MEASURES[named ?? "dot"];
  const steps: ProgramStep[] = [];

  function emit(step: ProgramStep): Scaled {
    if (typeof step === "number" && !Number.isFinite(step)) refuse(`has a part that is ${step}`);
    const known = steps.findIndex((other) => `${other}` === `${step}`);
    return { step: known < 0 ? steps.push(step) - 1 : known, factor: 1 };
  }

  function positionOf(value: Value): number {
    if (typeof value === "number") return emit(value).step;
    const step = value.isRoot ? emit(["sqrt", value.step]).step : value.step;
    return value.factor === 1 ? step : emit(["*", step, positionOf(value.factor)]).step;
  }

  function apply(operation: string, a: Value, b: Value = 0): Value {
    if (typeof a === "number") {
      if (typeof b === "number") return OPERATIONS[operation](a, b);
      if (operation === "*") return apply("*", b, a);
    } else if (typeof b === "number" && "*/".includes(operation)) {
      return { ...a, factor: OPERATIONS[operation](a.factor, b) };
    } else if (a.isRoot && operation === "^" && b === 2) {
      return { step: a.step, factor: a.factor ** 2 };
    }
    if (operation === "sqrt") return { step: positionOf(a), factor: 1, isRoot: true };
    if (operation === "^") {
      if (b === 0) return 1;
      if (b === 0.5) return apply("sqrt", a);
      if (typeof b !== "number" || b % 1 !== 0 || Math.abs(b) > MAX_EXPONENT)
        return apply("exp", apply("*", b, apply("log", a)));
      if (b < 0) return apply("/", 1, apply("^", a, -b));
    }
    const first = positionOf(a);
    return emit(
      OPERATIONS[operation].length > 1 ? [operation, first, positionOf(b)] : [operation, first],
    );
  }

  function variable(token: string): Value {
    if (Object.hasOwn(options, token)) {
      const value: unknown = Reflect.get(options, token);
      return typeof value === "number" ? value : refuse(`needs its option ${token} as a number`);
    }
    const isRoot = /^(distance|norm)/.test(token);
    if (Object.hasOwn(NORMS, token)) return { ...emit([NORMS[token]]), isRoot };
    if (MEASURES[token] === measure) return { ...emit(["measure"]), isRoot };
    if (token === "dot" && measure === "squared-distance")
      return apply("/", apply("-", apply("+", emit(["xx"]), emit(["zz"])), emit(["measure"])), 2);
    if (Object.hasOwn(MEASURES, token)) refuse(`cannot use both ${named} and ${token}`);
    return refuse(
      `has "${token}" in the place of one of: ${Object.keys({ ...options, ...MEASURES, ...NORMS }).join(", ")}`,
    );
  }

  function take(...wanted: string[]): string | undefined {
    return wanted.includes(tokens[0]) ? tokens.shift() : undefined;
  }

  function expect(wanted: string): void {
    if (!take(wanted)) refuse(`lacks "${wanted}" before ${tokens[0] ?? "its end"}`);
  }

  function atom(): Value {
    const token = tokens.shift() ?? refuse("ends too soon");
    if (Number(token) < Infinity) return Number(token);
    const isCall = token !== "(" && take("(");
    if (token !== "(" && !isCall) return variable(token);
    if (isCall && !(/\w/.test(token) && Object.hasOwn(OPERATIONS, token)))
      refuse(`calls ${token}, which is none of: abs, exp, log, max, min, sqrt, tanh`);
    const first = sum();
    const isPair = isCall && OPERATIONS[token].length > 1;
    if (isPair) expect(",");
    const value = isCall ? apply(token, first, isPair ? sum() : 0) : first;
    expect(")");
    return value;
  }

  function signed(): Value {
    const sign = take("-", "+");
    if (sign) return apply("*", signed(), sign === "-" ? -1 : 1);
    const base = atom();
    return take("^", "**") ? apply("^", base, signed()) : base;
  }

  function chain(operand: () => Value, ...operators: string[]): Value {
    let value = operand();
    for (let next = take(...operators); next; next = take(...operators))
      value = apply(next, value, operand());
    return value;
  }

  function sum(): Value {
    return chain(() => chain(signed, "*", "/"), "+", "-");
  }

  const last = positionOf(sum());
  if (tokens.length > 0) refuse(`lacks an operator before "${tokens[0]}"`);
  if (last >= MAX_STEPS) refuse(`takes more than ${MAX_STEPS} steps`);
  return { measure, steps: steps.slice(0, last + 1) };
}
