import { figures, find, grid, html } from "../dom.ts";
import { count, rounded } from "../format.ts";
import { createPanel, type Turn } from "../panel.ts";
import type { Settings } from "../settings/form.ts";
import type { TableResult, Target } from "./fit.ts";

const MOST_CLASSES_SHOWN = 20;
const LONGEST_ACRONYM = 4;

/** "balancedAccuracy" becomes "Balanced accuracy", and "rmse" becomes "RMSE". */
function inWords(metric: string): string {
  if (metric === "rocAuc") return "ROC AUC";
  if (metric.length <= LONGEST_ACRONYM) return metric.toUpperCase();
  return metric[0].toUpperCase() + metric.slice(1).replace(/[A-Z]/g, " $&").toLowerCase();
}

function describe({ scores, confusion, notices }: TableResult): HTMLElement[] {
  const values = Object.entries(scores).map(([name, score]) => [inWords(name), rounded(score)]);
  const parts: HTMLElement[] = [
    html("dl", { className: "figures" }, ...figures(Object.fromEntries(values))),
  ];
  if (confusion && confusion.classes.length <= MOST_CLASSES_SHOWN) {
    const names = confusion.classes.map(String);
    const rows = confusion.counts.map((row, index) => [names[index], ...row.map(count)]);
    parts.push(grid("True classes down, predicted across", [["Class", ...names], ...rows]));
  }
  return [...parts, ...notices.map((notice) => html("p", { className: "hint" }, notice))];
}

/** Calls `open` with each file that is chosen, or dropped anywhere on the page. */
function onFile(open: (file: File) => void): void {
  const input = find("#file", HTMLInputElement);
  const zone = find("#drop", HTMLElement);
  input.addEventListener("change", () => {
    if (input.files?.[0]) open(input.files[0]);
    // The same file may be chosen again once it has been mended.
    input.value = "";
  });
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    zone.classList.remove("over");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    zone.scrollIntoView({ block: "center" });
    open(file);
  });
}

/** The section that trains on a visitor's file. */
export function mountTable(settings: Settings): void {
  const run = createPanel("table");
  const controls = find("#table-controls", HTMLElement);
  const label = find("#label", HTMLSelectElement);
  const task = find("#task", HTMLSelectElement);
  const output = find("#table .result", HTMLElement);
  const link = html("a", { className: "button primary" }, "Download the model");
  let source: { file: File; targets: Target[] } | undefined;

  async function train({ jobs, isCurrent, say }: Turn): Promise<void> {
    if (!source) return;
    const { file, targets } = source;
    const { name } = targets[label.selectedIndex];
    const target: Target = { name, task: task.value === "regress" ? "regress" : "classify" };
    const choices = settings.read();
    output.replaceChildren();
    say(`Training to predict ${name}…`);
    const result = await jobs.trainOnTable(file, target, choices);
    if (!isCurrent()) return;
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([result.bytes]));
    link.download = `${file.name.replace(/\.[^.]*$/, "")}.mmsvm`;
    output.replaceChildren(...describe(result), link);
    say(
      `${result.folds}-fold cross-validation of ${choices.solver.name} on ${count(result.rows)} rows:`,
    );
  }

  function suggestTask(): void {
    if (source) task.value = source.targets[label.selectedIndex].task;
  }

  onFile((file) =>
    run(async (turn) => {
      controls.hidden = true;
      output.replaceChildren();
      find("#file-name", HTMLElement).textContent = file.name;
      turn.say("Reading…");
      const targets = await turn.jobs.inspectTable(file);
      if (!turn.isCurrent()) return;
      source = { file, targets };
      label.replaceChildren(...targets.map(({ name }) => new Option(name)));
      label.selectedIndex = targets.length - 1;
      suggestTask();
      controls.hidden = false;
      await train(turn);
    }),
  );
  label.addEventListener("change", suggestTask);
  controls.addEventListener("change", () => run(train));
  find("#train", HTMLElement).addEventListener("click", () => run(train));
}
