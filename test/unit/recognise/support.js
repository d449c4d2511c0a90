import { expect, test } from 'vitest';
import { read } from '../read/support';

/** The curves of a rectangle, from its first corner along x. */
export const box = (x1, y1, x2, y2) => [
  `${x1} ${y1} ${x2} ${y1}`,
  `${x2} ${y1} ${x2} ${y2}`,
  `${x2} ${y2} ${x1} ${y2}`,
  `${x1} ${y2} ${x1} ${y1}`,
];

/** The curves and warnings of a snippet in the language with the given extension. */
export function outcome(extension, text, options) {
  const { curves, warnings } = read(text, `sample.${extension}`, options);
  return { curves, warnings };
}

/** Each case is an extension, a text, its curves in any order, and a part of each warning. */
export const shows = (cases) =>
  test.each(cases)('%s: %j', (extension, text, curves, ...warnings) => {
    const found = outcome(extension, text);
    expect(found.curves.toSorted()).toEqual(curves.toSorted());
    expect(found.warnings).toEqual(warnings.map((warning) => expect.stringContaining(warning)));
  });
