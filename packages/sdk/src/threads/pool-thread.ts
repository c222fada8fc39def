// The program of a thread in the pool. The build bundles it into the text that `#pool-source` exports.

import { type Assignment, serveJobs } from "@maxmargin/adapters/internal/threads";
import { jobTypes } from "../jobs.ts";
import { registry } from "../registry.ts";

/** Runs the jobs that this thread can claim. */
export function serve(assignment: Assignment, post: (reply: unknown) => void): Promise<void> {
  return serveJobs(assignment, post, jobTypes, registry);
}
