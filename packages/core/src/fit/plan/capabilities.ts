import { MaxMarginError } from "../../base/errors.ts";
import { namesWhere } from "../../compute/plugins/resolve.ts";
import type { Task } from "../../contracts/model-data.ts";
import type { Registry, SolverPlugin } from "../../contracts/plugins.ts";
import type { Formulation, Objective } from "../../contracts/problem.ts";
import type { SolverCapabilities } from "../../contracts/solver.ts";
import { capabilitiesOf } from "../../kit/solutions.ts";
import type { AnyOptions } from "./options.ts";

/** What the user asks of a solver. */
export interface Request
  extends Pick<AnyOptions, "C" | "nu" | "epsilon" | "tolerance" | "loss" | "bias"> {
  /** What the model is for. */
  readonly task: Task;
  /** The kernel's name. */
  readonly kernel: string;
  /** Whether that kernel is a plugin with the name of a built-in one. */
  readonly hasOwnKernel?: boolean;
  /** Whether rows have weights. */
  readonly isWeighted: boolean;
  /** Whether the rows are spread over several ranks. */
  readonly isSharded?: boolean;
}

function formulationOf({ task, nu }: Request, { formulations }: SolverCapabilities): Formulation {
  if (task === "one-class") return task;
  const [plain, withNu] =
    task === "classify" ? (["c-svc", "nu-svc"] as const) : (["epsilon-svr", "nu-svr"] as const);
  const isOnlyNu = !formulations.includes(plain) && formulations.includes(withNu);
  return nu !== undefined || isOnlyNu ? withNu : plain;
}

/** The part of a request that a solver cannot meet, in words, if there is one. */
function unmet(request: Request, capabilities: SolverCapabilities): string | undefined {
  const { kernel, loss, bias } = request;
  const { kernels } = capabilities;
  const formulation = formulationOf(request, capabilities);
  const takesKernel =
    kernels === "any" ||
    (kernels === "computed"
      ? kernel !== "precomputed"
      : kernels.includes(kernel) && !request.hasOwnKernel);
  if (!capabilities.formulations.includes(formulation)) return `train ${formulation}`;
  if (!takesKernel) return `use ${request.hasOwnKernel ? "your own" : "the"} ${kernel} kernel`;
  if (request.C === Infinity && (!capabilities.exact || formulation === "nu-svr")) {
    return `train ${formulation} with an infinite C`;
  }
  if (loss && !capabilities.losses.includes(loss)) return `use the loss "${loss}"`;
  if (bias && !capabilities.biases.includes(bias)) return `use the bias "${bias}"`;
  if (request.isWeighted && !capabilities.weights) return "weigh rows or classes";
  if (request.isSharded && !capabilities.sharded) return "run on several ranks";
  return undefined;
}

/** Names the solvers that are able. A learner is told of those that learn from a stream, if there are any. */
async function suggestion(
  registry: Registry,
  isAble: (solver: SolverPlugin) => boolean,
  isLearner: boolean,
): Promise<string> {
  const able = await namesWhere(registry, "solver", isAble);
  if (able.length === 0) return "No registered solver can.";
  if (!isLearner) return `These can: ${able.join(", ")}.`;
  const online = await namesWhere(registry, "solver", (each) => !!each.online && isAble(each));
  return online.length > 0
    ? `These can: ${online.join(", ")}.`
    : `No learner can. These can, on all rows at once: ${able.join(", ")}.`;
}

/** Completes a request with the solver's own choices, or names the solvers that could meet it. */
export async function agreeObjective(
  request: Request,
  solver: SolverPlugin,
  registry: Registry,
  { isLearner = false } = {},
): Promise<Objective> {
  const capabilities = capabilitiesOf(solver);
  const fault = unmet(request, capabilities);
  if (fault) {
    const remedy = await suggestion(
      registry,
      (other) => other.name !== solver.name && !unmet(request, other.capabilities),
      isLearner,
    );
    throw new MaxMarginError(
      "UNSUPPORTED",
      `The solver "${solver.name}" cannot ${fault}. ${remedy}`,
    );
  }
  const objective = {
    formulation: formulationOf(request, capabilities),
    C: request.C ?? 1,
    nu: request.nu,
    epsilon: request.epsilon ?? 0.1,
    loss: request.loss ?? capabilities.losses[0],
    bias: request.bias ?? capabilities.biases[0],
  };
  const isIdle = objective.C === Infinity && idleReason("C", objective, solver);
  return isIdle ? { ...objective, C: 1 } : objective;
}

/** A warning for each option that was given and that the fit has no use for. */
export function idleOptions(
  request: Request,
  objective: Objective,
  solver: SolverPlugin,
): string[] {
  return (["C", "nu", "epsilon", "tolerance"] as const).flatMap((name) => {
    const reason = request[name] !== undefined && idleReason(name, objective, solver);
    return reason ? `Option ${name} has no effect: ${reason}.` : [];
  });
}

function idleReason(
  name: "C" | "nu" | "epsilon" | "tolerance",
  { formulation, loss }: Objective,
  solver: SolverPlugin,
): string | undefined {
  const isNuAlone = (formulation === "nu-svc" || formulation === "one-class") && loss === "hinge";
  if (name === "C" && isNuAlone) return `${formulation} is governed by nu`;
  if (name === "epsilon" && formulation === "nu-svr") return "nu-svr finds its own, from nu";
  if (!solver.ignores?.(solver.settings).includes(name)) return undefined;
  return `the solver "${solver.name}" does not use it with these options`;
}
