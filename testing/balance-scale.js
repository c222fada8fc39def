/** Balance Scale (Siegler 1976), which is a rule on a grid, as z-scores. */
export function balanceScale() {
  const grid = Array.from({ length: 625 }, (_, i) =>
    [125, 25, 5, 1].map((place) => 1 + (Math.floor(i / place) % 5)),
  );
  const deviation = Math.sqrt((2 * 625) / 624);
  return {
    x: grid.map((row) => row.map((value) => (value - 3) / deviation)),
    y: grid.map(([a, b, c, d]) => (a * b > c * d ? -1 : 1)),
    options: { kernel: "rbf:gamma=0.5", C: 100 },
    optimum: -359.790337,
    bias: 0.024075,
  };
}
