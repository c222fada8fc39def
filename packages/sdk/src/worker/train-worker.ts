// The script of the default worker.

import { serveTraining } from "./serve.ts";

serveTraining();
