// Working sets of many disjoint violating pairs, by the nine rules WSS0 to WSS8 of Aregbesola (2022),
// "Development of Lagrange multiplier algorithms for training support vector machines", PhD thesis,
// George Mason University.
//
//                  plain   few candidates   + min   + min, max   + min, max, turns
//   first order      0           -            1          2               3
//   second order     4           5            6          7               8
//
// We depart from it in two places, each of which an option undoes:
// - There, a retired variable never returns, which can leave the optimum far off. Here all return
//   once the others are done (`reinstate`).
// - Sets of nothing but violators undo each other's work, for hundreds of rounds. Here the free
//   variables of the last set stay (`keep`).
//
// With `reinstate: false`, `alfpgm` and `nral` stop as "completed" with a warning, and `block-smo`
// as "stalled". The gap that they report is still that of all variables.

import {
  definePolicy,
  type OptionSchemas,
  type PluginFactory,
  type PolicyPlugin,
  type PolicySetup,
  type Selector,
} from "@maxmargin/core";
import { keeping } from "./pairing.ts";
import { Retirement } from "./retirement.ts";

/** The options of the multi-pair rules. Each rule takes those that concern it. */
export interface MultiPairOptions {
  /** The most new pairs in a working set. Default: as many as the solver's working set holds. */
  pairs?: number;
  /** The share of a working set that is left for the free variables of the last one. */
  keep?: number;
  /** How many of the lowest scores are tried as a partner. */
  candidates?: number;
  /** After this many selections, a variable retires once it is on a bound or has settled. */
  minSelections?: number;
  /** After this many selections, a variable retires in any case. */
  maxSelections?: number;
  /** Whether to finish with all variables reinstated, which makes the result exact. */
  reinstate?: boolean;
}

const SCHEMAS: OptionSchemas<MultiPairOptions> = {
  pairs: {
    description: "The most new pairs in a working set. By default, as many as the solver allows.",
    type: "integer",
    minimum: 1,
  },
  keep: {
    description: "The share of a working set that is left for the free variables of the last one.",
    type: "number",
    minimum: 0,
    maximum: 0.5,
    default: 0.5,
  },
  candidates: {
    description: "How many of the lowest scores are tried as a partner. By default, at most 100.",
    type: "integer",
    minimum: 1,
  },
  minSelections: {
    description: "After this many selections, a variable retires once it stops moving freely.",
    type: "integer",
    minimum: 1,
  },
  maxSelections: {
    description: "After this many selections, a variable retires in any case.",
    type: "integer",
    minimum: 1,
  },
  reinstate: {
    description: "Whether to finish with all variables reinstated, which makes the result exact.",
    type: "boolean",
    default: true,
  },
};

const { pairs, keep, candidates, minSelections, maxSelections, reinstate } = SCHEMAS;
const PLAIN = { pairs, keep };
const MIN = { ...PLAIN, minSelections, reinstate };
const MAX = { ...MIN, maxSelections };

/** What sets a rule apart, besides the options that it takes. */
interface Traits {
  readonly order: 1 | 2;
  readonly takesTurns?: boolean;
}

function defineRule<Name extends keyof MultiPairOptions>(
  number: number,
  description: string,
  traits: Traits,
  schemas: OptionSchemas<Pick<MultiPairOptions, Name>>,
): PluginFactory<Pick<MultiPairOptions, Name>, PolicyPlugin> {
  return definePolicy<Pick<MultiPairOptions, Name>>({
    name: `multi-wss${number}`,
    description,
    capabilities: { picks: "block" },
    options: schemas,
    start: (setup, options) => start(setup, traits, Object.keys(schemas), options),
  });
}

function start(
  { variables, capacity }: PolicySetup,
  { order, takesTurns = false }: Traits,
  offered: string[],
  options: MultiPairOptions,
): Selector {
  const limit = (name: Exclude<keyof MultiPairOptions, "reinstate">, usual: number): number =>
    offered.includes(name) ? (options[name] ?? Math.ceil(usual)) : Infinity;
  const fresh = 1 - (options.keep ?? 0);
  const size = Math.min(Math.floor((fresh * capacity) / 2), options.pairs ?? Infinity);
  const pick = keeping(Math.floor((2 * size) / fresh) - 2 * size);
  const everyone = {
    pairs: size,
    candidates: order === 1 ? 1 : limit("candidates", Math.min(variables / 10, 100)),
    allows: () => true,
  };
  if (!offered.includes("reinstate")) return { select: (view) => pick(view, everyone) };

  const retirement = new Retirement(variables, {
    minSelections: limit("minSelections", Math.max(5, variables / (10 * size))),
    maxSelections: limit("maxSelections", Math.max(15, variables / (10 * size))),
    takesTurns,
  });
  const remaining = { ...everyone, allows: (id: number) => retirement.allows(id) };
  let isOver = false;
  return {
    async select(view) {
      // A working set that moved nothing shows that those allowed are within the solver's tolerance.
      isOver ||= retirement.review(view) && !retirement.nextTurn(true);
      while (!isOver) {
        const positions = await pick(view, remaining);
        retirement.record(view, positions);
        if (positions.length > 0) return positions;
        isOver = !retirement.nextTurn();
      }
      return options.reinstate ? pick(view, everyone) : [];
    },
  };
}

/** Many pairs, each of the highest and the lowest score left. */
export const multiWss0 = defineRule(0, "Many first-order pairs.", { order: 1 }, PLAIN);

/** `multi-wss0`, retiring variables that have settled. */
export const multiWss1 = defineRule(
  1,
  "Many first-order pairs; settled variables retire.",
  { order: 1 },
  MIN,
);

/** `multi-wss1`, also retiring variables that were chosen often. */
export const multiWss2 = defineRule(
  2,
  "Many first-order pairs; settled and much-used variables retire.",
  { order: 1 },
  MAX,
);

/** `multi-wss2`, with the least chosen variables first. */
export const multiWss3 = defineRule(
  3,
  "Many first-order pairs; variables take turns, and retire.",
  { order: 1, takesTurns: true },
  MAX,
);

/** Many pairs, each of the highest score left and the partner that gains most. */
export const multiWss4 = defineRule(4, "Many second-order pairs.", { order: 2 }, PLAIN);

/** `multi-wss4`, trying only the lowest scores as partners. */
export const multiWss5 = defineRule(
  5,
  "Many second-order pairs, from a short list of partners.",
  { order: 2 },
  { ...PLAIN, candidates },
);

/** `multi-wss5`, retiring variables that have settled. */
export const multiWss6 = defineRule(
  6,
  "Many second-order pairs; settled variables retire.",
  { order: 2 },
  { ...MIN, candidates },
);

/** `multi-wss6`, also retiring variables that were chosen often. */
export const multiWss7 = defineRule(
  7,
  "Many second-order pairs; settled and much-used variables retire.",
  { order: 2 },
  { ...MAX, candidates },
);

/** `multi-wss7`, with the least chosen variables first. */
export const multiWss8 = defineRule(
  8,
  "Many second-order pairs; variables take turns, and retire.",
  { order: 2, takesTurns: true },
  { ...MAX, candidates },
);

/** The nine rules, in order. */
export const multiPairRules = [
  multiWss0,
  multiWss1,
  multiWss2,
  multiWss3,
  multiWss4,
  multiWss5,
  multiWss6,
  multiWss7,
  multiWss8,
];
