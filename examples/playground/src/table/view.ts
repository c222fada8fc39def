import { find } from "../dom.ts";
import type { ColumnSummary } from "../files/columns.ts";
import { doubtAbout } from "../files/doubt.ts";
import { mountFileSection } from "../files/section.ts";
import type { Catalogue } from "../settings/catalogue.ts";
import { mountSettings } from "../settings/form.ts";
import type { Goal } from "../settings/limits.ts";
import type { TableJob } from "./fit.ts";

const MOST_NUMBERED_CLASSES = 20;

function guessGoal(column: ColumnSummary): Goal {
  const { isNumeric, isWhole, distinct } = column;
  const areCodes = isWhole && distinct <= MOST_NUMBERED_CLASSES && !doubtAbout(column, "classify");
  return isNumeric && !areCodes ? "regress" : "classify";
}

/** The tab that trains on a visitor's table. */
export function mountTable(catalogue: Catalogue): { open(file: File): void } {
  const label = find("#label", HTMLSelectElement);
  const goal = find("#goal", HTMLSelectElement);
  const form = find("#table-page form", HTMLFormElement);
  const settings = mountSettings(form, catalogue, { exponentOfC: 0 });
  const readGoal = (): Goal => (goal.value === "regress" ? "regress" : "classify");
  let known: readonly ColumnSummary[] = [];

  function suggestGoal(): void {
    const column = known[label.selectedIndex];
    find("[value=regress]", HTMLOptionElement, goal).disabled = !column.isNumeric;
    goal.value = guessGoal(column);
    settings.setGoal(readGoal());
  }

  label.addEventListener("change", suggestGoal);
  goal.addEventListener("change", () => settings.setGoal(readGoal()));
  const open = mountFileSection<TableJob>(find("#table-section", HTMLElement), {
    suggest(columns) {
      known = columns;
      label.selectedIndex = columns.length - 1;
      suggestGoal();
    },
    read: () => ({ label: label.selectedIndex, goal: readGoal(), choices: settings.read() }),
    doubt: (columns) => doubtAbout(columns[label.selectedIndex], readGoal()),
    train: (jobs, ...job) => jobs.trainOnTable(...job),
  });
  return { open };
}
