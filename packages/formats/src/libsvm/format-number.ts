/** A number as C prints it with `%g`, to this many significant digits. */
export function formatNumber(value: number, digits = 6): string {
  if (Number.isNaN(value)) return "nan";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}inf`;
  if (Number.isInteger(size) && size < 1e6 && digits >= 6) return `${sign}${size}`;
  const [mantissa, power] = rounded(size, digits).split("e");
  const exponent = Number(power);
  const figures = mantissa.replace(".", "").replace(/0+$/, "");
  if (exponent < -4 || exponent >= digits) {
    const written = `${Math.abs(exponent)}`.padStart(2, "0");
    return `${sign}${withPoint(figures, 1)}e${power[0]}${written}`;
  }
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${figures}`;
  return `${sign}${withPoint(figures.padEnd(exponent + 1, "0"), exponent + 1)}`;
}

function withPoint(figures: string, at: number): string {
  return figures.length > at ? `${figures.slice(0, at)}.${figures.slice(at)}` : figures;
}

// JavaScript rounds an exact half up, and C rounds it to the even digit. Only a short binary
// fraction can be such a half.
function rounded(size: number, digits: number): string {
  if (Number.isInteger(size * 2 ** 30)) {
    const [mantissa, power] = size.toExponential(100).split("e");
    if (/^[02468]50*$/.test(mantissa.slice(digits))) {
      return `${mantissa.slice(0, digits + 1)}e${power}`;
    }
  }
  return size.toExponential(digits - 1);
}
