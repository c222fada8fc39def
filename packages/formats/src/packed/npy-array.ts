// NumPy's .npy format: a mark, a version, and a Python literal with the array's type, order and
// shape. The values follow as they lie in memory.

import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { asCharacters } from "../bytes/foreign.ts";
import { checkShape } from "../table/limits.ts";
import type { CellOf } from "./reader.ts";

/** An array as columns. Its first axis is the rows, and any further ones are laid side by side. */
export interface NumpyArray {
  readonly rows: number;
  /** How many axes it has. */
  readonly axes: number;
  readonly columns: readonly CellOf[];
  /** The fields of a structured array. */
  readonly names?: readonly string[];
}

/** The size of a value, and the function that reads the one at an offset. */
interface Scalar {
  readonly size: number;
  read(at: number): unknown;
}

const MAX_HEADER_BYTES = 2 ** 23;
const TEXT = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\bTrue\b|\bFalse\b|,\s*[)\]}]|[()]|(?<=\d)L/g;
const NOT_A_TIME = -(2n ** 63n);
const MS_PER_UNIT: Record<string, number> = {
  W: 604_800_000,
  D: 86_400_000,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  ms: 1,
  us: 1e-3,
  ns: 1e-6,
};

function damaged(fault: string): MaxMarginError {
  return new MaxMarginError("INVALID_DATA", `The NumPy array ${fault}.`);
}

export function readArray(bytes: Uint8Array): NumpyArray {
  const { descr, fortran_order: isByColumn, shape, start } = readHeader(bytes);
  const isShape =
    Array.isArray(shape) && shape.every((size) => Number.isSafeInteger(size) && size >= 0);
  if (!isShape) throw damaged("has no shape");
  const [rows = 1, ...others]: number[] = shape;
  const width = others.reduce((a, b) => a * b, 1);
  checkShape(rows, width);
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
  const fields: unknown[][] | undefined = Array.isArray(descr) ? descr : undefined;
  if (fields?.some((field) => field?.length !== 2) || (fields && width !== 1))
    throw new MaxMarginError(
      "UNSUPPORTED",
      "The NumPy array has fields that are arrays. Give each value a field.",
    );
  const scalars = (fields?.map(([, type]) => type) ?? [descr]).map((type) => scalarOf(type, view));
  const size = scalars.reduce((sum, scalar) => sum + scalar.size, 0);
  if (size * width === 0) throw damaged("has no columns");
  if (rows * width * size > view.byteLength)
    throw damaged(
      `is cut short: it needs ${rows * width * size} bytes, and has ${view.byteLength}`,
    );
  const axes = shape.length;
  if (fields)
    return {
      rows,
      axes,
      ...fieldsOf(
        fields.map(([name]) => `${name}`),
        scalars,
        size,
      ),
    };
  const [{ read }] = scalars;
  const columns = Array.from({ length: width }, (_, column): CellOf => {
    const first = isByColumn ? rows * reversed(column, others) : column;
    return (row) => read((first + row * (isByColumn ? 1 : width)) * size);
  });
  return { rows, axes, columns };
}

/** A field with no name is padding. */
function fieldsOf(
  names: string[],
  scalars: Scalar[],
  size: number,
): Pick<NumpyArray, "names" | "columns"> {
  let next = 0;
  const columns = scalars.map((scalar): CellOf => {
    const offset = next;
    next += scalar.size;
    return (row) => scalar.read(row * size + offset);
  });
  return { names: names.filter(Boolean), columns: columns.filter((_, k) => names[k]) };
}

/** The place of a value when the first axis runs fastest, from its place when the last does. */
function reversed(place: number, sizes: readonly number[]): number {
  let [left, result] = [place, 0];
  for (const size of sizes.toReversed()) {
    result = result * size + (left % size);
    left = Math.floor(left / size);
  }
  return result;
}

function readHeader(bytes: Uint8Array): Record<string, unknown> & { start: number } {
  const version = bytes[6];
  const first = version === 1 ? 10 : 12;
  if (bytes.length < first || asCharacters(bytes.subarray(1, 6)) !== "NUMPY")
    throw damaged("is cut short");
  if (version < 1 || version > 3)
    throw new MaxMarginError(
      "UNSUPPORTED",
      `The NumPy array has the version ${version} of its format, which is not read.`,
    );
  const length = bytes.subarray(8, first).reduceRight((sum, byte) => 256 * sum + byte, 0);
  const start = first + length;
  if (start > bytes.length || length > MAX_HEADER_BYTES)
    throw damaged("is cut short in its header");
  const header = bytes.subarray(first, start);
  const literal = version === 3 ? new TextDecoder().decode(header) : asCharacters(header);
  try {
    return { ...JSON.parse(literal.replace(TEXT, asJson)), start };
  } catch {
    throw damaged("has a header that cannot be read");
  }
}

/** A token of Python, in JSON. */
function asJson(token: string): string {
  if (/^['"]/.test(token)) return JSON.stringify(token.slice(1, -1).replace(/\\(['"\\])/g, "$1"));
  if (token === "True" || token === "False") return token.toLowerCase();
  return token.slice(-1).replace("(", "[").replace(")", "]").replace("L", "");
}

function scalarOf(type: unknown, view: DataView): Scalar {
  const [, order, kind, digits, unit] =
    /^([<>|=]?)([a-zA-Z])(\d*)(?:\[(\w+)\])?$/.exec(`${type}`) ?? [];
  if (kind === "O") {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "The NumPy array holds Python objects, which only a pickle can store. Save it with a type of numbers or of text, as with astype(str).",
    );
  }
  const size = Number(digits);
  const little = order !== ">";
  const whole = (at: number): bigint => view.getBigInt64(at, little);
  const readers: Record<string, Scalar["read"] | undefined> = {
    b1: (at) => view.getUint8(at) !== 0,
    i1: (at) => view.getInt8(at),
    i2: (at) => view.getInt16(at, little),
    i4: (at) => view.getInt32(at, little),
    i8: whole,
    u1: (at) => view.getUint8(at),
    u2: (at) => view.getUint16(at, little),
    u4: (at) => view.getUint32(at, little),
    u8: (at) => view.getBigUint64(at, little),
    f2: (at) => fromHalf(view.getUint16(at, little)),
    f4: (at) => view.getFloat32(at, little),
    f8: (at) => view.getFloat64(at, little),
    M8: Object.hasOwn(MS_PER_UNIT, unit)
      ? (at) =>
          whole(at) === NOT_A_TIME
            ? null
            : new Date(Math.round(Number(whole(at)) * MS_PER_UNIT[unit]))
      : undefined,
  };
  const read = readers[`${kind}${size}`];
  if (read) return { size, read };
  if (kind === "V") return { size, read: () => null };
  if (kind === "U") return { size: 4 * size, read: (at) => unicodeAt(view, at, size, little) };
  if (kind === "S") {
    const decoder = new TextDecoder();
    const bytesAt = (at: number): Uint8Array =>
      new Uint8Array(view.buffer, view.byteOffset + at, size);
    return { size, read: (at) => decoder.decode(bytesAt(at)).split("\0", 1)[0] };
  }
  throw new MaxMarginError(
    "UNSUPPORTED",
    `The NumPy array has the type ${describeValue(type)}, which is not read.`,
  );
}

function unicodeAt(view: DataView, at: number, length: number, little: boolean): string {
  let text = "";
  for (let k = 0; k < length; k++) {
    const code = view.getUint32(at + 4 * k, little);
    if (code === 0) break;
    if (code > 0x10ffff) throw damaged("has text that is not Unicode");
    text += String.fromCodePoint(code);
  }
  return text;
}

/** A sign, five bits of exponent and ten of fraction. */
function fromHalf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}
