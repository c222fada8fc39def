import { describeValue, MaxMarginError, throwIfAborted } from "../../base/errors.ts";
import type { Features, NumericFeatures } from "../../base/input.ts";
import { type Matrix, matrixOfRows, type Row, rowsOf } from "../../base/matrix.ts";
import { createRandom, type Random } from "../../base/random.ts";
import { norm } from "../../base/statistics.ts";
import { isTabular, type Tabular } from "../../base/table.ts";
import { COST } from "../../compute/costs.ts";
import { storeKernel } from "../../compute/kernels/stored.ts";
import { specOf, withSpec } from "../../compute/plugins/spec.ts";
import { atOnce, withBreaks } from "../../compute/work/pacer.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { Label, LinearFunction } from "../../contracts/model-data.ts";
import type { BackendPlugin, KernelPlugin } from "../../contracts/plugins.ts";
import { encodeRecords, fittedColumns, hasText, widthOf } from "../../features/encoding.ts";
import { nameFeatures, scaleFeatures } from "../../features/feature-map.ts";
import { withScaling } from "../../features/fit-features.ts";
import type { ModelParts } from "../../model/scorer.ts";
import { Tally } from "../plan/report.ts";
import { allClasses } from "./all-classes.ts";
import { Ensemble } from "./ensemble.ts";
import { type Arrival, checkRows, restoreArrivals, saveArrivals, toArrivals } from "./examples.ts";
import type {
  LearnerData,
  Preparation,
  RecordReading,
  SavedRecords,
  StreamShape,
} from "./learner-file.ts";
import type { MachineSetup, Machines } from "./machines.ts";
import { fitReading, recordsOf, withRecords } from "./records.ts";
import { sortLabels } from "./snapshot.ts";

/** The resolved plugins of a learner. */
export interface StreamSetup extends MachineSetup {
  readonly kernel: KernelPlugin;
  readonly backendPlugin: BackendPlugin;
  /** The setup to take in its place if the first records have text, as the user named no solver. */
  forText?(): Promise<StreamSetup>;
}

interface Running {
  readonly preparation: Preparation;
  readonly kernel: Kernel;
  readonly machines: Machines;
}

type Feeding = { sampleWeight?: ArrayLike<number>; signal?: AbortSignal };

// With a machine for each pair, each class brings many, so labels that are measurements must end early.
const MAX_CLASSES = { byPairs: 100, linear: 100_000 };
// Sums of products of longer rows, or of larger kernel values, would overflow in a machine.
const LARGEST_VALUE = 1e100;

/**
 * A fit that is fed in pieces. Its first rows wait, until they can decide the scaling and gamma.
 * Records wait before that, until they can decide how they are read.
 */
export class StreamFit {
  readonly random: Random;
  shape: StreamShape;
  #setup: StreamSetup;
  #rows: number;
  #records: SavedRecords | undefined;
  #reading: RecordReading | undefined;
  #waiting: Arrival[];
  #running: Running | undefined;
  #seconds = 0;

  /** `start` is a trained function for the classes of `saved`, which then has no machines yet. */
  constructor(setup: StreamSetup, saved?: LearnerData, start?: LinearFunction) {
    this.#setup = setup;
    this.random = createRandom(saved?.random ?? setup.settings.seed);
    this.shape = saved?.shape ?? { features: 0, labels: [] };
    this.#rows = saved?.rows ?? 0;
    this.#records = saved?.records;
    this.#reading = saved?.reading;
    this.#waiting = saved?.waiting ? restoreArrivals(saved.waiting) : [];
    this.#running = saved?.preparation && this.#open(saved.preparation, saved, start);
  }

  get rows(): number {
    return this.#rows + (this.#records?.cells.length ?? 0);
  }

  /** Learns all the rows, or refuses them all. Cancelling keeps those before it. */
  async learn(x: Features, y: ArrayLike<Label> | undefined, feeding: Feeding): Promise<void> {
    const given = this.#setup.settings.task === "one-class" ? undefined : (y ?? []);
    if (isTabular(x) && !this.#reading && !(await this.#gather(x, given, feeding))) return;
    await this.#learnFeatures(await this.#encode(x), given, feeding);
  }

  /** Lets records wait. If there are enough, it decides how to read them and returns true: these are then still to be learnt. */
  async #gather(
    x: Tabular,
    y: ArrayLike<Label> | undefined,
    { sampleWeight, signal }: Feeding,
  ): Promise<boolean> {
    const { retain } = this.#setup.settings;
    const records = withRecords(this.#records, x, { y, sampleWeight, most: retain });
    throwIfAborted(signal);
    if (records.cells.length === 0) return false;
    // A copy takes them first, so that a bad row changes nothing.
    const trial = new StreamFit(this.#setup, this.save());
    await trial.#settle(records);
    trial.#admit(await trial.#encode(x), y, sampleWeight);
    if (records.cells.length < retain) this.#records = records;
    else await this.#settle(records);
    return this.#reading !== undefined;
  }

  /** Decides from a sample how records are read, and takes in those that wait. */
  async #settle(sample: SavedRecords): Promise<void> {
    if (this.shape.features > 0)
      throw new MaxMarginError(
        "INVALID_DATA",
        "These rows are records or texts, but earlier ones were numbers.",
      );
    const { encoding, notices } = fitReading(sample, this.#setup.settings);
    const forText = hasText(encoding) ? await this.#setup.forText?.() : undefined;
    const chosen = forText
      ? [
          `There is text, so the learner takes the solver "${forText.settings.solver.name}". Name a solver for another.`,
        ]
      : [];
    const waiting = this.#records;
    this.#setup = forText ?? this.#setup;
    this.#reading = { encoding, notices: [...notices, ...chosen] };
    this.#records = undefined;
    this.shape = { ...this.shape, features: widthOf(fittedColumns(encoding)) };
    if (waiting)
      await this.#learnFeatures(await this.#encode(recordsOf(waiting)), waiting.labels, {
        sampleWeight: waiting.weights,
      });
  }

  async #encode(x: Features): Promise<NumericFeatures> {
    if (isTabular(x)) {
      const encoding = this.#reading?.encoding;
      return encoding
        ? { features: await withBreaks(encodeRecords(encoding, x), this.#setup.pacer) }
        : [];
    }
    if (Array.isArray(x) && x.length === 0) return x;
    if (this.#records)
      throw new MaxMarginError(
        "INVALID_DATA",
        "These rows are numbers, but earlier ones were records or texts.",
      );
    if (this.#setup.settings.columns && !this.#reading)
      throw new MaxMarginError(
        "INVALID_OPTION",
        "Option columns applies to records and tables, but these rows are numbers with no names.",
      );
    return x;
  }

  /** Checks rows with their labels, and changes nothing. */
  #admit(
    x: NumericFeatures,
    y: ArrayLike<Label> | undefined,
    sampleWeight: Feeding["sampleWeight"],
  ): ReturnType<typeof toArrivals> & { shape: StreamShape } {
    const { matrix, shape } = this.#check(x);
    const most = this.#setup.method.startLinear ? MAX_CLASSES.linear : MAX_CLASSES.byPairs;
    return {
      ...toArrivals(matrix, y ?? new Uint8Array(matrix.rows), sampleWeight, shape.labels, most),
      shape,
    };
  }

  async #learnFeatures(
    x: NumericFeatures,
    y: ArrayLike<Label> | undefined,
    { sampleWeight, signal }: Feeding,
  ): Promise<void> {
    const startedAt = performance.now();
    const { settings, pacer } = this.#setup;
    const { arrivals, labels, shape } = this.#admit(x, y, sampleWeight);
    throwIfAborted(signal);
    if (arrivals.length > 0) this.shape = shape;
    for (const arrival of arrivals) {
      throwIfAborted(signal);
      if (arrival.code === this.shape.labels.length) {
        this.shape = { ...shape, labels: labels.slice(0, arrival.code + 1) };
      }
      this.#rows++;
      if (this.#running) await this.#feed(this.#running, arrival);
      else if (this.#waiting.push(arrival) >= settings.retain) await this.#start();
      await pacer.pace(COST.step);
    }
    this.#seconds += (performance.now() - startedAt) / 1000;
  }

  /** Checks unlabelled rows. If the learner is still waiting, these decide the scaling and gamma. */
  async survey(x: Features): Promise<{ matrix: Matrix; confidence(row: Row): number }> {
    if (isTabular(x) && !this.#reading) {
      const sample = withRecords(this.#records, x, { y: undefined, most: Infinity });
      if (sample.cells.length > 0) await this.#settle(sample);
    }
    const { matrix, shape } = this.#check(await this.#encode(x));
    if (!this.#running && matrix.rows > 0) {
      this.shape = shape;
      await this.#start({ ...matrix, cols: shape.features });
    }
    const running = this.#running;
    const confidence = (row: Row): number =>
      running?.machines.confidence(this.#scale(running, row)) ?? 0;
    return { matrix, confidence };
  }

  /** The model of the rows so far. While rows wait, a copy of the learner takes them. */
  async parts(): Promise<ModelParts> {
    if (this.#records) {
      const copy = new StreamFit(this.#setup, this.save());
      await copy.#settle(this.#records);
      return copy.parts();
    }
    const startedAt = performance.now();
    const { settings, backend, backendPlugin } = this.#setup;
    const { task, objective } = settings;
    const { labels, features, firstIndex } = this.shape;
    if (labels.length < (task === "classify" ? 2 : 1)) {
      const seen = labels.length === 0 ? "no rows" : `only the label ${describeValue(labels[0])}`;
      throw new MaxMarginError(
        "INVALID_DATA",
        `There is no model yet: the learner has seen ${seen}.`,
      );
    }
    const { preparation, kernel, machines } =
      this.#running ?? (await new StreamFit(this.#setup, this.save()).#start());
    const {
      function: decision,
      multiclass,
      solutions,
    } = await machines.snapshot(this.shape, kernel);
    const tally = new Tally([...(this.#reading?.notices ?? []), ...machines.ledger.warnings]);
    for (const [i, solution] of solutions.entries()) {
      const kernelEvaluations = i === 0 ? machines.ledger.kernelEvaluations : 0;
      tally.add({ ...solution, backend: backend.name, kernelEvaluations, warnings: [] });
    }
    const report = tally.report({
      objective,
      solver: settings.solver.name,
      function: decision,
      seconds: this.#seconds + (performance.now() - startedAt) / 1000,
    });
    const classes = task === "classify" ? sortLabels(labels) : [];
    return {
      data: {
        task,
        classes,
        multiclass,
        features,
        firstIndex,
        encoding: this.#reading?.encoding,
        ...preparation,
        ...storeKernel(withSpec(this.#setup.kernel, preparation.kernel), kernel),
        function: decision,
        report,
      },
      kernel,
      predictor: await backendPlugin.predictor(backendPlugin.settings),
    };
  }

  save(): LearnerData {
    const { shape } = this;
    const common = {
      settings: this.#setup.settings,
      shape,
      rows: this.#rows,
      random: this.random.state(),
      records: this.#records,
      reading: this.#reading,
    };
    if (!this.#running) return { ...common, waiting: saveArrivals(this.#waiting, shape.features) };
    const { preparation, machines } = this.#running;
    return {
      ...common,
      preparation,
      ...machines.save(shape.features, common.reading !== undefined),
    };
  }

  #check(x: NumericFeatures): { matrix: Matrix; shape: StreamShape } {
    const checked = checkRows(this.shape, x);
    if (this.#reading && checked.shape.features > this.shape.features)
      throw new MaxMarginError(
        "INVALID_DATA",
        `The rows have ${checked.shape.features} features, but records become ${this.shape.features}.`,
      );
    const { method, settings } = this.#setup;
    if (checked.shape.features > (method.maxFeatures ?? Infinity)) {
      throw new MaxMarginError(
        "TOO_LARGE",
        `The rows have ${checked.shape.features} features, and the solver "${settings.solver.name}" takes at most ${method.maxFeatures}.`,
      );
    }
    const running = this.#running;
    const tooLong = rowsOf(checked.matrix).findIndex((row) => {
      const square = norm((running ? this.#scale(running, row) : row).values) ** 2;
      const own = running?.kernel.measure === "dot" ? running.kernel.value(square) : 0;
      return !(square + Math.abs(own) < LARGEST_VALUE);
    });
    if (tooLong < 0) return checked;
    throw new MaxMarginError(
      "INVALID_DATA",
      `Row ${tooLong} has values so large that the kernel overflows. Scale it or drop it.`,
    );
  }

  #open(preparation: Preparation, saved?: LearnerData, start?: LinearFunction): Running {
    const kernel = this.#setup.kernel.create(
      withSpec(this.#setup.kernel, preparation.kernel).settings,
    );
    const problem = { ...this.#setup.settings.objective, kernel };
    const machines =
      allClasses(this.#setup, problem, this.random, { saved: saved?.linear, start }) ??
      new Ensemble(this.#setup, problem, this.random, saved?.ensemble);
    return { preparation, kernel, machines };
  }

  async #start(pool?: Matrix): Promise<Running> {
    const { settings, kernel } = this.#setup;
    const waiting = saveArrivals(this.#waiting, Math.max(this.shape.features, 1));
    const sample = pool ?? waiting.rows;
    const weights = pool ? new Float64Array(pool.rows).fill(1) : waiting.weights;
    const encoding = this.#reading?.encoding;
    const raw = { map: { features: sample.cols, encoding }, matrix: sample, weights, notices: [] };
    const method = settings.scale || (encoding && !settings.keepsUnits && "standard");
    const { map, matrix: scaled } = atOnce(withScaling(raw, method));
    const adapted =
      kernel.adapt?.(kernel.settings, scaled, weights, nameFeatures(map)) ?? kernel.settings;
    const running = this.#open({
      kernel: specOf({ ...kernel, settings: adapted }),
      scaling: map.scaling,
    });
    await running.machines.widen(this.shape.labels.length);
    for (const arrival of this.#waiting) await this.#feed(running, arrival);
    this.#waiting = [];
    this.#running = running;
    return running;
  }

  #feed(running: Running, arrival: Arrival): Promise<void> {
    return running.machines.learn({ ...arrival, row: this.#scale(running, arrival.row) });
  }

  #scale({ preparation }: Running, row: Row): Row {
    if (!preparation.scaling?.columns.length) return row;
    return rowsOf(atOnce(scaleFeatures(preparation, matrixOfRows([row], this.shape.features))))[0];
  }
}
