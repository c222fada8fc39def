// What the other packages of maxmargin share with this one. It may change in any release.

export { pathJob } from "../validation/path-job.ts";
