import { corrupt, isRecord, readArchive, writeArchive } from "../../base/archive.ts";
import { isFiniteArray, isTextList } from "../../base/array-checks.ts";
import type { Matrix } from "../../base/matrix.ts";
import { isSpec } from "../../compute/plugins/spec.ts";
import type { MachineState } from "../../contracts/machine.ts";
import type { Encoding, Label, Scaling } from "../../contracts/model-data.ts";
import type { ScalingMethod, Spec } from "../../contracts/options.ts";
import type { TrainOptions } from "../../contracts/plugins.ts";
import type { Objective } from "../../contracts/problem.ts";
import { isLabel } from "../../features/labels.ts";
import { expectFeatureMap, isMatrix } from "../../model/validate.ts";
import type { SavedState } from "./row-pool.ts";

/** A file has the lowest version whose readers would read it, and its machines' states, rightly. */
const LEARNER_FORMAT = { name: "maxmargin-learner", version: 2 };

/** What the user chose. It never changes. */
export interface LearnerSettings {
  readonly task: "classify" | "one-class";
  readonly objective: Objective;
  readonly solver: Spec;
  readonly kernel: Spec;
  /** As in a model. It needs version 2. */
  readonly hasOwnKernel?: true;
  /** Set if the kernel is one of `extraKernels`, and not a plugin of that name. It needs version 2. */
  readonly hasExtraKernel?: true;
  readonly scale: ScalingMethod | false;
  readonly tolerance: number;
  readonly seed: number;
  readonly retain: number;
  /** The user's choices for the columns of records. */
  readonly columns?: TrainOptions["columns"];
  /** Set if the numbers of records are to stay as they are, which by default they do not. */
  readonly keepsUnits?: true;
  /** Set while the solver is only the default, and may give way to that for text. */
  readonly isSolverOpen?: true;
}

/** Records as plain data, with their labels and weights. */
export interface SavedRecords {
  readonly names: readonly string[];
  /** For each row, a cell for each name. */
  readonly cells: readonly (readonly unknown[])[];
  readonly labels: readonly Label[];
  readonly weights: readonly number[];
  /** The name of the label's column, and the kinds that the rows' form implies. */
  readonly label?: string;
  readonly columns?: TrainOptions["columns"];
}

/** How records become features, with what the user should know about that. */
export interface RecordReading {
  readonly encoding: Encoding;
  readonly notices: readonly string[];
}

/** Rows, each with the position of its class in the order of arrival, and its weight. */
export interface SavedRows {
  readonly rows: Matrix;
  readonly codes: Float64Array;
  readonly weights: Float64Array;
}

/** What the first rows decide. */
export interface Preparation {
  /** The kernel, with every option a fixed value. */
  readonly kernel: Spec;
  readonly scaling?: Scaling;
}

/** The machines of a learner, one for each pair of classes: (0, 1), (0, 2), (1, 2), (0, 3), ... */
export interface SavedEnsemble {
  readonly machines: readonly {
    readonly random: number;
    /** How many rows of its earlier class the machine has missed and not yet made up. */
    readonly owed: number;
    readonly state: SavedState;
  }[];
  /** The rows that the machines' states name. It needs version 2. */
  readonly pool?: Matrix;
  /** A sample of each class, for the machines of classes that are still to come. */
  readonly sample: SavedRows;
  /** How many rows each class has had. */
  readonly seen: readonly number[];
  readonly warnings: readonly string[];
}

/** What the rows so far have in common. */
export interface StreamShape {
  readonly features: number;
  readonly firstIndex?: 0 | 1;
  /** The labels, in the order of their arrival. */
  readonly labels: readonly Label[];
}

/** All that a learner is. A learner's file holds exactly this. */
export interface LearnerData {
  readonly settings: LearnerSettings;
  readonly shape: StreamShape;
  readonly rows: number;
  readonly random: number;
  /** The first rows, until there are enough to decide the preparation. */
  readonly waiting?: SavedRows;
  readonly preparation?: Preparation;
  readonly ensemble?: SavedEnsemble;
  /** In place of `ensemble`, the one machine for all classes. This and the next two need version 2. */
  readonly linear?: MachineState;
  /** The first records, until there are enough to decide how to read them. */
  readonly records?: SavedRecords;
  readonly reading?: RecordReading;
}

export function encodeLearner(data: LearnerData): Uint8Array<ArrayBuffer> {
  const { settings, linear, records, reading } = data;
  const isNew =
    settings.hasOwnKernel ||
    settings.hasExtraKernel ||
    settings.columns ||
    linear ||
    records ||
    reading;
  return writeArchive({ ...LEARNER_FORMAT, version: isNew ? 2 : 1 }, data);
}

export function decodeLearner(bytes: Uint8Array | ArrayBuffer): LearnerData {
  const { tree } = readArchive(LEARNER_FORMAT, bytes);
  checkLearnerData(tree);
  return tree;
}

function expect(part: string, condition: unknown): asserts condition {
  if (!condition) throw corrupt(`does not hold a valid learner: see its ${part}`);
}

function isAnyMatrix(value: unknown): value is Matrix {
  return isRecord(value) && isMatrix(value, Number(value.cols));
}

function checkLearnerData(data: unknown): asserts data is LearnerData {
  expect("content", isRecord(data) && isRecord(data.settings) && isRecord(data.shape));
  const { settings, shape, waiting, preparation, ensemble, linear, records, reading } = data;
  expect("task", settings.task === "classify" || settings.task === "one-class");
  expect(
    "settings",
    isRecord(settings.objective) && isSpec(settings.solver) && isSpec(settings.kernel),
  );
  const { tolerance, seed, retain } = settings;
  expect("settings", [tolerance, seed, retain, data.rows, data.random].every(Number.isFinite));
  const { labels, features } = shape;
  expect("labels", Array.isArray(labels) && labels.every(isLabel));
  expect("features", typeof features === "number" && Number.isInteger(features));
  if (records !== undefined) checkRecords(records);
  if (reading !== undefined) {
    expect("columns", isRecord(reading) && isTextList(reading.notices) && reading.encoding);
    expectFeatureMap({ features, encoding: reading.encoding });
  }
  if (preparation === undefined) {
    checkRows(waiting, labels.length);
    return;
  }
  expect("kernel", isRecord(preparation) && isSpec(preparation.kernel));
  expectFeatureMap({ features, scaling: preparation.scaling });
  if (linear !== undefined) {
    checkMachine({ state: linear, owed: 0 });
    return;
  }
  expect("machines", isRecord(ensemble) && Array.isArray(ensemble.machines));
  expect("classes", Array.isArray(ensemble.seen) && ensemble.seen.length === labels.length);
  expect("warnings", Array.isArray(ensemble.warnings));
  const pairs = (labels.length * (labels.length - 1)) / 2;
  expect("machines", ensemble.machines.length === (settings.task === "classify" ? pairs : 1));
  checkRows(ensemble.sample, labels.length);
  const { pool } = ensemble;
  expect("rows", pool === undefined || isAnyMatrix(pool));
  for (const machine of ensemble.machines) checkMachine(machine, pool?.rows);
}

function checkRecords(records: unknown): void {
  expect("records", isRecord(records) && isTextList(records.names) && Array.isArray(records.cells));
  const { cells, labels, weights } = records;
  const areLists = [labels, weights].every(
    (list) => Array.isArray(list) && list.length === cells.length,
  );
  expect("records", areLists && cells.every(Array.isArray));
}

function checkRows(saved: unknown, classes: number): void {
  expect("rows", isRecord(saved) && isAnyMatrix(saved.rows));
  const { codes, weights, rows } = saved;
  expect("rows", isFiniteArray(codes, rows.rows) && isFiniteArray(weights, rows.rows));
  expect(
    "rows",
    codes.every((code) => Number.isInteger(code) && code >= 0 && code < classes),
  );
}

function checkMachine(machine: unknown, pooledRows = 0): void {
  expect(
    "machines",
    isRecord(machine) && isRecord(machine.state) && Number.isInteger(machine.owed),
  );
  const { matrices, arrays, numbers, pooled = {} } = machine.state;
  const holds = (group: unknown, fits: (value: unknown) => boolean): boolean =>
    isRecord(group) && Object.values(group).every(fits);
  expect("machines", holds(matrices, isAnyMatrix));
  const isPooled = (at: number): boolean => at >= 0 && at < pooledRows;
  expect(
    "machines",
    holds(pooled, (list) => list instanceof Int32Array && list.every(isPooled)),
  );
  expect(
    "machines",
    holds(arrays, (value) => value instanceof Float64Array),
  );
  expect(
    "machines",
    holds(numbers, (value) => typeof value === "number"),
  );
}
