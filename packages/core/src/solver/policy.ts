import type { Awaitable } from "../backend/backend.ts";
import type { Workspace } from "../backend/workspace.ts";
import type { FloatArray } from "../data/matrix.ts";
import {
  type PluginDefinition,
  type PluginFactory,
  type PluginIdentity,
  pluginFactory,
} from "../plugins/plugin.ts";
import type { Random } from "../random.ts";
import type { Variables } from "../routines/selection.ts";

/** A run of positions whose values must keep their sum. */
export interface Group {
  /** The first position. */
  readonly start: number;
  /** One past the last position. */
  readonly end: number;
  /** The highest score among its variables that can rise. */
  readonly highest: number;
  /** The lowest score among its variables that can fall. */
  readonly lowest: number;
}

/**
 * A read-only view of the variables in play, valid for one call. Shrinking changes positions, so a
 * policy that remembers a variable keeps its id.
 */
export interface PolicyView extends Variables {
  /** The id of the variable at each position. Ids rise with position and never change. */
  readonly ids: Int32Array;
  /** One group, or two in the nu formulations. */
  readonly groups: readonly Group[];
  /** Whether sums are fixed. If not, any variable with a non-zero score may move alone. */
  readonly isSumFixed: boolean;
  /** The rough price of one value of a working set's block, in nanoseconds; infinite beside a GPU. */
  readonly cost: number;
  /** The position of a variable, or -1 while it is shrunk away. */
  positionOf(id: number): number;
  /** The diagonal of the quadratic term, by position. */
  diagonal(): Awaitable<Float64Array>;
  /** One row of the quadratic term, by position. It stays valid during one further call. */
  row(position: number): Awaitable<FloatArray>;
}

/** What a policy learns once, when a solve begins. */
export interface PolicySetup {
  /** How many variables there are; ids lie below this. */
  readonly variables: number;
  /** The most variables that one working set may hold. */
  readonly capacity: number;
  /**
   * Holds the view's arrays, and has room for `8 * capacity` bytes of the policy's own. For a policy
   * that picks pairs, it also holds the diagonal and the rows.
   */
  readonly workspace: Workspace;
  /** The only source of chance that a policy may use. */
  readonly random: Random;
}

/** A policy at work on one problem. */
export interface Selector {
  /**
   * The distinct positions to optimise next, in any order; a pair must lie in one group. An empty
   * list means that it has nothing to offer.
   */
  select(view: PolicyView): Awaitable<ArrayLike<number>>;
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

/** Defines a working-set policy. */
export function definePolicy<Options extends object>(
  definition: PolicyDefinition<Options>,
): PluginFactory<Options, PolicyPlugin> {
  return pluginFactory("policy", definition);
}
