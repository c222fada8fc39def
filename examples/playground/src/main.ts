import { find } from "./dom.ts";
import { messageOf } from "./panel.ts";
import { mountPlane } from "./plane/view.ts";
import { mountRace } from "./race/view.ts";
import { mountSettings } from "./settings/form.ts";
import { mountTable } from "./table/view.ts";

try {
  const settings = await mountSettings();
  mountPlane(settings);
  mountTable(settings);
  mountRace();
} catch (error) {
  find("#page-error", HTMLElement).textContent = `The page could not start. ${messageOf(error)}`;
}
