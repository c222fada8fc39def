import { rbf, trainClassifier, trainOneClass, trainRegressor } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";

const x = [
  [0, 1],
  [1, 0],
  [2, 2],
  [3, 1],
];
const y = [0, 0, 0, 1];
const withRows = (rows) => () => trainClassifier(rows, y);
const withOptions = (options) => () => trainClassifier(x, y, options);
const csr = { data: [1, 2, 3, 4], indices: [0, 1, 0, 1], indptr: [0, 1, 2, 3, 4], cols: 2 };

test.for([
  ["one class", () => trainClassifier(x, [1, 1, 1, 1]), "INVALID_DATA", "label 1"],
  ["no rows", () => trainClassifier([], []), "INVALID_DATA", "no rows"],
  ["ragged rows", withRows([[0, 1], [1], [2, 2], [3, 1]]), "INVALID_DATA", "Row 1 has 1 values"],
  ["NaN", withRows(x.with(2, [2, Number.NaN])), "INVALID_DATA", "Row 2, column 1 is NaN"],
  ["Infinity", withRows({ ...csr, data: [1, 2, Infinity, 4] }), "INVALID_DATA", "Row 2, column 0"],
  ["text for a number", withRows(x.with(0, ["1", 2])), "INVALID_DATA", 'column 0 is "1"'],
  [
    "a flat array of the wrong length",
    withRows({ data: [1], rows: 4, cols: 2 }),
    "INVALID_DATA",
    "need 8",
  ],
  [
    "an index past the width",
    withRows({ ...csr, cols: 1 }),
    "INVALID_DATA",
    "Row 1 has the index 1",
  ],
  ["no data at all", withRows(null), "INVALID_DATA", "null"],
  ["too few labels", () => trainClassifier(x, [0, 1]), "INVALID_DATA", "4 rows"],
  ["mixed labels", () => trainClassifier(x, [0, 1, "1", 0]), "INVALID_DATA", "row 2"],
  ["a missing target", () => trainRegressor(x, [0, 1, null, 0]), "INVALID_DATA", "row 2"],
  ["an infeasible nu", withOptions({ nu: 0.9 }), "INFEASIBLE", "at most 0.5"],
  ["nu above 1", () => trainOneClass(x, { nu: 2 }), "INVALID_OPTION", "nu"],
  ["C of 0", withOptions({ C: 0 }), "INVALID_OPTION", "C must be a number above 0"],
  ["a misspelt option", withOptions({ tolerence: 1 }), "INVALID_OPTION", 'mean "tolerance"'],
  [
    "gamma outside the kernel",
    withOptions({ gamma: 1 }),
    "INVALID_OPTION",
    "belongs to the kernel",
  ],
  ["a negative gamma", withOptions({ kernel: rbf({ gamma: -1 }) }), "INVALID_OPTION", "gamma"],
  [
    "a misspelt kernel option",
    withOptions({ kernel: "rbf:gama=1" }),
    "INVALID_OPTION",
    'mean "gamma"',
  ],
  ["a misspelt kernel", withOptions({ kernel: "rfb" }), "UNKNOWN_PLUGIN", 'mean "rbf"'],
  ["a kernel as the solver", withOptions({ solver: rbf() }), "INVALID_PLUGIN", "is a kernel"],
  ["a negative weight", withOptions({ sampleWeight: [1, -1, 1, 1] }), "INVALID_OPTION", "row 1"],
  ["a weight for no class", withOptions({ classWeight: { 7: 2 } }), "INVALID_OPTION", '"7"'],
  [
    "a kernel matrix that is not square",
    withOptions({ kernel: "precomputed" }),
    "INVALID_DATA",
    "square",
  ],
  [
    "nu with a squared loss",
    withOptions({ nu: 0.2, loss: "squared-hinge" }),
    "UNSUPPORTED",
    "nu-svc",
  ],
])("%s is refused before any work, with its cause", async ([, call, code, words]) => {
  const error = await failureOf(call);
  expect(error).toMatchObject({ name: "MaxMarginError", code });
  expect(error.message).toContain(words);
});

test("a kernel that overflows is an error and not a model", async () => {
  const rows = x.map((row) => row.map((value) => value * 1e60));
  const error = await failureOf(() =>
    trainClassifier(rows, y, { kernel: "polynomial:gamma=1,degree=9" }),
  );
  expect(error.code).toBe("NUMERICAL_FAILURE");
});
