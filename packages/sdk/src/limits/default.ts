import type { TrainDefaults } from "@maxmargin/core";

/** Most runtimes have room for core's own defaults. */
export const limits: Pick<TrainDefaults, "cacheMB"> = {};
