import { range } from "../../base/matrix.ts";
import { ensureClose } from "../check.ts";
import { randomValues } from "../samples.ts";
import { doubles, LENGTHS, PRECISIONS, type RoutineCheck } from "./routine-check.ts";

const ROWS = 11;

export const VECTOR_CHECKS: RoutineCheck[] = PRECISIONS.map((precision) => ({
  name: `vector routines equal plain loops on ${precision} values`,
  run(workspace) {
    const { vectors } = workspace;
    for (const length of LENGTHS) {
      const values = workspace.kernelValues(precision, ROWS * length + 1).subarray(1);
      values.set(randomValues(values.length, 1));
      const y = doubles(workspace, randomValues(length, 2));
      ensureClose(
        "dot",
        [vectors.dot(values, y)],
        [y.reduce((sum, v, i) => sum + v * values[i], 0)],
        1e-13,
      );

      const scaled = y.map((v, i) => v + 0.3 * values[i]);
      vectors.addScaled(0.3, values, y);
      ensureClose("addScaled", y, scaled, 1e-14);

      const starts = workspace.int32(ROWS);
      starts.set(range(ROWS).map((row) => ((3 * row) % ROWS) * length));
      const factors = doubles(workspace, randomValues(ROWS, 3));
      const added = y.map((v, i) =>
        factors.reduce((sum, f, c) => sum + f * values[starts[c] + i], v),
      );
      vectors.addRows(values, starts, factors, y);
      ensureClose("addRows", y, added, 1e-13);

      const positions = workspace.int32(length);
      positions.set(range(length).map((i) => 2 * i + 1));
      const sums = doubles(workspace, randomValues(ROWS, 4));
      const columns = positions.subarray(0, Math.min(ROWS, length >> 1));
      const summed = sums.map((sum, r) =>
        columns.reduce((total, at, c) => total + factors[c] * values[starts[r] + at], sum),
      );
      vectors.addColumns?.(values, starts, columns, factors, sums);
      if (vectors.addColumns) ensureClose("addColumns", sums, summed, 1e-13);

      const pairsOf = (from: Int32Array, spacing: number): Int32Array => {
        const pairs = workspace.int32(2 * from.length);
        pairs.set([...from].flatMap((offset, k) => [offset, k * spacing]));
        return pairs;
      };
      const turned = workspace.kernelValues(precision, ROWS * columns.length);
      vectors.copyBlock?.(values, pairsOf(starts, 1), pairsOf(columns, ROWS), turned);
      const crossings = [...columns].flatMap((at) =>
        [...starts].map((start) => values[start + at]),
      );
      if (vectors.copyBlock) ensureClose("copyBlock", turned, crossings, 0);

      const gathered = Array.from(positions, (position) => values[position]);
      const block = workspace.kernelValues(precision, 3 * (length + 1)).fill(7);
      starts.set([length, -1, 0]);
      vectors.gatherRows(values, starts.subarray(0, 3), positions, block, length + 1);
      const shifted = Array.from(positions, (position) => values[length + position]);
      const untouched = new Array<number>(length + 2).fill(7);
      ensureClose("gatherRows", block, [...shifted, ...untouched, ...gathered, 7], 0);

      vectors.gather(values, positions, values);
      ensureClose("gather", values.subarray(0, length), gathered, 0);
    }
  },
}));
