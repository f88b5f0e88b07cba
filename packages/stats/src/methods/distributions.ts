/** P(Z > z) for a standard normal Z. */
export function normalTail(z: number): number {
  const half = chiSquareTail(z * z, 1) / 2;
  return z >= 0 ? half : 1 - half;
}

/** P(X > statistic): the regularised upper incomplete gamma function, which keeps its precision far into the tail. */
export function chiSquareTail(statistic: number, degreesOfFreedom: number): number {
  if (statistic <= 0) return 1;
  const shape = degreesOfFreedom / 2;
  const x = statistic / 2;
  const scale = Math.exp(shape * Math.log(x) - x - logGamma(shape));
  return x < shape + 1 ? 1 - scale * lowerSeries(shape, x) : scale * upperFraction(shape, x);
}

/** The value that the range of `groups` standard normals exceeds with probability `alpha`. */
export function rangeCriticalValue(groups: number, alpha: number): number {
  let low = 0;
  let high = 16;
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (rangeProbability(groups, middle) < 1 - alpha) low = middle;
    else high = middle;
  }
  return low;
}

/** The least of the normals is at z and the rest within `range` above it. On so smooth a bell, a plain sum is exact enough. */
function rangeProbability(groups: number, range: number): number {
  const step = 1 / 8;
  let total = 0;
  for (let z = -9; z <= 9; z += step) {
    total += Math.exp((-z * z) / 2) * (normalTail(z) - normalTail(z + range)) ** (groups - 1);
  }
  return (groups * total * step) / Math.sqrt(2 * Math.PI);
}

/** For multiples of a half only, which step down to Γ(1) = 1 or Γ(½) = √π. */
function logGamma(shape: number): number {
  let total = Number.isInteger(shape) ? 0 : Math.log(Math.PI) / 2;
  for (let factor = shape - 1; factor > 0; factor--) total += Math.log(factor);
  return total;
}

function lowerSeries(shape: number, x: number): number {
  let total = 0;
  for (let term = 1 / shape, step = 1; term > total * Number.EPSILON; term *= x / (shape + step++)) total += term;
  return total;
}

/** Legendre's continued fraction, from the inside out. It converges slowest at x = shape + 1, which sets the depth. */
function upperFraction(shape: number, x: number): number {
  let rest = 0;
  for (let depth = 80 + Math.ceil(shape); depth > 0; depth--) {
    rest = (depth * (shape - depth)) / (x + 2 * depth + 1 - shape + rest);
  }
  return 1 / (x + 1 - shape + rest);
}
