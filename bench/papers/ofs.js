// Peng, Hu, Dang and Wang (2020): iterations as a share of LIBSVM's. Their folds are not published,
// so these runs use the whole training set. "loose" is the stopping rule of their section 5.

import { trainClassifier } from "maxmargin";
import { plainFile, readSet } from "../lib/data.js";
import { svmTrain } from "../lib/libsvm.js";
import { insist } from "../lib/measure.js";

// The published iterations are those of LIBSVM, OFS1 and OFS2.
const RUNS = [
  ["svmguide3.train", 64, { name: "rbf", gamma: 0.125 }, [22268, 16414, 14790]],
  ["svmguide3.train", 4, { name: "polynomial", gamma: 1, coef0: 4 }, [316743, 236144, 228717]],
  ["mushrooms", 0.5, { name: "rbf", gamma: 0.25 }, [80345, 60600, 61477]],
  ["mushrooms", 0.03125, { name: "polynomial", gamma: 1, coef0: 0.25 }, [25241, 15585, 15274]],
  ["w7a.train", 8, { name: "rbf", gamma: 0.0625 }, [37277, 35401, 32790]],
  ["ijcnn1.train", 64, { name: "rbf", gamma: 1 }, [169300, 95145, 95790]],
];

export default async function experiment(folder) {
  const rows = [];
  for (const [set, C, kernel, published] of RUNS) {
    const data = await readSet(folder, set);
    const type = kernel.name === "rbf" ? ["-t", 2] : ["-t", 1, "-r", kernel.coef0];
    const libsvm = svmTrain([...type, "-g", kernel.gamma, "-c", C], plainFile(folder, set));
    const fit = async (policy, stopOn) => {
      const solver = { name: "smo", policy, stopOn };
      return (await trainClassifier(data, data.labels, { C, kernel, solver })).report;
    };
    const [ofs1, ofs2] = [await fit("ofs1", "gap"), await fit("ofs2", "gap")];
    const loose = await fit("ofs2", "violation");
    for (const { objective } of [ofs1, ofs2]) {
      // LIBSVM prints six decimals.
      const isSame = Math.abs(objective - libsvm.objective) < 1e-4 * Math.abs(objective) + 1e-6;
      insist(isSame, `${set} ends at ${objective}, and in LIBSVM at ${libsvm.objective}`);
    }
    rows.push({
      set: `${set.replace(".train", "")}, ${kernel.name}`,
      ofs1: ofs1.iterations / libsvm.iterations,
      "ofs1, paper": published[1] / published[0],
      ofs2: ofs2.iterations / libsvm.iterations,
      "ofs2, loose": loose.iterations / libsvm.iterations,
      "ofs2, paper": published[2] / published[0],
      "gap when loose": loose.gap,
    });
  }
  insist(rows[0].ofs2 < 1, "ofs2 takes more iterations than LIBSVM on svmguide3");
  return rows;
}
