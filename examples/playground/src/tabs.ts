import { find } from "./dom.ts";

/** Shows the tab of this name. */
export type ShowTab = (name: string) => void;

/**
 * Runs the row of tabs. `mounts` has a function for each, by name, which is called when the tab is
 * first shown. The address ends in the name, so that a tab can be linked to.
 */
export function mountTabs(mounts: Readonly<Record<string, () => void>>): ShowTab {
  const names = Object.keys(mounts);
  const waiting = new Set(names);
  const tabOf = (name: string): HTMLElement => find(`#${name}-tab`, HTMLElement);

  function show(wanted: string): void {
    const chosen = names.includes(wanted) ? wanted : names[0];
    for (const name of names) {
      tabOf(name).ariaSelected = String(name === chosen);
      tabOf(name).tabIndex = name === chosen ? 0 : -1;
      find(`#${name}-page`, HTMLElement).hidden = name !== chosen;
    }
    if (waiting.delete(chosen)) mounts[chosen]();
  }

  function go(name: string): void {
    history.replaceState(null, "", `#${name}`);
    show(name);
  }

  for (const [position, name] of names.entries()) {
    tabOf(name).addEventListener("click", () => go(name));
    tabOf(name).addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step === undefined || event.altKey) return;
      const next = names[(position + step + names.length) % names.length];
      go(next);
      tabOf(next).focus();
    });
  }
  addEventListener("hashchange", () => show(location.hash.slice(1)));
  show(location.hash.slice(1));
  return go;
}
