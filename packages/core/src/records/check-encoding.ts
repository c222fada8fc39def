import { isRecord } from "../storage/archive.ts";
import { type ColumnEncoding, type Encoding, widthOf } from "./encoding.ts";

/** Whether a value from a model file is an encoding that gives this many features. */
export function isEncoding(value: unknown, features: number): value is Encoding {
  if (!isRecord(value)) return false;
  const { columns, ignored, label = "" } = value;
  return (
    typeof label === "string" &&
    isTextList(ignored) &&
    Array.isArray(columns) &&
    columns.every(isColumnEncoding) &&
    columns.reduce((total, column) => total + widthOf(column), 0) === features
  );
}

function isColumnEncoding(value: unknown): value is ColumnEncoding {
  if (!isRecord(value) || typeof value.name !== "string") return false;
  const { kind, fill, categories } = value;
  if (kind === "number" || kind === "date") return Number.isFinite(fill);
  return (
    kind === "category" &&
    isTextList(categories) &&
    categories.length > 0 &&
    categories.every((category, i) => i === 0 || categories[i - 1] < category)
  );
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
