import { parseEquation } from '../plain/equation';

type Pair = [number, number];

export type TypedLine =
  { kind: 'line' | 'segment'; from: Pair; to: Pair } | { kind: 'equation'; coefficients: [number, number, number] };

/** Reads a typed line: `0 0 4 1`, `(0, 0) (4, 1)`, `segment 0 0 4 1` or `y = 2x + 1`. */
export function parseLine(text: string): TypedLine | undefined {
  const coefficients = parseEquation(text);
  if (coefficients) {
    const isLine = coefficients.every(Number.isFinite) && (coefficients[0] !== 0 || coefficients[1] !== 0);
    return isLine ? { kind: 'equation', coefficients } : undefined;
  }
  const words =
    text
      .toLowerCase()
      .replaceAll('\u2212', '-')
      .match(/[^\s,;()[\]]+/g) ?? ([] as string[]);
  const kind = words[0] === 'segment' ? 'segment' : 'line';
  const numbers = words.slice(words[0] === kind ? 1 : 0).map(Number);
  const [x1, y1, x2, y2] = numbers;
  if (numbers.length !== 4 || !numbers.every(Number.isFinite) || (x1 === x2 && y1 === y2)) return undefined;
  return { kind, from: [x1, y1], to: [x2, y2] };
}
