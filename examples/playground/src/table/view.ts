import { find, html } from "../dom.ts";
import type { ColumnSummary } from "../files/columns.ts";
import { doubtAbout } from "../files/doubt.ts";
import { mountFileSection } from "../files/section.ts";
import type { Catalogue } from "../settings/catalogue.ts";
import { mountSettings } from "../settings/form.ts";
import type { Goal } from "../settings/limits.ts";
import type { ColumnUse, TableJob } from "./fit.ts";

const MOST_NUMBERED_CLASSES = 20;
const USES: readonly ColumnUse[] = ["automatic", "number", "category", "text", "date", "ignore"];

function guessGoal(column: ColumnSummary): Goal {
  const { isNumeric, isWhole, distinct } = column;
  const areCodes = isWhole && distinct <= MOST_NUMBERED_CLASSES && !doubtAbout(column, "classify");
  return isNumeric && !areCodes ? "regress" : "classify";
}

/** The menu that overrules the library's guess at what a column holds. */
function menuOfUses({ title }: ColumnSummary): HTMLSelectElement {
  return html("select", { ariaLabel: `Use of ${title}` }, ...USES.map((use) => new Option(use)));
}

/** The tab that trains on a visitor's table. */
export function mountTable(catalogue: Catalogue): { open(file: File): void } {
  const label = find("#label", HTMLSelectElement);
  const goal = find("#goal", HTMLSelectElement);
  const form = find("#table-page form", HTMLFormElement);
  const settings = mountSettings(form, catalogue, { exponentOfC: 0 });
  const readGoal = (): Goal => (goal.value === "regress" ? "regress" : "classify");
  let known: readonly ColumnSummary[] = [];
  let uses: HTMLSelectElement[] = [];

  function suggestGoal(): void {
    const column = known[label.selectedIndex];
    find("[value=regress]", HTMLOptionElement, goal).disabled = !column.isNumeric;
    for (const [k, menu] of uses.entries()) menu.hidden = k === label.selectedIndex;
    goal.value = guessGoal(column);
    settings.setGoal(readGoal());
  }

  label.addEventListener("change", suggestGoal);
  goal.addEventListener("change", () => settings.setGoal(readGoal()));
  const open = mountFileSection<TableJob>(find("#table-section", HTMLElement), {
    suggest(columns) {
      known = columns;
      uses = columns.map(menuOfUses);
      label.selectedIndex = columns.length - 1;
      suggestGoal();
    },
    columnControls: () => uses,
    read: () => ({
      label: label.selectedIndex,
      goal: readGoal(),
      uses: uses.map((menu) => USES[menu.selectedIndex]),
      choices: settings.read(),
    }),
    doubt: (columns) => doubtAbout(columns[label.selectedIndex], readGoal()),
    train: (jobs, ...job) => jobs.trainOnTable(...job),
  });
  return { open };
}
