// An edge function has no files, so the model goes into a module of its own.

import { readFileSync, writeFileSync } from "node:fs";

writeFileSync("model.js", `export default "${readFileSync("model.mmsvm", "base64")}";\n`);
