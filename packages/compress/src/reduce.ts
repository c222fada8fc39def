import { MaxMarginError, type ModelData, type Row } from "@maxmargin/core";
import { atOnce } from "@maxmargin/core/internal";
import { norm, sum, withBreaks } from "@maxmargin/core/kit";
import { move } from "./move.ts";
import { groupRows, groupVectors, scopesOf } from "./probes.ts";
import { type Bits, gridOf, type VectorCoder, vectorCoder } from "./quantize.ts";
import { asSelected, HEADER_GROWTH, MAX_VECTORS, rebuild, sizeOf, TERM_BYTES } from "./rebuild.ts";
import type { Reduced, Reduction } from "./reduction.ts";
import { type Host, selectAndFit } from "./select.ts";

// The refit's time grows with the probes and the square of the vectors, and its memory with their product.
const MAX_REFITTED = 2000;
const PROBES_PER_VECTOR = 24;
const MIN_PROBES = 4000;
const MAX_CELLS = 2 ** 24;
// Rounding alone will do if it changes the decision values of some vectors by at most this share.
const MAX_ROUNDING_ERROR = 0.01;
const CHECKED_VECTORS = 300;

/** Rounds the model if that is enough and does no harm, and else selects vectors, moves them and refits. */
export async function reduce(reduction: Reduction, context: Host): Promise<Reduced> {
  const { model, expansion, vectors, biases, kernel, maxBytes, maxVectors, bits, random } =
    reduction;
  const count = vectors.length;
  const coders: Partial<Record<Bits, Promise<VectorCoder>>> = {};
  const coderFor = (width: Bits): Promise<VectorCoder> =>
    (coders[width] ??= withBreaks(vectorCoder(vectors, model.features, width), context));
  for (const width of bits ? [bits] : ([16, 8] as const)) {
    if (!expansion || count > Math.min(maxVectors, MAX_VECTORS)) break;
    const coder = await coderFor(width);
    if (sum(vectors.map(coder.bytesOf)) > maxBytes) continue;
    const rounded = await withBreaks(rebuild(reduction, asSelected(expansion), coder), context);
    if (sizeOf(rounded) <= maxBytes && (await isFaithful(reduction, rounded, vectors)))
      return { model: rounded };
  }

  const scopes = scopesOf(model);
  const termBytes = Array.from(
    { length: scopes.length > 1 ? model.classes.length : 1 },
    (_, group) =>
      sum(
        scopes.map(({ groups, outputs }) =>
          groups.includes(group) ? TERM_BYTES * outputs.length : 0,
        ),
      ),
  );
  const nothing = {
    vectors: [],
    grid: gridOf([], 1, 16),
    outputs: Array.from(biases, () => ({ terms: [], coefficients: new Float64Array(0) })),
  };
  const [fine, coarse] = [await coderFor(bits ?? 16), await coderFor(bits ?? 8)].map((coder) => {
    const fixed = sizeOf(atOnce(rebuild(reduction, nothing, coder))) + HEADER_GROWTH;
    const prices = vectors.map((row) => coder.bytesOf(row) + termBytes[0]);
    const least = fixed + prices.reduce((a, b) => Math.max(a, b), 0);
    return {
      coder,
      fixed,
      least,
      affordable: Math.ceil(((maxBytes - fixed) * count) / sum(prices)),
    };
  });
  const wanted = Math.min(maxVectors, count, MAX_REFITTED * Math.max(1, termBytes.length / 2));
  const { coder, fixed, least, affordable } = fine.affordable > wanted ? fine : coarse;
  if (maxBytes < least) throw tooSmall(maxBytes, least);
  // Sparse vectors differ in price, and the cheap ones may be chosen.
  const limit = Math.min(wanted, Math.ceil(1.25 * affordable), 2 * MAX_REFITTED);

  const probeCount = Math.min(
    Math.max(MIN_PROBES, PROBES_PER_VECTOR * limit),
    Math.floor(MAX_CELLS / limit),
  );
  const some = expansion ? [] : random.shuffle([...vectors]).slice(0, probeCount);
  const candidates = expansion
    ? groupVectors(model, expansion)
    : groupRows(model, some, await reduction.decide(some));
  const rows = random.shuffle([...reduction.rows]).slice(0, probeCount);
  const others = groupRows(model, rows, await reduction.decide(rows));
  const probes = random
    .shuffle(candidates.concat(others))
    .slice(0, probeCount)
    .sort((a, b) => a.group - b.group);
  const values = await reduction.decide(probes.map(({ row }) => row));
  const targets = Array.from(biases, (bias, o) =>
    Float64Array.from(probes, (_, p) => values[p * biases.length + o] - bias),
  );
  // A narrow kernel's vector shows only at itself, so a candidate has to be among the probes.
  const probed = new Set(probes);
  const selection = { kernel, features: model.features, scopes, probes, targets, coder, termBytes };
  const selected = await selectAndFit(
    {
      ...selection,
      candidates: candidates.filter((each) => probed.has(each)),
      maxVectors: limit,
      maxBytes: maxBytes - fixed,
    },
    context,
    random,
  );
  const chosen = await withBreaks(rebuild(reduction, selected, coder), context);
  const moved = await move(reduction, { selected, model: chosen, bits: coder.bits }, context);
  return moved ?? { model: chosen };
}

export function tooSmall(maxBytes: number, least: number): MaxMarginError {
  return new MaxMarginError(
    "INFEASIBLE",
    `Option maxBytes is ${maxBytes}, but the smallest form of this model takes ${least} bytes. Raise maxBytes.`,
  );
}

async function isFaithful(
  { decide, random }: Reduction,
  rounded: ModelData,
  vectors: readonly Row[],
): Promise<boolean> {
  const sample = random.shuffle([...vectors]).slice(0, CHECKED_VECTORS);
  const [before, after] = [await decide(sample), await decide(sample, { model: rounded })];
  return norm(before.map((value, i) => value - after[i])) <= MAX_ROUNDING_ERROR * norm(before);
}
