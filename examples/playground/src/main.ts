import { find } from "./dom.ts";
import { messageOf } from "./errors.ts";
import { onDrop } from "./files/drop.ts";
import { mountPlane } from "./plane/view.ts";
import { mountRace } from "./race/view.ts";
import { loadCatalogue } from "./settings/catalogue.ts";
import { mountTable } from "./table/view.ts";
import { mountTabs } from "./tabs.ts";
import { mountText } from "./text/view.ts";

try {
  const catalogue = await loadCatalogue();
  const table = mountTable(catalogue);
  const text = mountText();
  const showTab = mountTabs({
    points: () => mountPlane(catalogue),
    table() {},
    text: text.openSample,
    speed: mountRace,
  });
  onDrop((file) => {
    if (!find("#text-page", HTMLElement).hidden) return text.open(file);
    showTab("table");
    table.open(file);
  });
} catch (error) {
  find("#page-error", HTMLElement).textContent = `The page could not start. ${messageOf(error)}`;
}
