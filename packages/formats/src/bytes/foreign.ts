import { MaxMarginError } from "@maxmargin/core";

const AS_CSV = "Save it as CSV";
// Only a reader of LIBSVM text meets these.
const AS_TABLE = "Only a reader of tables takes it";
const UNPACK = "Unpack it, or use gzip";

/** How files that people may take for data begin, a character for each byte. */
const SIGNATURES: readonly [start: string | RegExp, name: string, remedy: string][] = [
  ["PK\x03\x04", "a ZIP archive or a workbook (.xlsx, .ods)", AS_TABLE],
  ["PAR1\x15", "a Parquet file", AS_TABLE],
  ["ARROW1\0", "an Arrow or Feather file", AS_TABLE],
  ["\x93NUMPY", "a NumPy array", AS_TABLE],
  ["\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook (.xls)", "Save it as .xlsx or CSV"],
  ["FEA1\0", "a Feather file of version 1", "Save it with a newer library"],
  ["SQLite format 3\0", "an SQLite database", AS_CSV],
  ["\x89HDF", "an HDF5 file", AS_CSV],
  ["MATLAB 5", "a MATLAB file", AS_CSV],
  ["\x80\x04\x95", "a Python pickle", AS_CSV],
  ["\x80\x05\x95", "a Python pickle", AS_CSV],
  ["$FL2", "an SPSS file", AS_CSV],
  [/^(RD[XA]\d\n|X\n\0\0)/, "an R data file", AS_CSV],
  ["%PDF-", "a PDF document", "Save its table as CSV"],
  [/^BZh\d1AY/, "compressed with bzip2", UNPACK],
  ["\xfd7zXZ", "compressed with xz", UNPACK],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK],
  ["7z\xbc\xaf", "a 7-Zip archive", UNPACK],
  [/^.{257}ustar[\0 ]/s, "a tar archive", "Unpack it"],
  ["\xff\xfe\0\0", "UTF-32 text", "Save it as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32 text", "Save it as UTF-8"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "XML or HTML", AS_CSV],
  [/^svm_type \w+\s/, "a LIBSVM model", "Check the order of the files"],
  [/^solver_type \w+\s/, "a LIBLINEAR model", "Check the order of the files"],
  [/^.{8}\{"__metadata__"/s, "a model", "Check the order of the files"],
];

/** The first bytes of a file, a character for each. */
export function asCharacters(head: Uint8Array): string {
  return Array.from(head, (byte) => String.fromCharCode(byte)).join("");
}

/** The error for a file that begins as a format that holds no rows which we can read. */
export function foreignFormat(head: Uint8Array): MaxMarginError | undefined {
  const text = asCharacters(head);
  const found = SIGNATURES.find(([start]) =>
    typeof start === "string" ? text.startsWith(start) : start.test(text),
  );
  if (!found) return undefined;
  const [, name, remedy] = found;
  return new MaxMarginError(
    "UNSUPPORTED",
    `The file is ${name}, which is not read as ${remedy === AS_TABLE ? "LIBSVM text" : "data"}. ${remedy}.`,
  );
}
