import { ensureClose } from "../check.ts";
import { randomValues } from "../samples.ts";
import { doubles, LENGTHS, PRECISIONS, type RoutineCheck } from "./routine-check.ts";

export const PANEL_CHECKS: RoutineCheck[] = [
  {
    name: "panels are measured by the definition, and only those that have changed",
    run(workspace) {
      const stamps = doubles(workspace, [5, 2, 3, 7, 9]);
      const offsets = doubles(workspace, randomValues(5 * 16, 2));
      const lines = workspace.int32(2);
      lines.set([0, 32]);
      const factors = doubles(workspace, [0.5, -2]);
      for (const [precision, gamma] of PRECISIONS.flatMap(
        (each) =>
          [
            [each, 0],
            [each, 0.7],
          ] as const,
      )) {
        const values = workspace.kernelValues(precision, 5 * 48);
        values.set(randomValues(values.length, 1));
        const out = workspace.float64(5 * 16).fill(-9);
        const query = { lines, factors, count: 2, offset: 1, gamma };
        const panels = { values, stride: 48, offsets, stamps };
        const refreshed = workspace.panels.refresh(panels, 4, 2, query, out);
        const expected = offsets.map((offset, i) => {
          const first = 48 * (i >> 4) + (i % 16);
          const measure = offset + 1 + 0.5 * values[first] - 2 * values[first + 32];
          if (i >> 4 === 1 || i >> 4 === 4) return -9;
          return gamma > 0 ? Math.exp(-gamma * Math.max(measure, 0)) : measure;
        });
        ensureClose("values", out, expected, 1e-13);
        ensureClose("panels", [refreshed], [3], 0);
      }
    },
  },
  {
    name: "the optional search for a merge follows its definition",
    run(workspace) {
      const { boundMerges, smallest } = workspace.panels;
      for (const length of LENGTHS.filter(Boolean)) {
        const coefficients = doubles(workspace, randomValues(length, 3));
        const values = doubles(workspace, randomValues(length, 4).map(Math.abs));
        const sizes = coefficients.map(Math.abs);
        if (smallest)
          ensureClose(
            "the smallest",
            [smallest(coefficients)],
            [sizes.indexOf(Math.min(...sizes))],
            0,
          );
        if (!boundMerges) continue;
        const out = workspace.float64(length + 1).fill(2);
        boundMerges(0.3, coefficients, values, out);
        const expected = [...coefficients].map((c, i) =>
          c > 0 ? ((0.3 * c * (1 - values[i])) / (0.3 + c)) ** 2 * (1 + values[i]) : Infinity,
        );
        ensureClose("bounds", out.map(Math.atan), [...expected, 2].map(Math.atan), 1e-14);
      }
    },
  },
];
