// Tables as people and their programs really write them.

import {
  readTable,
  readTableBatches,
  reviewTable,
  takeLabels,
  trainClassifier,
} from "@maxmargin/sdk";
import { describe, expect, test } from "vitest";
import { draws } from "../../../bench/lib/generated.js";
import { failureOf } from "../../../testing/data.js";
import { customers, houses, toCsv } from "../../../testing/tables.js";
import { inPieces, mutations } from "./bytes.js";

const upTo = (length, make = (k) => k) => Array.from({ length }, (_, k) => make(k));
const rowsOf = ({ rows, columns }) => upTo(rows, (row) => columns.map(({ cells }) => cells[row]));
const namesOf = ({ header, columns }) => (header ? columns.map(({ name }) => name) : undefined);

const ARFF = `% Mosses, by habitat; made up.
%
@RELATION 'some mosses'
@attribute "stem length" REAL
@attribute zone{1, 2,3}
@attribute found date "dd/MM/yyyy"
@attribute note string % free text
@attribute kind {'bog moss',fern}

@DATA
1.250, 3, 01/02/2024, 'it\\'s wet, 50%', 'bog moss'
% A remark.
?,1,03/04/2024,dry,fern % Another.
{0 7, 2 05/06/2024, 3 "a b"}, {2}
`;

test.for([
  [
    "blanks and then a tab",
    '3.5  2 900.\t"grey seal"\n14.0 1 750.\t"sea otter"\n2.5  4 820.\t"grey seal"\n',
    undefined,
    [
      [3.5, 2, 900, "grey seal"],
      [14, 1, 750, "sea otter"],
      [2.5, 4, 820, "grey seal"],
    ],
  ],
  [
    "a doubled tab",
    "1.5\t2\t7\n2.5\t\t3\t8\n3.5\t4\t7\n",
    undefined,
    [
      [1.5, 2, 7],
      [2.5, 3, 8],
      [3.5, 4, 7],
    ],
  ],
  [
    "an empty cell between tabs",
    "1.5\t2\t7\n2.5\t\t8\n3.5\t4\t7\n",
    undefined,
    [
      [1.5, 2, 7],
      [2.5, Number.NaN, 8],
      [3.5, 4, 7],
    ],
  ],
  [
    "codes between blanks",
    "A1 30 B2 C1\nA2 41 B2 C2\nA1 7 B1 C1 \n",
    undefined,
    [
      ["A1", 30, "B2", "C1"],
      ["A2", 41, "B2", "C2"],
      ["A1", 7, "B1", "C1"],
    ],
  ],
  [
    "one column of short texts",
    "note\nsee you soon\ncall me later\nwin a prize\n",
    ["note"],
    [["see you soon"], ["call me later"], ["win a prize"]],
  ],
  [
    "decimal commas between blanks",
    "1,5 2,25\n3,5 4,75\n",
    undefined,
    [
      [1.5, 2.25],
      [3.5, 4.75],
    ],
  ],
  [
    "bars within one column",
    "1,5,a|b\n2,9,c|d\n7,1,a|b\n",
    undefined,
    [
      [1, 5, "a|b"],
      [2, 9, "c|d"],
      [7, 1, "a|b"],
    ],
  ],
  [
    "R's row names with gaps",
    '"h"\t"soil"\n"2"\t1.5\t"clay"\n"7"\t2.5\t"sand"\n"4"\t3.5\t"clay"\n',
    ["", "h", "soil"],
    [
      [2, 1.5, "clay"],
      [7, 2.5, "sand"],
      [4, 3.5, "clay"],
    ],
  ],
  ["names that come again", "a,a.1,a,a\n1,2,3,4\n", ["a", "a.1", "a.2", "a.3"], [[1, 2, 3, 4]]],
  [
    "the header of savetxt",
    "# Run of 3 May\n# a b\n1.0e+00 2.5e+00\n3.0e+00 4.0e+00\n",
    ["a", "b"],
    [
      [1, 2.5],
      [3, 4],
    ],
  ],
  [
    "the same with commas",
    "# a,b\n1,2.5\n3,4\n",
    ["a", "b"],
    [
      [1, 2.5],
      [3, 4],
    ],
  ],
  [
    "a comment above a header",
    "# first try\na b\n1 2.5\n3 4\n",
    ["a", "b"],
    [
      [1, 2.5],
      [3, 4],
    ],
  ],
  [
    "a column named #",
    "#,b\n1,2.5\n3,4\n",
    ["#", "b"],
    [
      [1, 2.5],
      [3, 4],
    ],
  ],
  [
    "a lone quote",
    'ok\t"well, no\nbad\tbuy now\nok\tlater\n',
    undefined,
    [
      ["ok", '"well, no'],
      ["bad", "buy now"],
      ["ok", "later"],
    ],
  ],
  [
    "single quotes",
    "'a','b'\n'yes, so','it''s'\n'no', ?\n",
    ["a", "b"],
    [
      ["yes, so", "it's"],
      ["no", "?"],
    ],
  ],
  [
    "apostrophes",
    "a,b\n1,'tis so\n2,the boys'\n3,'007\n",
    ["a", "b"],
    [
      [1, "'tis so"],
      [2, "the boys'"],
      [3, "'007"],
    ],
  ],
  [
    "backslashes before quotes",
    'a,b\n1,"say \\"hi\\", now"\n2,"no"\n',
    ["a", "b"],
    [
      [1, 'say "hi", now'],
      [2, "no"],
    ],
  ],
  [
    "dates with no separators, and clock times",
    "20210314T000000,13:45\n20210315T120000,1:30:00 PM\n",
    undefined,
    [
      ["20210314T000000", 13.75],
      ["20210315T120000", 13.5],
    ],
  ],
  [
    "pandas' JSON",
    '{"a":{"7":1.5,"2":2.5},"b":{"7":0,"2":1}}',
    ["a", "b"],
    [
      [1.5, 0],
      [2.5, 1],
    ],
  ],
  [
    "JSON rows by name",
    '{"ann":{"a":1,"b":"x"},"bo":{"a":2,"b":"y"}}',
    ["a", "b"],
    [
      [1, "x"],
      [2, "y"],
    ],
  ],
  [
    "ARFF",
    ARFF,
    ["stem length", "zone", "found", "note", "kind"],
    [
      [1.25, 3, "2024-02-01", "it's wet, 50%", "bog moss"],
      [Number.NaN, 1, "2024-04-03", "dry", "fern"],
      [7, 1, "2024-06-05", "a b", "bog moss"],
    ],
  ],
])("%s is read rightly", async ([, content, names, rows]) => {
  const table = await readTable(inPieces(Buffer.from(content), 5), {
    header: names ? undefined : false,
  });
  expect([namesOf(table), rowsOf(table)]).toEqual([names, rows]);
});

test.for([
  ["a,b,a\n1,2,3\n", {}, 'so it is called "a.1"'],
  ["a,b\n1,11.5%\n", {}, '"b" has percentages, which are read as fractions: "11.5%" is 0.115'],
  ["a,b\n1,11.5\n", { like: { percentages: ["b"] } }, "had percentages in training"],
  ["a;b\n1.180;0.5\n950;1.5\n", {}, 'Line 2, column "a": "1.180" is taken to have a fraction'],
  ["a;b\n1.180;0,5\n950;1,5\n", {}, '"1.180" is taken for thousands'],
  ["a,b\n'x','y'\n", {}, "without their single quotes"],
  ["a;b\n1;2\n", { delimiter: "," }, 'leaves one column, and ";" would give several'],
  ["a,b\n1,2\n", { sheet: 1 }, "no sheet to choose"],
  [ARFF, {}, "weights of rows, as on line 14"],
])("%j with %j gives a notice", async ([content, options, words]) => {
  expect((await readTable(content, options)).notices).toEqual([expect.stringContaining(words)]);
});

test.for([
  ['a,b\nx,1\n"y,2\nz,3', 'set the quote to "none"', { quote: "none" }, 3],
  [`${"1\t2\t3\n".repeat(300)}4\t\t5\t6\n`, 'set the delimiter to " "', { delimiter: " " }, 301],
])("a reading that fails names the option that works", async ([content, words, options, rows]) => {
  expect((await failureOf(() => readTable(content))).message).toContain(words);
  expect((await readTable(content, options)).rows).toBe(rows);
});

test.for([
  ["K1 L2\nK2 L1\n", { delimiter: " ", header: false }, "K1 L1\n", [["K1", "L1"]]],
  ["1,5;2\n", { header: false }, "1,234;2\n", [[1.234, 2]]],
  ["1,5;2\n", { header: false }, "1.234,2\n", [[1.234, 2]]],
  ["12/31/2024,1\n", { header: false }, "01/02/2024,1\n", [["2024-01-02", 1]]],
  [
    "12/31/2024,1\n",
    { header: false },
    "01/02/2024,1\n13/02/2024,1\n",
    [
      ["2024-02-01", 1],
      ["2024-02-13", 1],
    ],
  ],
  [
    Buffer.of(0xb3, 44, 49),
    { header: false, encoding: "windows-1250" },
    Buffer.of(0xb9, 44, 50),
    [["ą", 2]],
  ],
])(
  "the format of %j settles only what another file leaves open",
  async ([first, options, later, rows]) => {
    const { format } = await readTable(first, options);
    expect(rowsOf(await readTable(later, { like: format, header: false }))).toEqual(rows);
  },
);

test("a batch waits for the rows that show the order of its dates", async () => {
  const early = `01/02/2024,${"x".repeat(200)}\n`.repeat(6000);
  const firsts = [];
  for await (const batch of readTableBatches(`a,b\n${early}02/13/2024,y\n${early}${early}`))
    firsts.push(batch.columns[0].cells[0]);
  expect(firsts.length).toBeGreaterThan(1);
  expect(new Set(firsts)).toEqual(new Set(["2024-01-02"]));
});

test("a syllable that only Korean Windows has is decoded, or refused", async () => {
  const bytes = Buffer.concat([Buffer.from("a,b\n"), Buffer.of(0x8c, 0x63), Buffer.from(",1\n")]);
  const outcome = await readTable(bytes, { encoding: "euc-kr" }).then(
    rowsOf,
    (error) => error.message,
  );
  const isKnown = new TextDecoder("euc-kr").decode(Uint8Array.of(0x8c, 0x63)) === "똠";
  expect(outcome).toEqual(isKnown ? [["똠", 1]] : expect.stringMatching(/^Line 2: .*CP949/));
});

test.for([
  [ARFF.replace("dry,", ""), "Line 13: there are 5 attributes, but this row has 4"],
  [ARFF.replace("{0 7", "{9 7"), 'Line 14: "9" is not the position'],
  [ARFF.replace("string", "relational"), 'the type "relational"'],
  [ARFF.slice(0, ARFF.indexOf("@DATA")), "before its @data"],
])("broken ARFF is refused with its line", async ([content, words]) => {
  expect((await failureOf(() => readTable(content))).message).toContain(words);
});

test.for([
  ["ARFF", ARFF],
  ["blanks and single quotes", "# a b c\n1 'x y' 13:45\n2\t'z' 7:05\n3  'it''s' 0:00\n"],
  ["pandas' JSON", '{"a":{"7":1.5,"2":2.5},"b":{"7":"x","2":null}}'],
])("mutated %s gives a whole table or a typed error", async ([, content]) => {
  for (const bytes of mutations(content, "019,;.\t\"'\n {}:\\%@#?\xe9", 500)) {
    const outcome = await readTable(bytes).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("MaxMarginError");
    else expect(outcome.columns.filter(({ cells }) => cells.length !== outcome.rows)).toEqual([]);
  }
});

describe("a first column", () => {
  const { uniform } = draws(3);
  const shuffled = (values) =>
    values
      .map((value) => [uniform(), value])
      .sort((a, b) => a[0] - b[0])
      .map(([, value]) => value);
  const split = upTo(300).filter(() => uniform() < 0.25);

  async function kindOf(name, cells) {
    const records = cells.map((cell, row) => ({ [name]: cell, size: (row * 7) % 11 }));
    const model = await trainClassifier(
      records,
      cells.map((_, row) => 2 * row < cells.length),
    );
    const { columns, ignored } = model.data.encoding;
    expect(model.report.warnings.join().includes("left out")).toBe(ignored.length > 0);
    return columns.find((column) => column.name === name)?.kind ?? "left out";
  }

  test.for([
    ["counts with a gap", "column 1", upTo(40).filter((k) => k !== 12), "left out"],
    ["counts what a split has left", "row.names", split, "left out"],
    ["counts that, shuffled", "case", shuffled(split), "left out"],
    ["counts backwards", "case", upTo(40).reverse(), "left out"],
    ["starts to count again", "case", [...upTo(30), ...upTo(25)], "left out"],
    [
      "has codes that are mostly digits",
      "ticket",
      upTo(60, (k) => (k % 4 ? 31000 + 37 * (k % 47) : `PC ${k}`)),
      "left out",
    ],
    [
      "has a few such codes, again and again",
      "illness",
      upTo(60, (k) => ["250", "428", "V45"][k % 3]),
      "category",
    ],
    [
      "is a sorted measurement",
      "age",
      upTo(60, () => 20 + Math.floor(50 * uniform())).sort(),
      "number",
    ],
    [
      "is a measurement that never repeats",
      "income",
      upTo(60, () => Math.floor(1e5 * uniform())),
      "number",
    ],
    ["goes round a few doses", "dose", upTo(60, (k) => k % 5), "number"],
    ["counts years", "year", upTo(40, (k) => 1980 + k), "number"],
  ])("that %s is told apart", async ([, name, cells, kind]) => {
    expect(await kindOf(name, cells)).toBe(kind);
  });
});

test("ARFF's numbered categories stay categories", async () => {
  const table = takeLabels(await readTable(ARFF), "kind");
  const { columns } = (await trainClassifier(table, table.labels)).data.encoding;
  expect(columns.find(({ name }) => name === "zone").categories).toEqual(["1", "3"]);
});

describe("reviewTable", () => {
  const people = customers(1000);
  const rare = (row) => row % 20 === 0;

  async function review(records, label, more, options) {
    const table = takeLabels(
      await readTable(toCsv(records.map((record, row) => ({ ...record, ...more(record, row) })))),
      label,
    );
    return reviewTable(table, table.labels, options);
  }

  test.for([
    [
      "a number that is the label's cause",
      ({ Churn }, row) => ({ refund: (Churn === "Yes" ? 500 : 0) + (row % 97) }),
      '"refund" alone gives',
    ],
    [
      "a column that is filled in afterwards",
      ({ Churn }, row) => ({ reason: Churn === "Yes" && row % 50 ? `r${row % 5}` : "" }),
      '"reason" alone gives',
    ],
    [
      "flags of the causes of a rare class",
      (_, row) => ({ Churn: rare(row), heat: +(row % 40 === 0), wear: +(row % 40 === 20) }),
      'Together, the columns "heat", "wear"',
    ],
    [
      "categories that occur once",
      (_, row) => ({ street: row % 2 ? `s${row}` : "main" }),
      '"street" has 501 categories, of which 500 occur once',
    ],
    [
      "classes of a row or two",
      (_, row) => ({ Churn: `c${(row * 7919) % 600}` }),
      "600 classes, and 600 of them",
    ],
  ])("warns of %s", async ([, more, words]) => {
    expect(await review(people, "Churn", more)).toEqual([expect.stringContaining(words)]);
  });

  test("warns of a regression's label in another unit", async () => {
    const more = ({ price }) => ({ log: Math.log(price).toFixed(3) });
    expect(await review(houses(500), "price", more, { task: "regress" })).toEqual([
      expect.stringContaining('"log" alone'),
    ]);
  });

  test("is silent on honest tables, and on columns that training leaves out", async () => {
    const sorted = people.toSorted((a, b) => a.Churn.localeCompare(b.Churn));
    const more = ({ Churn }, row) => ({ id: row, copy: Churn, name: `n${row}` });
    expect(await review(sorted, "Churn", more, { columns: { copy: "ignore" } })).toEqual([]);
    expect(await review(houses(500), "price", () => ({}), { task: "regress" })).toEqual([]);
  });
});
