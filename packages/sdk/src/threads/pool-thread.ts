// The program of a thread in the pool, and of a training worker that has no script. The build bundles
// it into the text that `#pool-source` exports.

import { type Assignment, serveJobs } from "@maxmargin/adapters/internal/threads";
import { type FitMessage, serveFits } from "@maxmargin/adapters/internal/worker";
import { blockSmo } from "@maxmargin/solvers-smo";
import { auto } from "../auto.ts";
import { jobTypes } from "../jobs.ts";
import { registry } from "../registry.ts";

/** Runs the jobs that this thread can claim, or else one whole fit. */
export async function serve(
  work: Assignment | { readonly fit: FitMessage },
  post: (reply: unknown) => void,
): Promise<void> {
  if (!("fit" in work)) return serveJobs(work, post, jobTypes, registry);
  serveFits(
    { send: post, listen: (receive) => receive(work.fit) },
    { registry, solver: blockSmo, backend: auto },
  );
}
