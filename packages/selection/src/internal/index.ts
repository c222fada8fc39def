// What the other packages of maxmargin share with this one. It may change in any release.

export { toSigns } from "../outliers.ts";
export { pathJob } from "../paths/path-job.ts";
export { seemsMeasured } from "../validation/task.ts";
