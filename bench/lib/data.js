import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { readLibsvm } from "maxmargin";
import { scratch } from "./measure.js";

const FASHION = process.env.FASHION_MNIST ?? "/usr/share/datasets/fashion-mnist";

/** The path of a data set as plain text. The folder may hold `name` or `name.gz`. */
export function plainFile(folder, name) {
  if (existsSync(join(folder, name))) return join(folder, name);
  const path = join(scratch, name);
  if (existsSync(path)) return path;
  if (!existsSync(join(folder, `${name}.gz`))) {
    throw new Error(
      `${folder} has neither ${name} nor ${name}.gz. docs/benchmarks.md says where to get it.`,
    );
  }
  writeFileSync(path, gunzipSync(readFileSync(join(folder, `${name}.gz`))));
  return path;
}

/** Whether the folder holds a data set. */
export function hasSet(folder, name) {
  return [name, `${name}.gz`].some((file) => existsSync(join(folder, file)));
}

/** Reads a data set from the folder. */
export function readSet(folder, name) {
  return readLibsvm(readFileSync(plainFile(folder, name)));
}

/** The first rows of a sparse matrix, as arrays with their zeros written out. */
export function denseRows({ data, indices, indptr, cols }, count) {
  return Array.from({ length: count }, (_, row) => {
    const values = new Array(cols).fill(0);
    for (let entry = indptr[row]; entry < indptr[row + 1]; entry++) {
      values[indices[entry]] = data[entry];
    }
    return values;
  });
}

/** Writes Fashion-MNIST images (`part` is train or t10k) as LIBSVM text, with pixels over 255. */
export function fashionFile(part, classes) {
  const read = (name) => gunzipSync(readFileSync(join(FASHION, `${part}-${name}-ubyte.gz`)));
  const pixels = read("images-idx3").subarray(16);
  const shades = Array.from({ length: 256 }, (_, level) => Number((level / 255).toFixed(4)));
  const lines = [];
  for (const [image, label] of read("labels-idx1").subarray(8).entries()) {
    if (classes && !classes.includes(label)) continue;
    const entries = [...pixels.subarray(image * 784, (image + 1) * 784)].flatMap((level, pixel) =>
      level > 0 ? `${pixel + 1}:${shades[level]}` : [],
    );
    lines.push(`${label} ${entries.join(" ")}\n`);
  }
  const path = join(scratch, `fashion-${part}-${classes?.join("") ?? "all"}`);
  writeFileSync(path, lines.join(""));
  return path;
}
