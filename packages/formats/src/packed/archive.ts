import { MaxMarginError } from "@maxmargin/core";
import type { TableBuilder } from "../table/builder.ts";
import { listOf } from "./reader.ts";
import { listZip } from "./zip.ts";

/** Reads a ZIP archive that is a workbook, or NumPy's arrays. */
export async function* readArchive(
  bytes: Uint8Array,
  table: TableBuilder,
): AsyncGenerator<number, void> {
  const names = [...listZip(bytes).keys()];
  if (names.includes("xl/workbook.xml")) {
    yield* (await import("./workbook.ts")).readWorkbook(bytes, table);
  } else if (names.length > 0 && names.every((name) => name.endsWith(".npy"))) {
    yield* (await import("./npz.ts")).readNpz(bytes, table);
  } else if (names.includes("content.xml") || names.includes("xl/workbook.bin")) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "The file is an .ods or .xlsb workbook, which is not read as data. Save it as .xlsx or CSV.",
    );
  } else {
    throw new MaxMarginError(
      "UNSUPPORTED",
      `The file is a ZIP archive of ${listOf(names) || "nothing"}, which is not read as data. Unpack it.`,
    );
  }
}
