// The little language in which the table of libraries and the user say what a name means:
// `point`, `rectangle(x, y, width, height)`, `circle(center, radius) | circle(x, y, radius)`, `takes(polygon, point)`.
import { LAYOUTS_OF, layoutsOf } from './layout';
import type { Meaning, Product } from './vocabulary';

export interface Definition {
  /** What it makes. A function that only takes geometry has none. */
  product?: Product;
  /** The names of its parameters, for each way to call it. */
  signatures: string[][];
}

const PLAIN =
  'point points segment segments path paths polygon polygons line ray circle bezier box direction size other';
const KINDS = new Map<string, Product | undefined>([
  ...PLAIN.split(' ').map((kind) => [kind, kind as Product] as const),
  ['rectangle', 'box'],
  ['takes', undefined],
]);
const EXAMPLES: Partial<Record<Product, string>> = {
  point: 'x, y',
  box: 'x, y, width, height',
  circle: 'x, y, radius',
  segment: 'x1, y1, x2, y2',
  line: 'point, normal',
  ray: 'origin, direction',
};
const MAX_LENGTH = 400;

/** Undefined if the text is not in the language. */
export function parseMeaning(text: string): Definition | undefined {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined;
  const ways = text.split('|').map((way) => /^(\w+) *(?:\(([\w, ]*)\))?$/.exec(way.trim()));
  const kind = ways[0]?.[1] ?? '';
  if (!KINDS.has(kind) || ways.some((way) => way?.[1] !== kind)) return undefined;
  const signatures = ways.flatMap((way) =>
    way![2] === undefined ? [] : [way![2].split(',').map((name) => name.trim())],
  );
  return signatures.flat().every((name) => /^\w+$/.test(name)) ? { product: KINDS.get(kind), signatures } : undefined;
}

/** What is wrong with a meaning that the user teaches, if anything. */
export function refuseMeaning(text: string): string | undefined {
  const definition = parseMeaning(text);
  if (!definition) {
    const kinds = [...KINDS.keys()].join(', ');
    return `${JSON.stringify(text)} is not a meaning. Give one of ${kinds}. Parameters may follow, as in "rectangle(x, y, width, height)".`;
  }
  const { product, signatures } = definition;
  if (!product) return signatures.length === 1 ? undefined : 'Say once what it takes, as in "takes(polygon, point)".';
  const kind = /\w+/.exec(text)![0];
  const allowed = LAYOUTS_OF[product as Meaning];
  for (const names of signatures) {
    if (!allowed) return `"${kind}" takes no parameters.`;
    const twice = names.find((name, i) => name !== '_' && names.indexOf(name) < i);
    if (twice) return `The parameter "${twice}" is named twice. Write _ for one that does not matter.`;
    if (!layoutsOf(names).some(({ is }) => allowed.includes(is)))
      return `The parameters (${names.join(', ')}) do not make a ${kind}. Name them as in "${kind}(${EXAMPLES[product] ?? 'points'})".`;
  }
  return undefined;
}
