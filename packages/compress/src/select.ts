// Forward selection by orthogonal least squares (Chen, Cowan and Grant, 1991), among a few random
// candidates at a time (Smola and Schölkopf, 2000). Candidates are rounded before they are judged, so
// the coefficients make up for the rounding too. The biases stay, and so does the model far from all rows.

import type { Awaitable, Kernel, Matrix, Random, Row, SolverContext } from "@maxmargin/core";
import { atOnce, widthOfRows } from "@maxmargin/core/internal";
import { allocate, allPoints, Cholesky, COST, matrixOfRows, room, sum } from "@maxmargin/core/kit";
import { type Column, LeastSquares } from "./least-squares.ts";
import type { Grouped, Scope } from "./probes.ts";
import { gridOf, type VectorCoder } from "./quantize.ts";

/** What compression computes with. */
export type Host = Pick<SolverContext, "backend" | "pace">;

/** What is to be imitated, and within which limits. */
export interface Selection {
  readonly kernel: Kernel;
  readonly features: number;
  readonly scopes: readonly Scope[];
  readonly candidates: readonly Grouped[];
  /** Where the fit is judged, in the order of their groups. */
  readonly probes: readonly Grouped[];
  /** For each output, the original's value less its bias at each probe. */
  readonly targets: readonly Float64Array[];
  readonly coder: VectorCoder;
  readonly maxVectors: number;
  /** For the vectors and their terms. */
  readonly maxBytes: number;
  /** What a vector of each group adds in terms, in bytes. */
  readonly termBytes: readonly number[];
}

/** A new expansion: for each output, which of the vectors it uses, and with which coefficients. */
export interface Selected {
  readonly vectors: readonly Row[];
  readonly outputs: readonly {
    readonly terms: readonly number[];
    readonly coefficients: Float64Array;
  }[];
  /** The values that the coefficients were rounded to. */
  readonly grid: ReturnType<typeof gridOf>;
}

// Candidates for each place share about this many multiply-adds in all.
const SEARCH_WORK = 4e9;
const MAX_TRIALS = 32;
// Rounding moves the coefficients that are solved after it, so the grid leaves them room.
const GRID_ROOM = 1.25;

export async function selectAndFit(
  selection: Selection,
  context: Host,
  random: Random,
): Promise<Selected> {
  const { scopes, probes, coder, maxVectors, termBytes } = selection;
  const pool = random.shuffle([...selection.candidates]);
  const { fits, measure } = await prepare(selection, context);
  const fitsOf = termBytes.map((_, group) =>
    fits.filter((_, s) => scopes[s].groups.includes(group)),
  );
  const share = scopes[0].groups.length / termBytes.length;
  const workOfTrial = fitsOf[0].length * share * share * probes.length;
  const width = sum(probes.map(({ row }) => row.values.length));
  const trials = Math.min(
    Math.ceil(SEARCH_WORK / (maxVectors * (width + (workOfTrial * maxVectors) / 2))),
    MAX_TRIALS,
  );
  const priceOf = ({ row, group }: Grouped): number => coder.bytesOf(row) + termBytes[group];
  const columnOf = ({ row }: Grouped, slot: number): Promise<Column> =>
    measure(atOnce(coder.encode([row])).vectors, slot);
  const vectors: Row[] = [];

  for (let bytesLeft = selection.maxBytes; vectors.length < maxVectors && pool.length > 0; ) {
    let best = { position: random.below(pool.length), gain: 0 };
    for (let trial = 0; trial < trials && trials > 1; trial++) {
      const position = random.below(pool.length);
      const column = await columnOf(pool[position], vectors.length);
      const gain =
        sum(fitsOf[pool[position].group].map((fit) => fit.gain(column))) / priceOf(pool[position]);
      if (gain > best.gain) best = { position, gain };
    }
    const [chosen] = pool.splice(best.position, 1);
    await context.pace(trials * (width + workOfTrial * vectors.length));
    if (priceOf(chosen) > bytesLeft) break;
    const column = await columnOf(chosen, vectors.length);
    for (const fit of fitsOf[chosen.group]) fit.add(column, vectors.length);
    bytesLeft -= priceOf(chosen);
    vectors.push(chosen.row);
  }

  const outputs = fits.flatMap((fit, s) => scopes[s].outputs.map((_, target) => ({ fit, target })));
  const largest = outputs
    .flatMap(({ fit, target }) => [...fit.solve(target)])
    .reduce((most, value) => Math.max(most, GRID_ROOM * Math.abs(value)), 0);
  const grid = gridOf([-largest, largest], 1, 16);
  return {
    vectors,
    grid,
    outputs: outputs.map(({ fit, target }) => ({
      terms: fit.vectors,
      coefficients: fit.solveOn(grid, target),
    })),
  };
}

/** Makes the empty fits, and the function that stores a vector's kernel values with the probes. */
async function prepare(
  { kernel, features, scopes, candidates, probes, targets, maxVectors, termBytes }: Selection,
  context: Host,
): Promise<{ fits: LeastSquares[]; measure(vector: Matrix, slot: number): Promise<Column> }> {
  const { length } = probes;
  const rows = probes.map(({ row }) => row);
  const matrix = matrixOfRows(rows, widthOfRows(rows, features));
  await context.pace(COST.slowPass * matrix.data.length);
  const packed = (await context.backend.evaluator(kernel, matrix, "float64")).pack(
    allPoints(matrix),
  );
  await context.pace(COST.slowPass * matrix.data.length);
  const countIn = (rows: readonly Grouped[]): number[] =>
    termBytes.map((_, g) => rows.filter(({ group }) => group === g).length);
  const [sizes, offered] = [countIn(probes), countIn(candidates)];
  const ends = sizes.map((_, group) => sum(sizes.slice(0, group + 1)));
  const capacities = scopes.map(
    ({ groups }) => 1 + Math.min(maxVectors, sum(groups.map((group) => offered[group]))),
  );
  const { stored, factors } = allocate(context.backend, {
    stored: room.unwritten(length * (maxVectors + targets.length)),
    factors: capacities.map(Cholesky.arrays),
  });

  async function fill(
    slot: number,
    write: (out: Float64Array) => Awaitable<void>,
  ): Promise<Column> {
    const whole = stored.subarray(slot * length, (slot + 1) * length);
    await write(whole);
    return ends.map((end, group) => whole.subarray(end - sizes[group], end));
  }

  const fits: LeastSquares[] = [];
  for (const [s, { groups, outputs }] of scopes.entries()) {
    const columns = outputs.map((output) =>
      fill(maxVectors + output, (out) => out.set(targets[output])),
    );
    fits.push(new LeastSquares(factors[s], groups, await Promise.all(columns)));
  }
  return {
    fits,
    measure: (vector, slot) => fill(slot, (out) => packed.block(allPoints(vector), [out])),
  };
}
