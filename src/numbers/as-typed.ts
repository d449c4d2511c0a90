/** Whether three points, given as x, y in turn, would lie on one line if each number meant its shortest decimal. */
export function collinearAsTyped(numbers: number[]): boolean {
  const decimals = numbers.map((value) => {
    const [digits, exponent] = value.toExponential().split('e');
    const [whole, fraction = ''] = digits.split('.');
    return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
  });
  const least = Math.min(...decimals.map(({ exponent }) => exponent));
  const [ax, ay, bx, by, cx, cy] = decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least));
  return (bx - ax) * (cy - ay) === (by - ay) * (cx - ax);
}
