import { MaxMarginError } from "../../base/errors.ts";
import { firstNonFinite } from "../../base/input.ts";
import { rescaled } from "../../compute/work/scaling.ts";
import type { DecisionFunction } from "../../contracts/model-data.ts";
import { hasText } from "../../features/encoding.ts";
import { adviseOnFeatures, adviseOnTargets } from "../../features/scale-advice.ts";
import { fitTargets, type Labels, type Targets } from "../../features/targets.ts";
import { capabilitiesOf } from "../../kit/solutions.ts";
import type { ModelParts } from "../../model/scorer.ts";
import { trainingQuantiles } from "../calibration/quantiles.ts";
import { Assembly, type SolvedOutput } from "../plan/assemble.ts";
import { applyClassWeights, tagWeigher } from "../plan/class-weights.ts";
import { joinShards } from "../plan/join-shards.ts";
import type { Plan } from "../plan/plan.ts";
import { binaryProblems, type Problems, tagProblems, wholeProblem } from "../plan/problems.ts";
import { ranksOf } from "../plan/sharding.ts";
import { withTargetDefaults } from "../plan/target-defaults.ts";
import { forecast } from "./forecast.ts";
import { adviseOnScheme } from "./scheme-advice.ts";
import { solveProblems } from "./solve.ts";

/** Checks the labels of a planned fit, completes the plan by them, and makes its problems. */
export async function withLabels(
  given: Plan,
  y: Labels,
): Promise<{ plan: Plan; problems: Problems }> {
  const { options, model, weights } = given;
  const targets = await fitTargets(model.task, y, weights, {
    ranks: ranksOf(options),
    logLabel: options.logLabel,
  });
  const plan = withTargetDefaults(given, targets);
  return { plan, problems: await problemsOf(plan, targets) };
}

async function problemsOf(plan: Plan, targets: Targets): Promise<Problems> {
  const { options, objective, targetCentre = 0 } = plan;
  if ("values" in targets)
    return wholeProblem(
      objective,
      targets.values.map((value) => value - targetCentre),
      plan.weights,
    );
  if ("lists" in targets) {
    if (options.multiclass === "ovo")
      throw new MaxMarginError(
        "INVALID_OPTION",
        'Each tag has a machine of its own, so multiclass cannot be "ovo".',
      );
    return tagProblems(
      objective,
      targets,
      plan.weights,
      tagWeigher(targets.classes, plan.weights, options),
    );
  }
  const usual = capabilitiesOf(plan.solver).joint ? "ovr" : "ovo";
  const multiclass = targets.classes.length > 2 ? (options.multiclass ?? usual) : "ovo";
  const weights = await applyClassWeights(targets, plan.weights, options);
  return binaryProblems(objective, targets, weights, multiclass);
}

/** Carries out a plan. */
export async function fit(planned: Plan, y: Labels): Promise<ModelParts> {
  const { plan, problems } = await withLabels(planned, y);
  const { shared, solver, kernel, backend } = plan;
  const source = { matrix: shared.matrix, kernel, tolerance: shared.settings.tolerance };
  const ranks = ranksOf(plan.options);
  const assembly = new Assembly(source);
  const shards: SolvedOutput[] = [];
  let scales: Float64Array | undefined;
  const notices = plan.notices.concat(adviceOn(plan, problems));
  const { onProgress } = plan.options;
  // In the report it would come too late.
  const warning = onProgress && (await forecast(plan, problems));
  if (warning)
    onProgress({
      warning,
      iterations: 0,
      gap: null,
      problem: 0,
      solved: 0,
      problems: problems.count,
    });
  const { tally, decisions, expected } = await solveProblems(
    { ...plan, notices },
    problems,
    (output) => {
      ({ scales } = output);
      if (ranks) shards.push(output);
      else assembly.add(output);
    },
  );
  const whole = ranks ? await joinShards(shards, source, ranks) : assembly.finish();
  const decision = hasText(plan.model.encoding) ? inFloat32(whole) : whole;
  if (plan.options.multiclass === undefined)
    for (const advice of adviseOnScheme(problems.layout, decision)) tally.warn(advice);
  const report = tally.report({
    objective: plan.objective,
    solver: solver.name,
    function: decision,
    seconds: (performance.now() - plan.startedAt) / 1000,
  });
  const predictor = await backend.predictor(backend.settings);
  const lacksQuantiles = plan.model.task === "one-class" && !decisions.quantiles && !ranks;
  const data = {
    ...plan.model,
    ...(scales && { scaling: rescaled(plan.model.scaling, scales) }),
    ...problems.layout,
    function: decision,
    ...decisions,
    ...(lacksQuantiles && { quantiles: await trainingQuantiles(plan, decision, predictor) }),
    report: expected ? { ...report, threshold: expected } : report,
  };
  return { data, kernel, helpers: plan.helpers, predictor };
}

/** The features of text are float32, so more digits in their weights would only take room. */
function inFloat32(decision: DecisionFunction): DecisionFunction {
  if (decision.shape !== "linear") return decision;
  const data = new Float32Array(decision.weights.data);
  return firstNonFinite(data) < 0
    ? { ...decision, weights: { ...decision.weights, data } }
    : decision;
}

/** Warns of features or targets whose size does not suit the options, and of an unused warm start. */
function adviceOn(
  { options, objective, model, shared, solver }: Plan,
  problems: Problems,
): string[] {
  const { name } = model.kernel;
  const advice: string[] = [];
  // Records are scaled unasked.
  if (options.scale === undefined && !model.encoding && name !== "precomputed") {
    advice.push(...adviseOnFeatures(shared.matrix));
  }
  if (objective.formulation === "epsilon-svr" && name === "rbf") {
    for (const { targets } of problems) advice.push(...adviseOnTargets(targets, objective));
  }
  if (options.warmStart && !solver.capabilities.warmStart) {
    advice.push(`The solver "${solver.name}" takes no warm start.`);
  }
  return advice;
}
