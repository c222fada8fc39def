// Trains on the file that the user picks. The fit runs in a worker, so the page stays alive.

import { readLibsvm } from "maxmargin";
import { trainClassifier } from "maxmargin/worker";

const [picker, cancel, status, link] = document.querySelectorAll("input, button, output, a");

async function train(file, signal) {
  const data = await readLibsvm(file.stream());
  const model = await trainClassifier(data, data.labels, {
    C: 10,
    worker: () => new Worker(new URL("./train-worker.js", import.meta.url), { type: "module" }),
    transfer: true,
    signal,
    onProgress({ solved, problems }) {
      status.value = `${solved} of ${problems} class pairs solved`;
    },
  });
  const { stop, backend, supportVectors } = model.report;
  status.value = `${stop} on ${backend}: ${supportVectors} support vectors`;
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(new Blob([model.toBytes()]));
  link.hidden = false;
}

picker.addEventListener("change", async () => {
  const [file] = picker.files;
  if (!file) return;
  const controller = new AbortController();
  cancel.onclick = () => controller.abort();
  [picker.disabled, cancel.disabled, link.hidden] = [true, false, true];
  await train(file, controller.signal).catch((error) => {
    status.value = error.message;
  });
  [picker.disabled, cancel.disabled] = [false, true];
});
