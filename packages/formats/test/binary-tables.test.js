import { gzipSync } from "node:zlib";
import { readTable, readTableBatches, takeLabels, trainClassifier } from "@maxmargin/sdk";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";
import { maxmargin, runRecentPython, sharedFolder } from "../../../testing/programs.js";
import { unpackLz4Frame } from "../src/packed/lz4-frame.ts";
import { inPieces, mutations } from "./bytes.js";

const files = sharedFolder(async (context, folder) => {
  const script = new URL("pandas-files.py", import.meta.url);
  runRecentPython(context, ["pandas", "pyarrow", "openpyxl"], script, folder);
});

async function modelOf(source) {
  const table = takeLabels(await readTable(source), "kind");
  return trainClassifier(table, table.labels);
}

function cellsOf({ columns }) {
  return Object.fromEntries(columns.map(({ name, cells }) => [name, Array.from(cells)]));
}

const PARQUET = ["snappy", "gzip", "brotli", "zstd", "lz4", "None"].map(
  (codec) => `${codec}.parquet`,
);
const ARROW = ["lz4.feather", "zstd.feather", "uncompressed.feather", "table.arrows"];

test.for([
  ...PARQUET,
  ...ARROW,
  "table.xlsx",
  "table.npy",
  "table.npz",
  "table.json",
  "index.json",
])("%s trains the model of its CSV, byte for byte", async (name, context) => {
  const { read } = await files(context);
  const expected = await modelOf(read("table.csv"));
  expect(expected.data.encoding.columns.map(({ kind }) => kind).join()).toBe(
    "number,number,category,category,date,date,number",
  );
  const model = await modelOf(inPieces(gzipSync(read(name)), 999));
  expect(model.data.encoding).toEqual(expected.data.encoding);
  expect(model.toBytes()).toEqual(expected.toBytes());
});

test.for(["parquet", "feather", "xlsx"])(
  "the index in split.%s is left out, as in CSV",
  async (format, context) => {
    const { read } = await files(context);
    const model = await modelOf(read(`split.${format}`));
    expect(model.data.encoding.ignored).toEqual([""]);
    expect(model.toBytes()).toEqual((await modelOf(read("split.csv"))).toBytes());
  },
);

test("pandas' JSON keeps the order of shuffled rows", async (context) => {
  const { read } = await files(context);
  const [json, csv] = await Promise.all(
    ["json", "csv"].map((each) => readTable(read(`split.${each}`))),
  );
  expect(cellsOf(json).weight).toEqual(cellsOf(csv).weight);
});

test("a workbook gives its first sheet with a table, or the one that is chosen or remembered", async (context) => {
  const book = (await files(context)).read("sheets.xlsx");
  const first = await readTable(book);
  expect(first).toMatchObject({ rows: 30, format: { sheet: "March" } });
  expect(first.notices[0]).toContain('"March" is read, of "Cover", "March", "R&D"');
  for (const options of [{ sheet: "r&d" }, { sheet: 3 }, { like: { sheet: "R&D" } }]) {
    const table = await readTable(book, options);
    expect([table.rows, table.lines[0], table.columns[0].name]).toEqual([80, 4, "weight"]);
  }
  expect(await failureOf(() => readTable(book, { sheet: "May" }))).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining('has "Cover", "March"'),
  });
  expect((await failureOf(() => readTable(book, { sheet: "Stray" }))).code).toBe("TOO_LARGE");
});

test("the command trains on a sheet, and predicts that sheet and Parquet alike", async (context) => {
  const { folder: cwd, read } = await files(context);
  const run = (line) => maxmargin(line.split(" "), { cwd });
  const model = await modelOf(read("table.csv"));
  const expected = `${model.predict(await readTable(read("table.csv"))).join("\n")}\n`;
  expect(run("train sheets.xlsx --sheet R&D -o m").status).toBe(0);
  for (const name of ["sheets.xlsx", "zstd.parquet"])
    expect(run(`predict m ${name}`).stdout).toBe(expected);
});

test.for(["f8", "big-endian", "half", "fortran"])(
  "the further axes of %s.npy are laid side by side",
  async (name, context) => {
    const table = await readTable((await files(context)).read(`${name}.npy`));
    const columns = Array.from({ length: 12 }, (_, k) => [`column ${k + 1}`, [k / 4, 3 + k / 4]]);
    expect([table.header, cellsOf(table)]).toEqual([false, Object.fromEntries(columns)]);
  },
);

test.for([
  ["xy.npz", {}, ["column 1", "column 2", "column 3", "y"], 4],
  ["named.npz", {}, ["a", "b", "c", "target"], 4],
  ["parts.npz", { sheet: "test" }, ["column 1", "column 2", "column 3", "y_test"], 2],
  ["parts.npz", { sheet: "y_train,x_train" }, ["column 1", "column 2", "column 3", "y_train"], 4],
])("%s with %j has the columns %j", async ([name, options, names, rows], context) => {
  const cells = cellsOf(await readTable((await files(context)).read(name), options));
  expect(Object.keys(cells)).toEqual(names);
  expect(cells[names[1]]).toEqual([1, 4, 7, 10].slice(0, rows));
  expect(cells[names[3]]).toEqual([-1, 1, 2 ** 40 + 1, 1].slice(0, rows));
});

test.for(["parquet", "feather"])(
  "lists, decimals and days come through %s",
  async (format, context) => {
    expect(cellsOf(await readTable((await files(context)).read(`lists.${format}`)))).toEqual({
      at: [[0.5, 1], Number.NaN, [2, 3]],
      price: [1.25, Number.NaN, -3.5],
      day: ["2024-02-29", Number.NaN, "1969-01-01"],
      tags: [["a"], [], ["a", "b"]],
    });
  },
);

test("LZ4 blocks that refer to each other give every row, in batches too", async (context) => {
  const cells = [];
  for await (const batch of readTableBatches((await files(context)).read("long.feather")))
    cells.push(cellsOf(batch).k);
  expect(cells.flat()).toEqual(Array.from({ length: 60_000 }, (_, row) => row % 977));
});

test.for([
  ["objects.npy", "UNSUPPORTED", "Python objects"],
  ["parts.npz", "INVALID_DATA", '"x_test" has 2'],
])("%s is refused", async ([name, code, words], context) => {
  const bytes = (await files(context)).read(name);
  expect(await failureOf(() => readTable(bytes))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

/** A ZIP archive whose first file claims to unpack to nearly 4 GiB. */
function bloated(name) {
  const bytes = Buffer.from(zipSync({ [name]: new Uint8Array(99) }, { level: 0 }));
  bytes.writeUInt32LE(0xfffffff0, bytes.indexOf("PK\x01\x02") + 24);
  return bytes;
}

test("stated sizes are refused before anything is unpacked", async (context) => {
  const { read } = await files(context);
  const npy = Buffer.from(
    read("f8.npy").toString("latin1").replace("(2, 3, 4), }     ", "(2, 300000, 4), }"),
    "latin1",
  );
  const feather = Buffer.from(read("long.feather"));
  feather.writeBigInt64LE(2n ** 40n, feather.indexOf("\x04\x22\x4d\x18", 0, "latin1") - 8);
  for (const bytes of [bloated("xl/workbook.xml"), bloated("x.npy"), npy, feather])
    expect(await failureOf(() => readTable(bytes))).toMatchObject({ code: "TOO_LARGE" });
});

test.for(["snappy.parquet", "lz4.feather", "table.xlsx", "table.npy", "table.npz"])(
  "%s, cut short, is a typed error",
  async (name, context) => {
    const bytes = (await files(context)).read(name);
    for (const share of [0.01, 0.5, 0.99]) {
      const error = await failureOf(() => readTable(bytes.subarray(0, share * bytes.length)));
      expect(error, `${share}`).toMatchObject({ name: "MaxMarginError", code: "INVALID_DATA" });
    }
  },
);

test.for(["f8.npy", "table.npy", "named.npz"])(
  "%s, mutated, gives a whole table or a typed error",
  async (name, context) => {
    const bytes = (await files(context)).read(name);
    const alphabet = name.endsWith("npy") ? "019(),'<>UfiO[] \0\xff" : undefined;
    // The values of a long array would take nearly all of the edits.
    const [head, rest] = [bytes.subarray(0, 900), bytes.subarray(900)];
    for (const changed of mutations(head, alphabet, 300)) {
      const outcome = await readTable(Buffer.concat([changed, rest])).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("MaxMarginError");
      else expect(outcome.columns.filter(({ cells }) => cells.length !== outcome.rows)).toEqual([]);
      // Only a library's own failure may be passed on as damage.
      if (alphabet) expect(outcome.cause, outcome.cause?.stack).toBeUndefined();
    }
  },
);

test.for(["table.arrows", "lz4.feather", "None.parquet"])(
  "%s with any byte of its description made large ends with a table or a typed error",
  async (name, context) => {
    const bytes = (await files(context)).read(name);
    // The last byte of a length of 32 bits. A stream is described at its start, and a file at its end.
    const first =
      name === "table.arrows" ? bytes.indexOf("pandas_version") & ~3 : (bytes.length - 800) & ~3;
    for (let at = first + 3; at < first + 800; at += 4) {
      const outcome = await readTable(Uint8Array.from(bytes).fill(0x7f, at, at + 1)).catch(
        (error) => error,
      );
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("MaxMarginError");
      else expect(outcome.columns.filter(({ cells }) => cells.length !== outcome.rows)).toEqual([]);
    }
  },
);

test("a mutated LZ4 frame gives its length, or a typed error", async () => {
  const frame = Buffer.from(
    "04224d18404000" + "0b000000" + "3f616263030002307879" + "7a00000000",
    "hex",
  );
  expect(Buffer.from(unpackLz4Frame(frame, 27)).toString()).toBe(`${"abc".repeat(8)}xyz`);
  for (const bytes of mutations(frame, undefined, 1000)) {
    const outcome = await (async () => unpackLz4Frame(bytes, 27))().catch((error) => error);
    expect(outcome instanceof Error ? outcome.name : outcome.length).toBeOneOf([
      "MaxMarginError",
      27,
    ]);
  }
});
