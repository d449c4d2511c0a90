// Fractions as [numerator, denominator] in lowest terms. Shares no code with the kernel.
const gcd = (a, b) => {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

export function fraction(numerator, denominator = 1n) {
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return [numerator / divisor, denominator / divisor];
}

export function exactly(value) {
  let denominator = 1n;
  for (; !Number.isInteger(value); denominator *= 2n) value *= 2;
  return fraction(BigInt(value), denominator);
}

export const ZERO = exactly(0);
export const ONE = exactly(1);
export const add = ([a, b], [c, d]) => fraction(a * d + c * b, b * d);
export const sub = ([a, b], [c, d]) => fraction(a * d - c * b, b * d);
export const mul = ([a, b], [c, d]) => fraction(a * c, b * d);
export const div = ([a, b], [c, d]) => fraction(a * d, b * c);
export const sign = ([a]) => (a > 0n ? 1 : a < 0n ? -1 : 0);
export const compare = ([a, b], [c, d]) => sign([a * d - c * b]);
export const negate = ([a, b]) => [-a, b];
export const abs = (value) => (sign(value) < 0 ? negate(value) : value);
export const larger = (a, b) => (compare(a, b) > 0 ? a : b);

/** By way of decimal text, which the language rounds correctly. The last digit marks a remainder. */
export function toNumber([numerator, denominator]) {
  if (numerator < 0n) return -toNumber([-numerator, denominator]);
  const scaled = numerator * 10n ** 1080n;
  return Number(`${scaled / denominator}${scaled % denominator ? 1 : 0}e-1081`);
}

export const pointOf = (x, y) => [exactly(x), exactly(y)];
export const minus = (p, q) => [sub(p[0], q[0]), sub(p[1], q[1])];
export const along = (p, direction, t) => [add(p[0], mul(direction[0], t)), add(p[1], mul(direction[1], t))];
export const cross = (u, v) => sub(mul(u[0], v[1]), mul(u[1], v[0]));
export const comparePoints = (p, q) => compare(p[0], q[0]) || compare(p[1], q[1]);
export const keyOf = (p) => `${p[0].join('/')} ${p[1].join('/')}`;
