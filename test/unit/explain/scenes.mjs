// Shapes that touch, share borders and cross, for the comparisons with real libraries.
const ring = (...numbers) =>
  Array.from({ length: numbers.length / 2 + 1 }, (_, i) => [
    numbers[(2 * i) % numbers.length],
    numbers[(2 * i + 1) % numbers.length],
  ]);
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings });
const line = (...numbers) => ({ type: 'LineString', coordinates: ring(...numbers).slice(0, -1) });
const point = (...coordinates) => ({ type: 'Point', coordinates });

export const POLYGONS = {
  yard: polygon(ring(0, 0, 8, 0, 8, 8, 0, 8)),
  court: polygon(ring(0, 0, 8, 0, 8, 8, 0, 8), ring(2, 2, 2, 6, 6, 6, 6, 2)),
  beside: polygon(ring(8, 2, 12, 2, 12, 6, 8, 6)),
  corner: polygon(ring(8, 8, 12, 8, 12, 12)),
  across: polygon(ring(4, 4, 12, 4, 4, 12)),
  inner: polygon(ring(0, 0, 1, 0, 1, 1, 0, 1)),
};
export const LINES = {
  border: line(0, 0, 4, 0),
  through: line(-2, 1, 10, 1),
  spur: line(4, 0, 4, -4),
  far: line(20, 20, 24, 23),
};
export const POINTS = {
  onEdge: point(2, 0),
  onCorner: point(0, 0),
  inside: point(1, 4),
  middle: point(4, 4),
  outside: point(-3, 4),
};
export const SHAPES = { ...POLYGONS, ...LINES, ...POINTS };

export const pairsOf = (first, second = first) =>
  Object.keys(first).flatMap((a) => Object.keys(second).map((b) => [a, b]));

export function wktOf({ type, coordinates }) {
  const text = (list) => (typeof list[0] === 'number' ? list.join(' ') : `(${list.map(text).join(', ')})`);
  return `${type.toUpperCase()} ${type === 'Point' ? `(${text(coordinates)})` : text(coordinates)}`;
}

/** The answers that differ. A library's is a truth, a number or undefined, and belongs to the call on its own line. */
export function differences(calls, lines, answers) {
  const byLine = new Map(calls.map((call) => [call.line, call.value ?? call.distance ?? call.area]));
  return answers.flatMap((answer, i) => {
    const line = lines.length - answers.length + i + 1;
    const exact = byLine.get(line);
    const agrees = typeof answer === 'number' ? Math.abs(answer - exact) < 1e-9 : answer === exact;
    return agrees ? [] : `${lines[line - 1]}: ${exact}, but the library says ${answer}`;
  });
}
