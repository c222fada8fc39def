import type { OptionsByTask, SettingsOptions, SettingsSchema, Task } from "@maxmargin/core";
import { settingsSchemaOf, validateSettingsWith } from "@maxmargin/core/internal";
import { defaults } from "./defaults.ts";

/**
 * Checks the options of a fit before any data is read, and throws what training would. The result is
 * ready to train with, and has each plugin that was named as a spec with all its defaults.
 *
 * @example
 * const options = await validateSettings("classify", JSON.parse(text));
 * const model = await trainClassifier(x, y, options);
 */
export function validateSettings<T extends Task>(
  task: T,
  settings: unknown,
  options?: SettingsOptions,
): Promise<OptionsByTask[T]> {
  return validateSettingsWith(defaults, task, settings, options);
}

/** The JSON Schema of a task's settings, with the options of every registered plugin. */
export function settingsSchema(task: Task, options?: SettingsOptions): Promise<SettingsSchema> {
  return settingsSchemaOf(task, options?.registry ?? defaults.registry);
}
