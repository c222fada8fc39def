import { gzipSync } from "node:zlib";
import { readTable, takeLabels } from "@maxmargin/formats";
import { readData } from "@maxmargin/formats/internal";
import { expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";
import { inPieces, mutations } from "./bytes.js";

const CLEAN = `city,income,joined,churned
Zürich,1200.5,2024-03-01,yes
"Köln, Süd",,2023-12-24,no
Zürich,-80.25,2022-01-05,no
`;
const EXPECTED = {
  city: ["Zürich", "Köln, Süd", "Zürich"],
  income: [1200.5, Number.NaN, -80.25],
  joined: ["2024-03-01", "2023-12-24", "2022-01-05"],
  churned: ["yes", "no", "no"],
};
const NAMES = Object.keys(EXPECTED);
const ROWS = [0, 1, 2].map((row) => NAMES.map((name) => EXPECTED[name][row]));
const RECORDS = ROWS.map((row) => Object.fromEntries(NAMES.map((name, i) => [name, row[i]])));
const JSON_LINES = RECORDS.map((record) => `${JSON.stringify(record)}\n`).join("");

async function cellsOf(source, options) {
  const { columns } = await readData(source, options);
  return Object.fromEntries(columns.map(({ name, cells }) => [name, Array.from(cells)]));
}

test.for([
  ["plain CSV", CLEAN],
  ["gzip", gzipSync(CLEAN)],
  ["a byte-order mark and Windows line ends", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["old Mac line ends, and none at the end", CLEAN.trim().replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["a Western code page", Buffer.from(CLEAN, "latin1")],
  ["a padded title and blank rows", `Customers,,,\n,,,\n${CLEAN.replace("yes\n", "yes\n\n  \n")}`],
  ["a title with a comma", `Exported on Monday, by Ada\n${CLEAN}`],
  ["stray spaces", CLEAN.replace(/,(?! )/g, " , ").replace('\n"', '\n "')],
  ["a delimiter after each row", CLEAN.replaceAll("\n", ",\n")],
  ["a row of totals", `${CLEAN}Total,1120.25,,\n`],
  ["full-width digits", CLEAN.replace("1200.5", "１２００．５")],
  ["NA for a gap", CLEAN.replace(",,", ",NA,")],
  ["a repeated header", CLEAN.replace("yes\n", `yes\n${NAMES}\n`)],
  [
    "a German spreadsheet",
    "sep=;\ncity;income;joined;churned\nZürich;1.200,5 €;01.03.2024;yes\nKöln, Süd;?;24.12.2023;no\nZürich;−80,25 €;5.1.2022;no\n",
  ],
  [
    "an American spreadsheet",
    "city\tincome\tjoined\tchurned\nZürich\t$1,200.50\t3/1/24\tyes\nKöln, Süd\t#N/A\t12/24/23\tno\nZürich\t($80.25)\tJan 5, 2022\tno\n",
  ],
  ["JSON", JSON.stringify(RECORDS, null, 2)],
  ["JSON Lines", JSON_LINES],
  ["JSON Lines with Python's NaN", JSON_LINES.replace("null", "NaN")],
  [
    "JSON with a key left out and one in capitals",
    JSON_LINES.replace('"income":null,"joined"', '"JOINED"'),
  ],
  ["JSON under a key", JSON.stringify({ count: 3, items: RECORDS })],
  ["JSON columns", JSON.stringify(EXPECTED)],
  ["JSON rows", JSON.stringify({ columns: NAMES, data: ROWS })],
])("%s gives the clean table, whole and in pieces", async ([, content]) => {
  expect(await cellsOf(content)).toEqual(EXPECTED);
  expect(await cellsOf(inPieces(Buffer.from(content), 3))).toEqual(EXPECTED);
});

test.for([
  ["windows-1251", "ccEEf1eae2e0 e820 cfe5f2e5f0e1f3f0e3", "Москваи Петербург"],
  ["shift_jis", "938c8b9e 82cc 82a882b582b2 82c6", "東京のおしごと"],
])("text in %s is recognised, with a notice", async ([encoding, hex, text]) => {
  const row = Buffer.concat([Buffer.from(hex.replaceAll(" ", ""), "hex"), Buffer.from(",1\n")]);
  const table = await readTable(Buffer.concat([Buffer.from("a,b\n"), ...Array(12).fill(row)]));
  expect(table.columns[0].cells[0]).toBe(text);
  expect(table.notices).toEqual([expect.stringContaining(encoding)]);
});

test.for([
  ["a,b\nx,1\ny,2", ["a", "b"], 2],
  ["1,2,3,p\n4,1,2,q\n0,1,1,p", ["column 1", "column 2", "column 3", "column 4"], 3],
  ["p,y,n\nq,y,y\np,n,n\nq,?,y", ["column 1", "column 2", "column 3"], 4],
  ["Votes,,\np,y,n\nq,y,y\np,n,n", ["column 1", "column 2", "column 3"], 3],
  ["party,one,two\nq,y,y\np,n,n\nq,y,y", ["party", "one", "two"], 3],
  ["0,1,2\n0.5,3,1\n0.7,2,0", ["0", "1", "2"], 2],
  ["2019,2020,2021,kind\n5,3,1,p\n7,2,0,p", ["2019", "2020", "2021", "kind"], 2],
  ['"a","b"\n"1",5,6\n"2",7,8', ["", "a", "b"], 2],
  [" 1.5  2 7\n10.5  4 1\n", ["column 1", "column 2", "column 3"], 2],
  ["2024-01-01 12:30,5\n2024-01-02 12:30,6", ["column 1", "column 2"], 2],
])("the header of %j is found, or found missing", async ([content, names, rows]) => {
  const table = await readData(content);
  expect([table.columns.map(({ name }) => name), table.rows]).toEqual([names, rows]);
});

test.for([
  ["a;b\n1.234;0,5", {}, [1234]],
  ["a;b\n1.234;0.5", {}, [1.234]],
  ["a,b\n1.234,1", {}, [1.234]],
  ["a;b\n1,234;1", { decimal: "," }, [1.234]],
  ["a;b\n1,234;1", { decimal: "." }, [1234]],
  ["a;b\n12,5%;1\n1 000;2", {}, [0.125, 1000]],
  ["a,b\n01/02/2024,13/02/2024", {}, ["2024-02-01"]],
  ["a,b\n01/02/2024 1:05 PM,1", { dates: "mdy" }, ["2024-01-02T13:05Z"]],
  ["a,b\n01/02/2024,1", { columns: { a: "category" } }, ["01/02/2024"]],
  ["a,b\n5%,1\nnone,1\nother,2", {}, ["5%", "none", "other"]],
])("%j with %j begins with %j", async ([content, options, cells]) => {
  expect((await cellsOf(content, options)).a).toEqual(cells);
});

test.for([
  ["a;b\n1;2\n1,234;1", 'Line 3, column "a": "1,234" could have a fraction or be thousands'],
  ["a;b\n1,5;1\n2.5;1", 'Line 3, column "a": "2.5" does not have the decimal mark ","'],
  ["a,b\n1,01/02/2024", 'Line 2, column "b": "01/02/2024" could begin with the day'],
  ["a,b\n$1,1\n€2,1", "not in the currency of line 2"],
  ['a,b\n"x\ny",1\nx,2\nx,3,4', "Line 5: the table has 2 columns, but this row has 3"],
  ['a,b\nx,1\n"y,2\nz,3', "Line 3: a quoted cell is not closed"],
  ["1,x,9\n2,4,6\n7,1,2", "Line 1: this could be a header"],
  [
    Buffer.concat([Buffer.from("é,ü\n1,2\n"), Buffer.of(0xe9, 44, 49)]),
    "Line 3: the text is not UTF-8",
  ],
  ['{"a":1}\n{"a":2,}', "Line 2: the record is not valid JSON"],
  ['[{"a":1},\n{"a":2}', "cut short"],
  ['// note\n[{"a":1}]', 'Line 1: "// note" is not a JSON record'],
])("%j is refused with its place and cause", async ([content, words]) => {
  const error = await failureOf(() => readData(content));
  expect(error).toMatchObject({ code: "INVALID_DATA", message: expect.stringContaining(words) });
});

test.for([
  ["PK\x03\x04", ".xlsx", "INVALID_DATA"],
  ["PAR1\x15", "Parquet", "INVALID_DATA"],
  ["% note\n@RELATION iris\n", "ARFF", "INVALID_DATA"],
  ["SQLite format 3\0", "SQLite"],
  ["<?xml version", "XML"],
  ["svm_type c_svc\n", "LIBSVM model"],
])("a file that begins %j is named", async ([content, words, code = "UNSUPPORTED"]) => {
  const error = await failureOf(() => readData(gzipSync(content)));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
});

test("a source that never ends a row, or has too many columns, is refused", async () => {
  async function* endless() {
    yield Buffer.from('a,b\n1,2\n"');
    for (const more = Buffer.alloc(2 ** 20, "x"); ; ) yield more;
  }
  expect((await failureOf(() => readTable(endless()))).code).toBe("TOO_LARGE");
  expect((await failureOf(() => readTable("1,".repeat(100_001)))).code).toBe("TOO_LARGE");
  const strangers = Array.from({ length: 30_000 }, (_, row) => ({ [`key ${row}`]: 1 }));
  expect((await failureOf(() => readTable(JSON.stringify(strangers)))).message).toContain("gaps");
});

test("a file of several blocks keeps every cell and line", async () => {
  const rows = Array.from({ length: 70_000 }, (_, row) => [row + 0.5, `é;\n"${row % 7}`]);
  const quoted = (text) => `"${text.replaceAll('"', '""').replace("\n", "\r\n")}"`;
  const lines = rows.map(([a, b]) => `${`${a}`.replace(".", ",")}; ${quoted(b)}\r\n`);
  const json = JSON.stringify(rows.map(([a, b]) => ({ a, b })));
  for (const content of [`a;b\r\n${lines.join("")}`, json]) {
    const table = await readTable(content);
    const [a, b] = table.columns.map(({ cells }) => cells);
    expect(rows.filter((row, i) => row[0] !== a[i] || row[1] !== b[i])).toEqual([]);
    expect(table.lines.at(-1)).toBe(content === json ? 1 : 2 * rows.length);
  }
});

test("labels take their commonest spelling, and a row with none is left out", async () => {
  const table = takeLabels(await readTable("x,y\n1, yes\n2,\n3,Yes\n4,No\n5,Yes"), "Y");
  expect(table).toMatchObject({ label: "y", labels: ["Yes", "Yes", "No", "Yes"], rows: 4 });
  expect([...table.columns[0].cells]).toEqual([1, 3, 4, 5]);
  expect(table.notices).toEqual([expect.stringContaining("line 3")]);
});

test("one word among numeric labels is a mistake, unless they are said to be categories", async () => {
  const table = await readTable("y,x\n1,1\n2,1\n3+,1");
  expect(() => takeLabels(table, 1)).toThrow('Line 4, column "y": "3+" is not a number');
  expect(takeLabels(table, 1, "category").labels).toEqual(["1", "2", "3+"]);
});

test.for([
  ["CSV", CLEAN],
  ["JSON", JSON.stringify(RECORDS)],
  ["JSON Lines", JSON_LINES],
])("mutated %s gives a whole table or a typed error", async ([, content]) => {
  for (const bytes of mutations(content, '01,;.\t"\r\n {}[]:\\-/e%\0\xe9', 400)) {
    const outcome = await readTable(bytes).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("MaxMarginError");
    else expect(outcome.columns.filter(({ cells }) => cells.length !== outcome.rows)).toEqual([]);
  }
});
