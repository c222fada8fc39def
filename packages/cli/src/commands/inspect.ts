import {
  type Model,
  parametersOf,
  type Spec,
  strongestTerms,
  type TableFormat,
} from "@maxmargin/sdk";
import {
  describeValue,
  type FittedColumn,
  fittedColumns,
  nameFeatures,
  type PipelineStep,
} from "@maxmargin/sdk/internal";
import type { Command } from "commander";
import { addExamples } from "../help.ts";
import { readModel } from "../input/files.ts";
import { thresholdRows } from "../metrics.ts";
import { printJson, printTable, reportRows } from "../output.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

type Row = [name: string, value: string];

const SHOWN_ITEMS = 12;

export function addInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description("describe a model")
    .argument("<model>", "a .mmsvm, LIBSVM, LIBLINEAR or ONNX model")
    .option("--json", "print it as one JSON object, with every class and category")
    .option("--parameters", "print its weights, or its vectors and coefficients, as JSON")
    .action(inspect);
  addExamples(addPluginFlag(command), ["inspect churn.mmsvm", "inspect heart.model --json"]);
}

async function inspect(
  path: string,
  flags: PluginFlags & { readonly json?: boolean; readonly parameters?: boolean },
): Promise<void> {
  const model = await readModel(path, { registry: flags.registry });
  if (flags.parameters) return printJson(parametersOf(model));
  const { task, classes, multiclass, features, kernel, encoding, report, scaling, calibration } =
    model.data;
  const [scaled, calibrated] = [Boolean(scaling?.columns.length), calibration !== undefined];
  const strongest = strongestTerms(model, SHOWN_ITEMS);
  const { tagging, positive, logLabel, errors } = model.data;
  if (flags.json) {
    printJson({
      task,
      classes,
      multiclass,
      features,
      kernel,
      scaled,
      calibrated,
      tagging,
      positive,
      logLabel,
      intervals: errors && true,
      predictsByVote: model.data.predictsByVote,
      steps: model.data.steps?.map(stepText),
      encoding: encoding && { ...encoding, wideColumns: encoding.wideColumns?.map(summarise) },
      ...(strongest.length > 0 && { strongestTerms: strongest }),
      report,
    });
    return;
  }
  const scheme = tagging ? " (tags)" : classes.length > 2 ? ` (${multiclass})` : "";
  printTable([
    ["task", task === "classify" ? `classify${scheme}: ${some(classes)}` : task],
    ["features", `${features}${scaled ? ", which the model scales" : ""}`],
    ...(model.data.steps ?? []).map((step): Row => ["step", stepText(step)]),
    ["kernel", specText(kernel)],
    [
      "calibrated",
      calibrated ? `yes${model.data.predictsByVote ? ", but predicts by vote" : ""}` : "no",
    ],
    ...decisionRows(model),
    ...fitRows(model),
    ...columnRows(model),
    ...strongest.map(
      ({ label, terms }): Row => [
        "terms",
        `${describeValue(label)}: ${terms.map(({ term }) => term).join(" · ")}`,
      ],
    ),
    ...report.warnings.map((warning): Row => ["warning", `${warning}`]),
  ]);
}

function some(values: readonly unknown[]): string {
  const more = values.length > SHOWN_ITEMS ? ` and ${values.length - SHOWN_ITEMS} more` : "";
  return `${values.slice(0, SHOWN_ITEMS).map(describeValue).join(", ")}${more}`;
}

function specText({ name, ...options }: Spec): string {
  const pairs = Object.entries(options).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return pairs.length > 0 ? `${name}:${pairs.join(",")}` : name;
}

function stepText(step: PipelineStep): string {
  if ("members" in step) return `the mean of ${step.members.length} calibrated classifiers`;
  if ("spans" in step)
    return step.power === Infinity
      ? "normalise by the largest size"
      : `normalise by the L${step.power} norm`;
  return `${step.shape === "linear" ? "a linear map" : "a kernel machine"} to ${step.biases.length} values`;
}

function decisionRows(model: Model): Row[] {
  const { positive, logLabel, errors } = model.data;
  const rows: Row[] = positive === undefined ? [] : [["positive", describeValue(positive)]];
  if (logLabel) rows.push(["learns", "the logarithm of the label"]);
  if (errors) rows.push(["intervals", `from the errors of ${errors.rows} held-out rows`]);
  return rows.concat(thresholdRows(model));
}

function fitRows({ report }: Model): Row[] {
  const { C, nu, epsilon, formulation } = report;
  if (Number.isNaN(C)) {
    return [
      ["imported from", `${report.solver} (${formulation})`],
      ["support vectors", `${report.supportVectors}`],
    ];
  }
  const settings = [
    formulation === "nu-svc" || formulation === "one-class" ? [] : `C=${C}`,
    nu === undefined ? [] : `nu=${nu}`,
    formulation === "epsilon-svr" ? `epsilon=${epsilon}` : [],
  ];
  // A file does not keep the time that its fit took.
  const kept = reportRows(report).filter(([name]) => name !== "seconds");
  return [["parameters", settings.flat().join(",") || "default"], ...kept];
}

function columnRows({ data }: Model): Row[] {
  const { encoding } = data;
  if (!encoding) return [];
  const columns = fittedColumns(encoding);
  const rows = nameFeatures(data).map(({ name, first, count }, c): Row => {
    const isSingle = columns[c].kind === "number" || columns[c].kind === "date";
    const place = isSingle ? `feature ${first + 1}` : `features ${first + 1}-${first + count}`;
    return [
      place,
      `${describeValue(name)}: ${meaningOf(columns[c])}${unitOf(name, encoding.format)}`,
    ];
  });
  if (encoding.ignored.length > 0) rows.push(["left out", some(encoding.ignored)]);
  if (encoding.label !== undefined)
    rows.push(["label", describeValue(encoding.label) + unitOf(encoding.label, encoding.format)]);
  const written = Object.entries(encoding.format ?? {}).filter(
    ([, value]) => typeof value === "string",
  );
  if (written.length > 0)
    rows.push([
      "read with",
      written.map(([name, value]) => `${name} ${describeValue(value)}`).join(", "),
    ]);
  return rows;
}

function unitOf(name: string, format: TableFormat | undefined): string {
  if (format?.percentages?.includes(name)) return "; a percentage as a fraction, so 0.12 is 12%";
  return format?.times?.includes(name) ? "; a clock time in hours, so 13.75 is 13:45" : "";
}

function meaningOf(column: FittedColumn): string {
  if (column.kind === "category") return `one of ${some(column.categories)}`;
  if (column.kind === "vector") return `a vector of ${column.fill.length} numbers`;
  if (column.kind === "text" && column.plainWords)
    return `text, by ${column.rarities.length} terms of scikit-learn`;
  if (column.kind === "text")
    return `text, by ${column.rarities.length} terms in its first ${column.maxLength} characters`;
  return `a ${column.kind}; a missing value counts as ${Number(column.fill.toPrecision(6))}`;
}

/** A column with the lengths of its long arrays in their place. */
function summarise(column: FittedColumn): object {
  if (column.kind === "vector")
    return { kind: column.kind, name: column.name, length: column.fill.length };
  return column.kind === "text"
    ? { ...column, terms: column.rarities.length, rarities: undefined }
    : column;
}
