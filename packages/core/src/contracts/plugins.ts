// The five kinds of plugin, the registry that holds them, and the options and jobs that name them.
// These types refer to each other in a circle, so they share a file.

import type { Matrix } from "../base/matrix.ts";
import type { Random } from "../base/random.ts";
import type { Backend, BackendCapabilities, BackendRequest, Crew, Predictor } from "./backend.ts";
import type { Communicator } from "./communicator.ts";
import type { Aim } from "./decisions.ts";
import type { FitSpecs, JobRunner } from "./executor.ts";
import type { Kernel, KernelCapabilities, Precision } from "./kernel.ts";
import type { KernelMatrix } from "./kernel-matrix.ts";
import type { LinearMachine, MachineProblem, MachineState, OnlineMachine } from "./machine.ts";
import type { Model } from "./model.ts";
import type { Label, ModelData, Multiclass } from "./model-data.ts";
import type {
  Choice,
  ColumnChoice,
  Progress,
  ScalingMethod,
  Spec,
  ValueSchema,
} from "./options.ts";
import type { PolicySetup, Selector } from "./policy.ts";
import type { BiasMode, Loss, Problem, Solution } from "./problem.ts";
import type { SolverCapabilities, SolverStatus } from "./solver.ts";
import type { Candidate, Trial } from "./strategy.ts";
import type { Workspace } from "./workspace.ts";

/** The plugin type of each kind. */
export interface PluginsByKind {
  /** Measures the likeness of two rows. */
  kernel: KernelPlugin;
  /** Picks the variables that a solver works on next. */
  policy: PolicyPlugin;
  /** Solves one training problem. */
  solver: SolverPlugin;
  /** Does the arithmetic. */
  backend: BackendPlugin;
  /** Decides which options `tune` tries. */
  strategy: StrategyPlugin;
}

/** The kinds of plugin. */
export type PluginKind = keyof PluginsByKind;

/** A plugin of any kind. */
export type Plugin = PluginsByKind[PluginKind];

/** One option of a plugin, as JSON Schema. */
export interface OptionSchema extends ValueSchema {
  /** What the option does, in words fit for a form. */
  readonly description: string;
  /** The value when none is given. Without one, the option stays `undefined`. */
  readonly default?: string | number | boolean;
  /** Marks an option that is itself a plugin, given as a plugin, a spec or a name. */
  readonly "x-plugin"?: PluginKind;
  /** The capabilities that such a plugin must have, such as `{ picks: "pair" }`. */
  readonly "x-capabilities"?: Readonly<Record<string, string | boolean>>;
}

/** The JSON Schema of an array. */
export interface ArraySchema {
  /** Tells it from the schema of a single value. */
  readonly type: "array";
  /** The schema of every item. */
  readonly items: ArraySchema | Omit<OptionSchema, "description" | "default">;
  /** The fewest items allowed. */
  readonly minItems?: number;
  /** The most items allowed. */
  readonly maxItems?: number;
}

/** An option of a plugin that is an array. */
export interface ArrayOptionSchema extends ArraySchema {
  /** What the option does, in words fit for a form. */
  readonly description: string;
  /** The value when none is given. Without one, the option stays `undefined`. */
  readonly default?: readonly unknown[];
}

/** A schema for each option. */
export type OptionSchemas<Options> = {
  readonly [Name in keyof Options]-?:
    | OptionSchema
    | (NonNullable<Options[Name]> extends readonly unknown[] ? ArrayOptionSchema : never);
};

/** What the author of any plugin writes. */
export interface PluginDefinition<Options> {
  /** Lower-case words joined by hyphens; unique among plugins of one kind. */
  readonly name: string;
  /** One sentence, fit for a menu. */
  readonly description: string;
  /**
   * The version of the contracts that it is written for. A published plugin states it; the default
   * is the version of whichever maxmargin is installed.
   */
  readonly contract?: number;
  /** A schema for each option. */
  readonly options: OptionSchemas<Options>;
  /** Plugins that this one's options can name even when the registry lacks them. */
  readonly companions?: readonly (() => Plugin)[];
}

/** What turns a definition into a plugin. */
export interface PluginIdentity<Kind extends PluginKind> {
  /** Which contract the plugin fulfils. */
  readonly kind: Kind;
  /** The version of the contracts that it was written for. */
  readonly contract: number;
  /** The chosen options. In a resolved plugin they are checked and complete. */
  readonly settings: object;
}

/** The features that a column of records becomes. */
export interface NamedFeatures {
  /** The column's name. */
  readonly name: string;
  /** Its first feature, counted from 0. */
  readonly first: number;
  /** How many features it has. */
  readonly count: number;
}

/** The usual size of each measure among the training rows, after any scaling. */
export interface TypicalMeasures {
  /** The mean dot product of a row with itself. */
  readonly dot: number;
  /** The median squared distance of two different rows. */
  readonly squaredDistance: number;
  /** Their median Manhattan distance. */
  readonly manhattanDistance: number;
}

/** The values that `tune` tries for some options of a kernel. `gamma` may be `"auto"`, as in a space. */
export type KernelRanges = Readonly<
  Record<string, "auto" | readonly (number | string | boolean)[]>
>;

/** What the author of a kernel writes. */
export interface KernelDefinition<Options> extends PluginDefinition<Options> {
  /** Default: positive definite. */
  readonly capabilities?: KernelCapabilities;
  /** What `tune` searches, for each of these options that the user has not set. */
  readonly ranges?: KernelRanges | ((typical: TypicalMeasures) => KernelRanges);
  /**
   * Replaces options that depend on the training rows by numbers, which the model then stores. A fit
   * on records also says which features each column has become.
   */
  adapt?(
    options: Options,
    data: Matrix,
    weights: Float64Array,
    columns?: readonly NamedFeatures[],
  ): Options;
  /** Makes the kernel from adapted options. */
  create(options: Options): Kernel;
}

/** What the author of a formula kernel writes. */
export interface FormulaKernelDefinition<Options>
  extends Omit<KernelDefinition<Options>, "create"> {
  /**
   * The kernel's value, such as `"exp(-gamma * squaredDistance)"`, or a function that gives that text.
   *
   * It can name the numeric options, `normX`, `normZ`, `squaredNormX` and `squaredNormZ`, and one of:
   * `dot`, `distance` and `squaredDistance`, which go together; `manhattanDistance`;
   * `chiSquaredDistance`; `intersection`. It can use `+ - * / ^`, `abs`, `exp`, `log`, `max`, `min`,
   * `sqrt` and `tanh`.
   */
  readonly formula: string | ((options: Options) => string);
}

/** A kernel with its chosen options. */
export interface KernelPlugin
  extends Omit<KernelDefinition<object>, "contract">,
    PluginIdentity<"kernel"> {
  /** What it promises. */
  readonly capabilities: KernelCapabilities;
}

/** What the author of a working-set policy writes. */
export interface PolicyDefinition<Options> extends PluginDefinition<Options> {
  /** Whether it picks two variables, for `smo`, or many, for `block-smo`. */
  readonly capabilities: {
    /** The size of its working sets. */
    readonly picks: "pair" | "block";
  };
  /** Begins a solve. Whatever the policy remembers lives in the selector. */
  start(setup: PolicySetup, options: Options): Selector;
}

/** A working-set policy with its chosen options. */
export interface PolicyPlugin
  extends Omit<PolicyDefinition<object>, "contract">,
    PluginIdentity<"policy"> {}

/** What the author of a backend writes. */
export interface BackendDefinition<Options> extends PluginDefinition<Options> {
  /** Default: both precisions. */
  readonly capabilities?: BackendCapabilities;
  /** Opens the backend for one fit, or throws `BACKEND_UNAVAILABLE`. */
  open(request: BackendRequest, options: Options): Promise<Backend>;
  /** Makes the predictor for one model. */
  predictor(options: Options): Promise<Predictor>;
}

/** A backend with its chosen options. */
export interface BackendPlugin
  extends Omit<BackendDefinition<object>, "contract">,
    PluginIdentity<"backend"> {
  /** What it offers. */
  readonly capabilities: BackendCapabilities;
}

/** All that a solver gets besides its problem. What it hands out is freed when the solve ends. */
export interface SolverContext {
  /** The gap at which to stop. */
  readonly tolerance: number;
  /** The user's limit on iterations. Without one, the solver applies a finite limit of its own. */
  readonly maxIterations: number | undefined;
  /** How much memory kernel values may take. */
  readonly cacheBytes: number;
  /** The only source of chance that a solver may use. */
  readonly random: Random;
  /** The backend, for work that `kernelMatrix` does not cover. */
  readonly backend: Backend;
  /** This rank's link to the others. With several ranks, the problem holds this rank's rows only. */
  readonly communicator: Communicator;
  /**
   * The kernel among the problem's rows. Its work is counted and paced for the solver. On a backend
   * without float64, the CPU supplies it to a solver that began in float32, and for a kernel that
   * float32 is no use for. A solver that needs it from the start gets `UNSUPPORTED`.
   */
  kernelMatrix(precision: Precision): Promise<KernelMatrix>;
  /** Memory for arrays of `bytes` in all, with the backend's SIMD loops. */
  workspace(bytes: number): Workspace;
  /**
   * Declares other work done, in rough nanoseconds; one multiply-add is about 1. Await the result:
   * it throws once the fit is cancelled, and now and then lets timers run.
   */
  pace(work: number): Promise<void> | undefined;
  /** Tells the user where the solver stands. Call it freely; few calls get through. */
  progress(status: SolverStatus): void;
  /** Adds a line to the report's warnings. */
  warn(message: string): void;
  /** Adds kernel values computed outside `kernelMatrix` to the report. */
  countKernelValues(count: number): void;
  /** Solves independent problems, on this problem's matrix and kernel, through the executor. */
  solve(solver: SolverPlugin, problems: readonly Problem[]): Promise<Solution[]>;
}

/** What the author of a solver writes. */
export interface SolverDefinition<Options> extends PluginDefinition<Options> {
  /** What it can do. */
  readonly capabilities: SolverCapabilities;
  /** What it can do with these options, if that depends on them, as on an inner solver. */
  capabilitiesWith?(options: Options): SolverCapabilities;
  /** The options of a fit that it has no use for. A user who sets one is warned. */
  ignores?(options: Options): readonly ("C" | "nu" | "epsilon" | "tolerance")[];
  /** Solves one problem. It never writes to the problem's arrays. */
  solve(problem: Problem, context: SolverContext, options: Options): Promise<Solution>;
  /** How it learns from a stream, if it can. Such a solver must honour weights. */
  readonly online?: OnlineMethod<Options>;
}

/** A solver with its chosen options. */
export interface SolverPlugin
  extends Omit<SolverDefinition<object>, "contract">,
    PluginIdentity<"solver"> {}

/** The part of a solver's context that an online machine gets. */
export type MachineContext = Pick<
  SolverContext,
  "tolerance" | "cacheBytes" | "random" | "workspace" | "pace" | "warn" | "countKernelValues"
>;

/** What makes a solver an online learner too. */
export interface OnlineMethod<Options> {
  /** The widest row that a machine can take. Default: any. */
  readonly maxFeatures?: number;
  /** Makes a machine that knows nothing, or resumes one. */
  start(
    problem: MachineProblem,
    context: MachineContext,
    options: Options,
    saved?: MachineState,
  ): OnlineMachine;
  /** Makes one linear machine for all classes. A learner then uses this in place of a machine for each pair. */
  startLinear?(
    problem: MachineProblem,
    context: MachineContext,
    options: Options,
    saved?: MachineState,
  ): LinearMachine;
}

/** The unsolved problems of a classifier, for a strategy that does its own arithmetic on them. */
export interface PosedProblems
  extends Pick<SolverContext, "tolerance" | "maxIterations" | "workspace" | "pace"> {
  /** A problem for each output of the model, on all rows. */
  readonly problems: readonly Problem[];
  /** How much memory the kernel values of all the problems may take together. */
  readonly cacheBytes: number;
  /** The kernel among a problem's rows, in float64. */
  kernelMatrix(problem: Problem): KernelMatrix;
  /** Frees all that it has handed out. */
  close(): Promise<void>;
}

/** What a strategy is given. */
export interface Search {
  /** What the model is for. */
  readonly task: "classify" | "regress";
  /** How many rows there are. */
  readonly rows: number;
  /** The width of a row, after preprocessing. */
  readonly features: number;
  /** How many classes there are; 0 in regression. */
  readonly classes: number;
  /** Every combination of the values to search. */
  readonly candidates: readonly Candidate[];
  /** Cross-validates candidates on a sample of so many rows, or on all. The best comes first. */
  crossValidate(candidates: readonly Candidate[], rows?: number): Promise<Trial[]>;
  /** Trains a candidate on all rows, with any further options. */
  train(candidate: Candidate, options?: ClassifierOptions & RegressorOptions): Promise<Model>;
  /** Poses a classifier's problems without solving them. What is left open closes with the search. */
  pose(candidate: Candidate): Promise<PosedProblems>;
}

/** What the author of a search strategy writes. */
export interface StrategyDefinition<Options> extends PluginDefinition<Options> {
  /** Returns one trial for each candidate that it judged, with the winner first. */
  run(search: Search, options: Options): Promise<Trial[]>;
}

/** A search strategy with its chosen options. */
export interface StrategyPlugin
  extends Omit<StrategyDefinition<object>, "contract">,
    PluginIdentity<"strategy"> {
  /** A strategy states none. */
  readonly capabilities: Record<never, never>;
}

/** The options of every kind of fit. */
export interface TrainOptions {
  /** Default: RBF with gamma `"scale"`, or the kernel that the solver is made for. */
  readonly kernel?: Choice<KernelPlugin>;
  /** The price of a violation; `Infinity` allows none, for an exact solver. Default: 1. */
  readonly C?: number;
  /** Selects the nu formulation: about this share of rows become support vectors. One class: 0.5, or less with an aim. */
  readonly nu?: number;
  /** A weight for each row. Weight 0 removes a row, and weight `k` is the same as `k` copies. */
  readonly sampleWeight?: ArrayLike<number>;
  /**
   * Scales the features, and stores the scaling in the model. `true` is `"standard"`. Default: on
   * for the numbers and dates of records, and else off.
   */
  readonly scale?: boolean | ScalingMethod;
  /** How to read columns of records, by name. Default: as their cells suggest. */
  readonly columns?: Readonly<Record<string, ColumnChoice>>;
  /** Default: the solver's own. */
  readonly loss?: Loss;
  /** Default: the solver's own. */
  readonly bias?: BiasMode;
  /** Default: `"block-smo"`, and `"linear"` for text. */
  readonly solver?: Choice<SolverPlugin>;
  /** Default: `"auto"`. */
  readonly backend?: Choice<BackendPlugin>;
  /** Where names and specs are looked up. Default: all built-in plugins. */
  readonly registry?: Registry;
  /** Runs the class pairs. */
  readonly executor?: Executor;
  /** Links the ranks of a sharded fit, each of which passes its own rows. */
  readonly communicator?: Communicator;
  /** The gap at which the solver stops. Default: 0.001. */
  readonly tolerance?: number;
  /** A limit for each problem. Default: the solver's own, which is finite. */
  readonly maxIterations?: number;
  /** The most memory that kernel values may take. Default: 200, and 32 in an edge runtime. */
  readonly cacheMB?: number;
  /** The most threads to use. The model does not depend on it. Default: automatic. */
  readonly threads?: number;
  /** Seeds all chance. Default: 0. */
  readonly seed?: number;
  /** Where the solver starts. It changes the time taken, not the optimum. */
  readonly warmStart?: WarmStart;
  /** Cancels the fit, which then rejects with the code `ABORTED`. */
  readonly signal?: AbortSignal;
  /** Called when a problem starts and ends, and some 25 times a second between. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The options of `trainClassifier`. */
export interface ClassifierOptions extends TrainOptions {
  /** Of two classes, the one that scores speak of. Default: the later, or with a threshold the rarer. */
  readonly positive?: Label;
  /** A row is positive above this probability, or without those above this decision value towards that class. */
  readonly threshold?: number;
  /** Chooses the threshold, by five more fits. `report.threshold` says what to expect. */
  readonly aim?: Aim;
  /** A factor for the rows of each class. `"balanced"` gives every class the same total weight. */
  readonly classWeight?: "balanced" | ReadonlyMap<Label, number> | Readonly<Record<string, number>>;
  /** One machine for each pair of classes (the default), or for each class against the rest, as for text. */
  readonly multiclass?: Multiclass;
  /** Calibrates the model by five more fits, so that it has `probabilities`. Default: off. */
  readonly probability?: boolean;
}

/** The options of `trainRegressor`. */
export interface RegressorOptions extends TrainOptions {
  /**
   * Errors up to this size are free. Default: 0.1. For records, if neither this nor `C` is set, both
   * defaults are in units of the targets' standard deviation.
   */
  readonly epsilon?: number;
  /** Learns the logarithm of the targets, in whose units `C` and `epsilon` then are. Default: off. */
  readonly logLabel?: boolean;
  /** Prepares `intervals`, by one to five more fits. Default: on for records, and with `probability`. */
  readonly intervals?: boolean;
  /** Estimates the model's `noiseScale` by five more fits. Default: off. */
  readonly probability?: boolean;
}

/** The options of `trainOneClass`. */
export interface OneClassOptions extends TrainOptions {
  /** The label by which `evaluate` knows an outlier. */
  readonly positive?: Label;
  /** A row is normal above this decision value. Default: 0. */
  readonly threshold?: number;
  /** `{ falseAlarms }` sets the threshold that flags this share of normal rows, by five more fits. */
  readonly aim?: Aim;
}

/** A plugin that is imported the first time that it is needed. */
export interface LazyPlugin {
  /** The kind of the plugin that `load` gives. */
  readonly kind: PluginKind;
  /** Its name. */
  readonly name: string;
  /** Imports it, as in `async () => (await import("some-package")).someKernel`. */
  load(): Promise<Plugin | (() => Plugin)>;
}

/** Anything that a registry can hold. */
export type Registrable = Plugin | (() => Plugin) | LazyPlugin;

/** The exports of a module. Each that is a plugin, a lazy entry or an array of those is registered. */
export type PluginModule = Readonly<Record<string, unknown>>;

/** The options of a registry's `list`. */
export interface PluginListOptions {
  /** Hears of each lazy plugin that is left out because it could not be loaded. */
  onError?(error: Error, plugin: Pick<LazyPlugin, "kind" | "name">): void;
}

/** Finds plugins by name. It is an ordinary value: adding to it makes a new one. */
export interface Lookup {
  /** A registry with more plugins. A name that is already taken is an error. */
  with(...plugins: Registrable[]): Lookup;
  /** A registry in which these plugins take the place of any that have their names. */
  overriding(...plugins: Registrable[]): Lookup;
  /** The names of one kind, in the order of registration. Nothing is imported. */
  names(kind: PluginKind): string[];
  /** The plugin of that name, imported if need be. */
  get<Kind extends PluginKind>(kind: Kind, name: string): Promise<PluginsByKind[Kind]>;
}

/** What a registry tells about a plugin. It is plain JSON, and enough to draw a form. */
export interface PluginInfo<Kind extends PluginKind = PluginKind> {
  /** Which contract it fulfils. */
  readonly kind: Kind;
  /** The name to put in a spec. */
  readonly name: string;
  /** One sentence, fit for a menu. */
  readonly description: string;
  /** What it can do. */
  readonly capabilities: PluginsByKind[Kind]["capabilities"];
  /** The JSON Schema of its options: a spec without its `name`. */
  readonly options: {
    /** Always `"object"`. */
    readonly type: "object";
    /** A schema for each option. One that is a plugin lists the names that suit it. */
    readonly properties: Readonly<Record<string, object>>;
    /** No other option is accepted. */
    readonly additionalProperties: false;
  };
}

/** Finds, lists and checks plugins. It is an ordinary value: adding to it makes a new one. */
export interface Registry extends Lookup {
  /** A registry with more plugins, or those of whole modules. A name that is already taken is an error. */
  with(...plugins: (Registrable | PluginModule)[]): Registry;
  /** A registry in which these plugins take the place of any that have their names. */
  overriding(...plugins: (Registrable | PluginModule)[]): Registry;
  /**
   * Describes the plugins of one kind, or all, in the order of registration. Lazy ones are imported,
   * and one that fails to load is left out.
   */
  list<Kind extends PluginKind = PluginKind>(
    kind?: Kind,
    options?: PluginListOptions,
  ): Promise<PluginInfo<Kind>[]>;
  /**
   * Checks a name or a spec as training would, and returns the spec with every default filled in.
   *
   * @example
   * await registry.validate("kernel", "rbf"); // { name: "rbf", gamma: "scale" }
   */
  validate(kind: PluginKind, choice: unknown): Promise<Spec>;
}

/** What a job finds in the place where it runs. */
export interface JobHost {
  /** Turns the job's specs into plugins. */
  readonly registry: Registry;
  /** Runs the fits that a job starts itself. */
  readonly executor: Executor;
  /** The link to the other ranks, if the fit is sharded. */
  readonly communicator?: Communicator;
  /** Threads for the job's backend. */
  readonly crew?: Crew;
  /** Cancels the work. */
  readonly signal?: AbortSignal;
}

/**
 * A kind of job. The shared data, inputs and outputs are JSON values and typed arrays, with specs in
 * the place of plugins. Only the name and that data travel; a worker has the code already.
 */
export interface JobType<Shared = unknown, Input = unknown, Output = unknown> {
  /** The name by which a worker finds this type. */
  readonly name: string;
  /** Prepares for jobs on the shared data. */
  open(shared: Shared, host: JobHost): Promise<JobRunner<Input, Output>>;
}

/** Independent jobs of one type. */
export interface Batch<Shared, Input, Output> {
  /** The kind of job. */
  readonly type: JobType<Shared, Input, Output>;
  /** What all jobs need. It is sent to each worker once. */
  readonly shared: Shared;
  /** One input for each job. */
  readonly inputs: readonly Input[];
  /** Every combination of plugins that the jobs name. */
  readonly fits: readonly FitSpecs[];
  /** A guess at the nanoseconds that all jobs would take on one thread. */
  readonly work: number;
  /** Hears where a running job stands. A remote executor may not pass this on. */
  onStatus?(job: number, status: SolverStatus): void;
  /** Hears of each finished job. */
  onOutput?(job: number, output: Output): void;
}

/** Runs independent fits: inline, on threads, or on other machines. */
export interface Executor {
  /** The outputs in the order of the inputs. If one job fails or the host cancels, all stop. */
  run<Shared, Input, Output>(batch: Batch<Shared, Input, Output>, host: JobHost): Promise<Output[]>;
}

/** A model of the same rows and classes, or a coefficient for each row of each problem. */
export type WarmStart = { readonly data: ModelData } | readonly (Float64Array | undefined)[];
