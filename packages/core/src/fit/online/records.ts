// A learner's first records wait as they came, until there are enough to decide how to read them.

import { isList } from "../../base/input.ts";
import { range } from "../../base/matrix.ts";
import type { Table, Tabular } from "../../base/table.ts";
import { isTexts, TEXT_COLUMN } from "../../base/table.ts";
import { toWeights } from "../../base/weights.ts";
import { atOnce } from "../../compute/work/pacer.ts";
import type { Label } from "../../contracts/model-data.ts";
import { toTable } from "../../features/columns/to-table.ts";
import { fitEncoding } from "../../features/fit-encoding.ts";
import { encodeLabels } from "../../features/targets.ts";
import type { LearnerSettings, RecordReading, SavedRecords } from "./learner-file.ts";

/** A cell as JSON can hold it. No column reads one that is of any other type. */
function plainCell(cell: unknown): unknown {
  if (isList(cell))
    return Array.from(Object(cell), (item) => (typeof item === "number" ? item : null));
  if (cell instanceof Date) return cell.toJSON();
  if (typeof cell === "bigint") return `${cell}`;
  return ["string", "number", "boolean"].includes(typeof cell) ? cell : null;
}

/** The waiting records, with those of some new rows that have weight, up to `most` in all. */
export function withRecords(
  waiting: SavedRecords | undefined,
  x: Tabular,
  {
    y,
    sampleWeight,
    most,
  }: { y: ArrayLike<Label> | undefined; sampleWeight?: ArrayLike<number>; most: number },
): SavedRecords {
  const table = atOnce(toTable(x));
  const weights = toWeights(sampleWeight, table.rows, { mayAllBeZero: true });
  const labels = y ?? new Uint8Array(table.rows);
  encodeLabels<Label>(labels, weights);
  const rows = [
    ...range(table.rows)
      .filter((row) => weights[row] > 0)
      .subarray(0, most - (waiting?.cells.length ?? 0)),
  ];
  const byName = new Map(table.columns.map(({ name, cells }) => [name, cells]));
  const isUsed = (name: string): boolean =>
    rows.some((row) => byName.get(name)?.[row] !== undefined);
  const names = [...new Set([...(waiting?.names ?? []), ...[...byName.keys()].filter(isUsed)])];
  return {
    names,
    cells: [
      ...(waiting?.cells ?? []),
      ...rows.map((row) => names.map((name) => plainCell(byName.get(name)?.[row]))),
    ],
    labels: [...(waiting?.labels ?? []), ...rows.map((row) => labels[row])],
    weights: [...(waiting?.weights ?? []), ...rows.map((row) => weights[row])],
    label: waiting?.label ?? table.label,
    columns: waiting?.columns ?? (isTexts(x) ? { [TEXT_COLUMN]: "text" } : undefined),
  };
}

/** Saved records as rows again. A column that they lack is taken to be missing in them. */
export function recordsOf({ names, cells }: SavedRecords): object[] {
  return cells.map((row) => Object.fromEntries(names.map((name, c) => [name, row[c]])));
}

/** Learns how to read records, with spare features for the categories and terms that are still to come. */
export function fitReading(records: SavedRecords, { columns }: LearnerSettings): RecordReading {
  const table: Table = { ...atOnce(toTable(recordsOf(records))), label: records.label };
  const request = { columns: { ...records.columns, ...columns }, isOpen: true };
  return atOnce(fitEncoding(table, Float64Array.from(records.weights), request));
}
