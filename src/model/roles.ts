/** The side of a comparison that a value is on. */
export type Role = 'expected' | 'actual';

const EXPECTED = /(?<!un)(?:expect|want)|golden/i;
const ACTUAL = /actual|result|received|(?<![a-z])got/i;

/** The side that a name or an expression suggests, if any. A name with both, such as `expectedResult`, is expected. */
export function roleOf(name: string): Role | undefined {
  if (EXPECTED.test(name)) return 'expected';
  return ACTUAL.test(name) ? 'actual' : undefined;
}
