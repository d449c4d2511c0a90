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
