import type { PosedProblems } from "../../contracts/plugins.ts";
import type { Labels } from "../../features/targets.ts";
import type { Plan } from "../plan/plan.ts";
import { cacheBytesFor } from "../solve/context.ts";
import { createKernelMatrix } from "../solve/kernel-matrix.ts";
import { Session } from "../solve/session.ts";
import { withLabels } from "./fit.ts";

/** Opens the backend of a planned classifier, and hands over its problems unsolved. */
export async function openProblems(plan: Plan, y: Labels): Promise<PosedProblems> {
  const { matrix, settings } = plan.shared;
  const { problems } = await withLabels(plan, y);
  const session = new Session(plan.host);
  try {
    const { backend, kernel, pacer, source } = await session.environment(plan.shared);
    const precise = await source("float64");
    const { pace } = pacer;
    const spend = (values: number, cost: number): Promise<void> | undefined => pace(values * cost);
    return {
      problems: Array.from(problems, ({ indices, ...rest }) => ({
        ...rest,
        kernel,
        points: { matrix, indices },
      })),
      tolerance: settings.tolerance,
      maxIterations: settings.maxIterations,
      cacheBytes: cacheBytesFor(settings.cacheMB),
      workspace: (bytes) => backend.workspace(bytes),
      pace,
      kernelMatrix: (problem) =>
        createKernelMatrix(problem, precise, "float64", { held: new Set(), spend, pace }),
      close: () => session.close(),
    };
  } catch (error) {
    await session.close();
    throw error;
  }
}
