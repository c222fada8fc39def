import { type Column, isMaxMarginError, readTable, type TableData, takeLabels } from "maxmargin";
import { shortened } from "../format.ts";

/** What the page knows about a column before it trains. */
export interface ColumnSummary {
  /** Its name, short enough to show, or else its place. */
  readonly title: string;
  /** How many cells are not empty. */
  readonly filled: number;
  /** How many different values those have. */
  readonly distinct: number;
  readonly examples: readonly string[];
  /** The mean number of characters in a cell. */
  readonly length: number;
  /** Whether the library would take it as the labels of a regression. */
  readonly isNumeric: boolean;
  readonly isWhole: boolean;
}

const EXAMPLES = 3;
const LONGEST_SHOWN = 40;

/** A cell as text. A missing one is empty. */
export function textOf(cell: unknown): string {
  return Number.isNaN(cell) ? "" : String(cell ?? "");
}

function numbersOf(table: TableData, column: Column): number[] | undefined {
  try {
    return takeLabels({ ...table, columns: [column, column] }, 1, "number").labels;
  } catch (error) {
    if (isMaxMarginError(error)) return undefined;
    throw error;
  }
}

function summarise(table: TableData, column: Column, position: number): ColumnSummary {
  const texts = Array.from(column.cells, textOf).filter((text) => text.trim() !== "");
  const values = [...new Set(texts)];
  const numbers = numbersOf(table, column);
  return {
    title: shortened(column.name.trim(), LONGEST_SHOWN) || `Column ${position + 1} (no name)`,
    filled: texts.length,
    distinct: values.length,
    examples: values.slice(0, EXAMPLES).map((text) => shortened(text, LONGEST_SHOWN)),
    length: texts.reduce((sum, { length }) => sum + length, 0) / Math.max(texts.length, 1),
    isNumeric: numbers !== undefined,
    isWhole: numbers?.every(Number.isInteger) ?? false,
  };
}

/** Reads a file, and sums up each of its columns. */
export async function describeColumns(file: File): Promise<ColumnSummary[]> {
  const table = await readTable(file.stream());
  if (table.rows === 0) throw new Error(`${file.name} has no rows.`);
  if (table.columns.length < 2) {
    throw new Error(
      `${file.name} has only one column. A model needs one to learn from, and one to predict.`,
    );
  }
  return table.columns.map((column, position) => summarise(table, column, position));
}
