import type { Aim } from "@maxmargin/sdk";
import { InvalidArgumentError } from "commander";

/** Reads a number; its range is checked where it is used. */
export function toNumber(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError("It is not a number.");
  return value;
}

/** Reads `balanced`, or `label=weight,label=weight`. */
export function toClassWeight(text: string): "balanced" | Map<string, number> {
  if (text === "balanced") return text;
  return new Map(
    text.split(",").map((pair) => {
      const equals = pair.lastIndexOf("=");
      if (equals < 1)
        throw new InvalidArgumentError("Write balanced, or label=weight,label=weight.");
      return [pair.slice(0, equals).replace(/^\+(?=\d)/, ""), toNumber(pair.slice(equals + 1))];
    }),
  );
}

/** Reads `f1`, `precision=P`, `recall=R` or `false-alarms=F`. A share may be a percentage, as in `1%`. */
export function toAim(text: string): Aim {
  if (text === "f1") return text;
  const [, name, number, percent] = /^(precision|recall|false-alarms)=(.+?)(%?)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write precision=P, recall=R, false-alarms=F or f1.");
  const share = toNumber(number) / (percent ? 100 : 1);
  if (name === "precision") return { precision: share };
  return name === "recall" ? { recall: share } : { falseAlarms: share };
}

const UNITS: Readonly<Record<string, number>> = {
  "": 1,
  kb: 1e3,
  mb: 1e6,
  kib: 2 ** 10,
  mib: 2 ** 20,
};

/** Reads a size, such as `32000`, `32KB` or `1MiB`. */
export function toBytes(text: string): number {
  const [, count, unit = ""] = /^(\d+(?:\.\d+)?) ?([km]i?b)?$/.exec(text.toLowerCase()) ?? [];
  if (count === undefined)
    throw new InvalidArgumentError("Write a size such as 32000, 32KB or 1MiB.");
  return Math.floor(Number(count) * UNITS[unit]);
}
