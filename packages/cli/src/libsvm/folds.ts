// The folds of `svm-train -v`. LIBSVM shuffles with C's rand() and never seeds it, so with the GNU
// library's generator we get the very folds, and so the figures, that it gets on Linux.

/** GNU's additive feedback generator, r[i] = r[i - 3] + r[i - 31], from the seed 1. */
function gnuRandom(): () => number {
  const state = [1];
  for (let i = 1; i < 31; i++) state.push((16807 * state[i - 1]) % (2 ** 31 - 1));
  let front = 3;
  function next(): number {
    state[front] = (state[front] + state[(front + 28) % 31]) >>> 0;
    const value = state[front] >>> 1;
    front = (front + 1) % 31;
    return value;
  }
  for (let i = 0; i < 310; i++) next();
  return next;
}

/** The rows of each fold. Every group is shuffled, and cut into as many parts as there are folds. */
export function libsvmFolds(groups: readonly (readonly number[])[], count: number): number[][] {
  const random = gnuRandom();
  const shuffled = groups.map((group) => {
    const rows = group.slice();
    for (let i = 0; i < rows.length; i++) {
      const j = i + (random() % (rows.length - i));
      [rows[i], rows[j]] = [rows[j], rows[i]];
    }
    return rows;
  });
  return Array.from({ length: count }, (_, fold) =>
    shuffled.flatMap((rows) => {
      const cut = (part: number): number => Math.floor((part * rows.length) / count);
      return rows.slice(cut(fold), cut(fold + 1));
    }),
  );
}
