import type { Label } from "../contracts/model-data.ts";

/** Orders numbers by value, text by code unit, and `false` before `true`. */
export function compareLabels(a: Label, b: Label): number {
  return Number(a > b) - Number(a < b);
}

/** Whether a value can name a class. */
export function isLabel(value: unknown): value is Label {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}
