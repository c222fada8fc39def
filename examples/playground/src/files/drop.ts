import { find } from "../dom.ts";

/** Calls `open` with each file that is dropped anywhere on the page. */
export function onDrop(open: (file: File) => void): void {
  const highlight = (isOn: boolean): boolean => document.body.classList.toggle("dragging", isOn);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener("dragleave", () => highlight(false));
  document.addEventListener("drop", (event) => {
    highlight(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}

/** Calls `open` with each file that is chosen in a section. */
export function onChoose(section: HTMLElement, open: (file: File) => void): void {
  const input = find("input[type=file]", HTMLInputElement, section);
  input.addEventListener("change", () => {
    if (input.files?.[0]) open(input.files[0]);
    // The same file may be chosen again once it has been mended.
    input.value = "";
  });
}
