// The worker's script. Plugins of your own go here: serveTraining({ registry: registry.with(...) }).

import { serveTraining } from "maxmargin/worker/serve";

serveTraining();
