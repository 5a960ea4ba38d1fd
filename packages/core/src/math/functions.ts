// Engines may round Math.exp, Math.log and ** as they like. These use only operations that IEEE 754 fixes, so that
// rows are the same everywhere.

const PRECISION = 1e-15;
const MOST_TERMS = 20_000;

export function exp(x: number): number {
  if (Math.abs(x) > 709) return x > 0 ? Infinity : 0;
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * Math.LN2;
  let sum = 1;
  for (let n = 14; n > 0; n--) sum = 1 + (sum * rest) / n;
  for (let left = Math.abs(doublings); left > 0; left--) sum = doublings > 0 ? sum * 2 : sum / 2;
  return sum;
}

export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  let [rest, doublings] = [x, 0];
  for (; rest > Math.SQRT2; doublings++) rest /= 2;
  for (; rest < Math.SQRT1_2; doublings--) rest *= 2;
  const z = (rest - 1) / (rest + 1);
  let sum = 0;
  for (let n = 21; n > 0; n -= 2) sum = 1 / n + sum * z * z;
  return 2 * z * sum + doublings * Math.LN2;
}

/** Stirling's series, after shifting the argument up to where it is exact. */
function logGamma(x: number): number {
  if (x < 15) return logGamma(x + 1) - log(x);
  const square = 1 / (x * x);
  const tail = (1 / 12 - square * (1 / 360 - square * (1 / 1260 - square / 1680))) / x;
  return (x - 0.5) * log(x) - x + 0.5 * log(2 * Math.PI) + tail;
}

/** 1 + r₁ + r₁r₂ + …, for ratios that come to stay below 1. */
function series(ratio: (n: number) => number): number {
  let [sum, term] = [1, 1];
  for (let n = 1; n < MOST_TERMS && term > sum * PRECISION; n++) {
    term *= ratio(n);
    sum += term;
  }
  return sum;
}

export function normalCdf(z: number): number {
  return 0.5 + 0.5 * Math.sign(z) * gammaCdf(0.5, (z * z) / 2);
}

/** A distribution asks for the same one at every point. */
let lastGamma = { of: Number.NaN, is: 0 };

/** The regularized lower incomplete gamma function. */
export function gammaCdf(shape: number, x: number): number {
  if (x <= 0) return 0;
  if (x > shape + 12 * Math.sqrt(shape) + 40) return 1;
  // Wilson and Hilferty: at this size, the cube root is as good as normal.
  if (shape > 1e5) return normalCdf((exp(log(x / shape) / 3) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
  if (lastGamma.of !== shape + 1) lastGamma = { of: shape + 1, is: logGamma(shape + 1) };
  return Math.min(1, exp(shape * log(x) - x - lastGamma.is) * series((n) => x / (shape + n)));
}

/** The regularized incomplete beta function. */
export function betaCdf(a: number, b: number, x: number): number {
  if (x <= 0 || x >= 1) return Number(x >= 1);
  if (Math.min(a, b) > 1e5) return normalCdf(((x - a / (a + b)) / Math.sqrt((a * b) / (a + b + 1))) * (a + b));
  // Each series is quick on its own side of the mean, unless it is that close to 1.
  const isLow = x <= (a + 1) / (a + b + 2) || (x < 0.01 && (a + b) * x < a + 500);
  const isHigh = x > 0.99 && (a + b) * (1 - x) < b + 500;
  return isLow && !isHigh ? betaSeries(a, b, x) : 1 - betaSeries(b, a, 1 - x);
}

function betaSeries(a: number, b: number, x: number): number {
  const scale = exp(a * log(x) + b * log(1 - x) + logGamma(a + b) - logGamma(a + 1) - logGamma(b));
  return scale && Math.min(1, scale * series((n) => (x * (a + b + n - 1)) / (a + n)));
}
