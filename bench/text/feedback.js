// What one request of a learning edge function does, in a process of its own: feedback.js LEARNER_FILE TEXT LABEL

import { readFileSync } from "node:fs";
import { loadLearner } from "maxmargin";
import { median, timeCall } from "../lib/measure.js";

const [file, text, label] = process.argv.slice(2);
const bytes = readFileSync(file);
const idle = process.memoryUsage.rss();

async function request() {
  const learner = await loadLearner(bytes, { cacheMB: 32 });
  await learner.learn([text], [label]);
  return (await learner.toBytes()).length;
}

const first = 1000 * (await timeCall(request)).seconds;
// maxRSS would count the parent's memory too, so this needs Linux.
const peak = /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
const added = (1024 * peak - idle) / 1e6;
const later = [];
for (let run = 0; run < 5; run++) later.push(1000 * (await timeCall(request)).seconds);
console.log(JSON.stringify({ "first, ms": first, "later, ms": median(later), "peak MB": added }));
