import { describeValue, type Output } from "@maxmargin/core/internal";
import { Refusal } from "./refusal.ts";
import { checkRows } from "./rows.ts";
import type { Rows, Served } from "./served.ts";

/** The body of a POST, with its form checked. The model checks the values in the rows. */
export interface Query {
  readonly rows: Rows;
  readonly outputs: readonly Output[];
  /** How many of each row's best classes to list, if any. */
  readonly top?: number;
  /** The confidence below which a classifier abstains. */
  readonly minConfidence?: number;
  /** The chance with which each row's interval is to hold the truth, if those are wanted. */
  readonly interval?: number;
  /** Whether to give each row's reasons. */
  readonly explain?: boolean;
}

const FIELDS = ["rows", "outputs", "top", "minConfidence", "interval", "explain"];
// The reasons of a kernel take hundreds of predictions a row.
const ROWS_PER_REASON = 100;

/** Checks the form of a parsed body. */
export function toQuery(body: unknown, model: Served, maxRows: number): Query {
  if (typeof body !== "object" || body === null || !("rows" in body) || !Array.isArray(body.rows)) {
    throw malformed('The body must be an object with an array of rows: { "rows": [...] }.');
  }
  const stray = Object.keys(body).find((name) => !FIELDS.includes(name));
  if (stray !== undefined) {
    throw malformed(
      `The body has no field ${describeValue(stray)}, only ${FIELDS.map(describeValue).join(", ")}.`,
    );
  }
  const { rows } = body;
  if (rows.length > maxRows) {
    const message = `The body has ${rows.length} rows, and the limit is ${maxRows}. Send fewer at a time.`;
    throw new Refusal(413, "TOO_LARGE", message);
  }
  checkRows(rows, model);
  const outputs: Output[] = "outputs" in body ? toOutputs(body.outputs, model) : ["predictions"];
  const extras = {
    interval: toInterval(body, model),
    explain: toExplain(body, rows.length, model, maxRows),
  };
  return { rows, outputs, ...extras, ...toRanking(body, model) };
}

function toInterval(body: object, model: Served): number | undefined {
  const level = Reflect.get(body, "interval");
  if (level !== undefined && !model.description.intervals)
    throw new Refusal(422, "UNSUPPORTED", "This model has no intervals.");
  if (level === undefined || (typeof level === "number" && level > 0 && level < 1)) return level;
  throw malformed(`"interval" must be a number between 0 and 1, but is ${describeValue(level)}.`);
}

function toExplain(
  body: object,
  rows: number,
  model: Served,
  maxRows: number,
): boolean | undefined {
  const explain = Reflect.get(body, "explain");
  if (explain !== undefined && typeof explain !== "boolean")
    throw malformed(`"explain" must be true or false, but is ${describeValue(explain)}.`);
  if (explain && !model.reasons)
    throw new Refusal(422, "UNSUPPORTED", "A compiled module has no reasons. A loaded model does.");
  const most = Math.ceil(maxRows / ROWS_PER_REASON);
  if (!explain || model.isLinear || rows <= most) return explain;
  const message = `The body has ${rows} rows, and the limit for this model's reasons is ${most}. Send fewer at a time.`;
  throw new Refusal(413, "TOO_LARGE", message);
}

function toRanking(body: object, model: Served): Pick<Query, "top" | "minConfidence"> {
  const [top, minConfidence] = ["top", "minConfidence"].map((name) => Reflect.get(body, name));
  if (top !== undefined && !(Number.isInteger(top) && top >= 1))
    throw malformed(`"top" must be a whole number from 1 on, but is ${describeValue(top)}.`);
  if (minConfidence !== undefined && !Number.isFinite(minConfidence))
    throw malformed(`"minConfidence" must be a number, but is ${describeValue(minConfidence)}.`);
  if (model.description.task === "classify" || (top ?? minConfidence) === undefined)
    return { top, minConfidence };
  throw new Refusal(422, "UNSUPPORTED", 'Only a classifier takes "top" and "minConfidence".');
}

function toOutputs(wanted: unknown, model: Served): Output[] {
  const offered = model.description.outputs;
  const choice = `Choose among ${offered.map(describeValue).join(", ")}.`;
  if (!Array.isArray(wanted) || wanted.length === 0) {
    throw malformed(`"outputs" must be an array of one or more names. ${choice}`);
  }
  const stray = wanted.findIndex((name) => !offered.includes(name));
  if (stray >= 0) {
    const message = `This model has no output ${describeValue(wanted[stray])}. ${choice}`;
    throw new Refusal(422, "UNSUPPORTED", message);
  }
  return offered.filter((name) => wanted.includes(name));
}

function malformed(message: string): Refusal {
  return new Refusal(400, "INVALID_DATA", message);
}
