import { nest } from './features';
import { flattened, type Features } from './figure';

interface Syntax {
  pair(x: string, y: string): string;
  list(items: string): string;
  /** `depth` counts the lists around a pair. */
  declare(name: string, value: string, depth: number): string;
}

/** Typed languages need the point to take a number as a double. */
const real = (digits: string) => (/[.e]/.test(digits) ? digits : `${digits}.0`);
const braces = { pair: (x: string, y: string) => `{${real(x)}, ${real(y)}}`, list: (items: string) => `{${items}}` };
const brackets = { pair: (x: string, y: string) => `[${x}, ${y}]`, list: (items: string) => `[${items}]` };
const tuple = (x: string, y: string) => `(${real(x)}, ${real(y)})`;

const JAVASCRIPT: Syntax = { ...brackets, declare: (name, value) => `const ${name} = ${value};` };
const SYNTAX = new Map<string, Syntax>(
  Object.entries<Syntax>({
    python: { ...brackets, pair: tuple, declare: (name, value) => `${name} = ${value}` },
    rust: { pair: tuple, list: (items) => `vec![${items}]`, declare: (name, value) => `let ${name} = ${value};` },
    go: { ...braces, declare: (name, value, depth) => `${name} := ${'[]'.repeat(depth)}[2]float64${value}` },
    java: { ...braces, declare: (name, value, depth) => `double${'[]'.repeat(depth + 1)} ${name} = ${value};` },
    c: { ...braces, declare: (name, value) => `double ${name}[][2] = ${value};` },
    cpp: {
      ...braces,
      declare: (name, value, depth) =>
        `${'std::vector<'.repeat(depth)}std::pair<double, double>${'>'.repeat(depth)} ${name} = ${value};`,
    },
    csharp: { pair: tuple, list: (items) => `new[] {${items}}`, declare: (name, value) => `var ${name} = ${value};` },
    kotlin: {
      pair: (x, y) => `Pair${tuple(x, y)}`,
      list: (items) => `listOf(${items})`,
      declare: (name, value) => `val ${name} = ${value}`,
    },
  }),
);

/** Declarations in a language, or in JavaScript for one that is not known. Their names say how to read them. */
export function literalOf(figures: readonly Features[], language: string): string {
  const { pair, list, declare } = SYNTAX.get(language) ?? JAVASCRIPT;
  const counts = new Map<string, number>();
  const row = (noun: string, value: Parameters<typeof nest>[0], depth: number) => {
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
    return declare(noun + (counts.get(noun)! > 1 ? counts.get(noun) : ''), nest(value, pair, list), depth);
  };
  // C has no lists of unequal lists.
  const isFlat = language === 'c';
  const rows = figures
    .map(flattened)
    .flatMap(({ points, paths, polygons }) => [
      ...polygons.flatMap((rings) =>
        rings.length > 1 && !isFlat
          ? row('polygon', rings, 2)
          : rings.map((ring, i) => row(i ? 'hole' : 'ring', ring, 1)),
      ),
      ...(paths.length > 1 && !isFlat
        ? [row(paths.every((path) => path.length === 2) ? 'segments' : 'polylines', paths, 2)]
        : paths.map((path) => row('polyline', path, 1))),
      ...(points.length > 0 ? [row('points', points, 1)] : []),
    ]);
  return `${rows.join('\n')}\n`;
}
