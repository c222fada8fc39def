// VS-OSVM, of Wang, Qiao, Zhang and Wang (2013), "Online Support Vector Machine Based on Convex Hull
// Vertices Selection": the ordinary C-SVC on a subset of the rows. We depart from the print in four places:
// - Selection takes the largest distance from the hull, and adds that point to the selected set.
// - The share to select is judged on held-out rows, where they use the test set.
// - The dimension is capped, since a narrow kernel drives it towards the number of rows.
// - A selection fills at most half the capacity, or it would run again at once.
//
// A support vector that lies inside a hull is lost, so the method falls behind where classes
// overlap.

import { defineSolver } from "@maxmargin/core";
import { countOption, learnOnce, ONLINE_CAPABILITIES } from "../batch.ts";
import { HullMachine, type VsOsvmOptions } from "./machine.ts";

/** Trains a C-SVC on the vertices of each class's hull and on later rows near the margin. */
export const vsOsvm = defineSolver<VsOsvmOptions>({
  name: "vs-osvm",
  description:
    "Keeps only hull vertices and rows near the margin; for classes that hardly overlap.",
  capabilities: ONLINE_CAPABILITIES,
  options: {
    capacity: { ...countOption("The most rows that a machine keeps.", 1000), minimum: 10 },
    share: {
      description:
        'The share of each class that a selection takes; "auto" finds it on held-out rows.',
      anyOf: [{ type: "number", exclusiveMinimum: 0, maximum: 1 }, { enum: ["auto"] }],
      default: "auto",
    },
    slack: {
      description: "A row is kept if its margin is at most 1 plus this.",
      type: "number",
      minimum: 0,
      default: 0.1,
    },
    conversionError: {
      description: "How far a row may lie from the subspace, as a share of its class's diameter.",
      type: "number",
      minimum: 0,
      exclusiveMaximum: 1,
      default: 0.05,
    },
    maxDimensions: { ...countOption("The most dimensions of that subspace.", 24), maximum: 512 },
    partSize: {
      ...countOption("The most points in one cone of the partition.", 32),
      maximum: 1024,
    },
  },
  online: { start: (...setup) => new HullMachine(...setup) },

  async solve(problem, context, options) {
    const machine = new HullMachine(problem, context, options);
    const { bank } = machine.candidates;
    return learnOnce(problem, context, machine, () => ({
      rows: bank.rows,
      values: bank.columns.value,
    }));
  },
});
