import type { TrainDefaults } from "@maxmargin/core";

/** An edge isolate has 128 MB in all. */
export const limits: Pick<TrainDefaults, "cacheMB"> = { cacheMB: 32 };
