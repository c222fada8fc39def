import type { ColumnChoice, TableOptions } from "@maxmargin/sdk";
import { parseSpec } from "@maxmargin/sdk/internal";
import { type Command, InvalidArgumentError, Option } from "commander";

/** The flags of every command that reads rows. */
export interface ReadingFlags extends Omit<TableOptions, "columns" | "like"> {
  readonly label?: string;
  readonly column?: Readonly<Record<string, ColumnChoice | "tags">>;
}

const KINDS = ["number", "date", "category", "text", "vector", "tags", "ignore"] as const;

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup("Tables:")
    .option("--label <column>", "the column of labels: a name, or a position counted from 1")
    .option(
      "--column <name=kind>",
      `read a column as: ${KINDS.join(", ")}; may be repeated`,
      addKind,
    )
    .option("--header", "a row names the columns (default: detected)")
    .option("--no-header", "no row does")
    .option("--delimiter <character>", "between cells; or tab (default: detected)", toDelimiter)
    .addOption(
      new Option(
        "--quote <mark>",
        "around cells: double, single or none (default: detected)",
      ).argParser(toQuote),
    )
    .option("--sheet <name>", "of a workbook, or its position; or the arrays of an .npz file")
    .option("--encoding <name>", "a code page, such as windows-1250 (default: detected)")
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices([".", ","]))
    .addOption(new Option("--dates <order>", "how 01/02/2024 is read").choices(["dmy", "mdy"]))
    .optionsGroup("Options:");
}

function addKind(text: string, earlier: ReadingFlags["column"]): ReadingFlags["column"] {
  const [, name, spec] = /^(.*)=(text:.*)$/s.exec(text) ?? [];
  if (spec) {
    const { name: _, ...options } = parseSpec(spec);
    return { ...earlier, [name]: { ...options, kind: "text" } };
  }
  const equals = text.lastIndexOf("=");
  const kind = KINDS.find((each) => each === text.slice(equals + 1));
  if (equals < 0 || !kind) {
    throw new InvalidArgumentError(`Write name=kind, where kind is one of ${KINDS.join(", ")}.`);
  }
  return { ...earlier, [text.slice(0, equals)]: kind };
}

function toDelimiter(text: string): string {
  return text === "tab" || text === "\\t" ? "\t" : text;
}

function toQuote(text: string): TableOptions["quote"] {
  if (text === "double" || text === '"') return '"';
  if (text === "single" || text === "'") return "'";
  if (text === "none") return text;
  throw new InvalidArgumentError("Write double, single or none.");
}

/** The flag of every command that predicts with another tool's model, or converts it. */
export function addPredictByFlag(command: Command): Command {
  return command.addOption(
    new Option(
      "--predict-by <rule>",
      "how a calibrated model picks its label; the vote is that of scikit-learn's SVC (default: probability)",
    ).choices(["vote", "probability"]),
  );
}

/** The position that a flag gives a column by, if it does. */
export function positionIn(flag: string): number | undefined {
  return /^\d+$/.test(flag) ? Number(flag) : undefined;
}
