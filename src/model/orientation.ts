// Which way points turn, exactly, as far as readers and writers need it. All coordinates must be finite.

/** 1 if the way from a through b to c turns counter-clockwise, with y up; -1 if clockwise; 0 on a line. */
export function turnOf(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const [left, right] = [(bx - ax) * (cy - ay), (by - ay) * (cx - ax)];
  if (Math.abs(left - right) > 1e-15 * (Math.abs(left) + Math.abs(right)) + 1e-290) return Math.sign(left - right);
  return exactDirection([ax, ay, bx, by, cx, cy]);
}

/** The sign of the area within a ring of x, y, x, y, ...: 1 for counter-clockwise, with y up. */
export function directionOf(ring: ArrayLike<number>): number {
  let [sum, size] = [0, 0];
  for (let i = 2; i + 3 < ring.length; i += 2) {
    const left = (ring[i] - ring[0]) * (ring[i + 3] - ring[1]);
    const right = (ring[i + 1] - ring[1]) * (ring[i + 2] - ring[0]);
    sum += left - right;
    size += Math.abs(left) + Math.abs(right);
  }
  // A term has four roundings and the sum one for each vertex, each at most 2^-53 of `size`. The bound doubles that.
  return Math.abs(sum) > (ring.length / 2 + 4) * Number.EPSILON * size + 1e-290 ? Math.sign(sum) : exactDirection(ring);
}

function exactDirection(ring: ArrayLike<number>): number {
  const whole = Array.from(ring, scaledToWhole);
  let sum = 0n;
  for (let i = 0; i < whole.length; i += 2) sum += whole.at(i - 2)! * whole[i + 1] - whole.at(i - 1)! * whole[i];
  return sum > 0n ? 1 : sum < 0n ? -1 : 0;
}

/** The value times 2^1088. */
function scaledToWhole(value: number): bigint {
  let shift = 1088n;
  for (; !Number.isInteger(value); shift -= 32n) value *= 2 ** 32;
  return BigInt(value) << shift;
}
