// WKT, written straight from a figure's arrays, since a result may have millions of vertices.
import { isClosed, isRing } from '../model/rings';
import type { Part } from '../model/scene';
import { digits, MAX_DIGITS, writeDigits } from '../numbers/digits';
import { featuresOf, figureOf, isBent, type Corner, type Figure } from './figure';

const CHUNK_SIZE = 2 ** 16;
const [SPACE, COMMA] = [32, 44];
const decoder = new TextDecoder();

/** A figure a row. Lines and rays are left out. */
export function wktOf(figures: readonly Figure[]): string {
  const rows = figures.flatMap((figure) => {
    const members = isCurved(figure) ? curvedMembers(figure) : straightMembers(figure);
    return members.length > 1 ? [`GEOMETRYCOLLECTION (${members.join(', ')})`] : members;
  });
  return `${rows.join('\n')}\n`;
}

export const isCurved = ({ bends, parts }: Figure): boolean =>
  !!bends?.includes(1) || parts.some(({ kind }) => kind === 'circles');

function straightMembers({ coords, parts }: Pick<Figure, 'coords' | 'parts'>): string[] {
  const [polygons, paths, points] = [new Members('POLYGON'), new Members('LINESTRING'), new Members('POINT')];
  const addRuns = (members: Members, { start, end }: Part, length: number) => {
    for (let first = start; first < end; first += length) {
      members.next();
      members.addRun(coords, first, first + length, false);
    }
  };
  for (const part of parts) {
    const { kind, start, end } = part;
    if (kind === 'points' || end - start === 1) addRuns(points, part, 1);
    else if (kind === 'path' || kind === 'segments') addRuns(paths, part, kind === 'path' ? end - start : 2);
    else if (isRing(part)) {
      if (kind === 'shell' || polygons.count === 0) polygons.next('(', ')');
      else polygons.add(', ');
      polygons.addRun(coords, start, end, !isClosed(coords, part));
    }
  }
  return [polygons, paths, points].flatMap((members) => members.finish());
}

/** The text of the members of one type. */
class Members {
  count = 0;
  private text = '';
  private closing = '';
  /** The end of the text, as ASCII. */
  private bytes = new Uint8Array(0);
  private size = 0;

  constructor(private readonly type: string) {}

  next(opening = '', closing = ''): void {
    this.add(this.closing);
    if (this.count++ > 0) this.add(', ');
    this.add(opening);
    this.closing = closing;
  }

  addRun(coords: Float64Array, start: number, end: number, close: boolean): void {
    this.add('(');
    for (let vertex = start; vertex < end + +close; vertex++) {
      const i = 2 * (vertex < end ? vertex : start);
      this.reserve(2 * MAX_DIGITS + 3);
      const { bytes } = this;
      let { size } = this;
      if (vertex > start) {
        bytes[size++] = COMMA;
        bytes[size++] = SPACE;
      }
      size = writeDigits(coords[i], bytes, size);
      bytes[size] = SPACE;
      this.size = writeDigits(coords[i + 1], bytes, size + 1);
    }
    this.add(')');
  }

  add(piece: string): void {
    this.reserve(piece.length);
    for (let i = 0; i < piece.length; i++) this.bytes[this.size++] = piece.charCodeAt(i);
  }

  finish(): string[] {
    if (this.count === 0) return [];
    this.flush();
    const text = this.text + this.closing;
    return [this.count === 1 ? `${this.type} ${text}` : `MULTI${this.type} (${text})`];
  }

  private reserve(size: number): void {
    if (this.size + size <= this.bytes.length) return;
    this.flush();
    if (this.bytes.length < CHUNK_SIZE) this.bytes = new Uint8Array(Math.max(256, 4 * this.bytes.length));
  }

  private flush(): void {
    this.text += decoder.decode(this.bytes.subarray(0, this.size));
    this.size = 0;
  }
}

function curvedMembers(figure: Figure): string[] {
  const { polygons, paths, points } = featuresOf(figure);
  const straight = figureOf('', [
    ...polygons
      .filter((rings) => !rings.some(isBent))
      .flatMap((rings) =>
        rings.map((ring, i) => ({ kind: i === 0 ? ('shell' as const) : ('hole' as const), points: ring })),
      ),
    ...paths.filter((path) => !isBent(path)).map((path) => ({ kind: 'path' as const, points: path })),
    { kind: 'points', points },
  ]);
  return [
    ...straightMembers(straight),
    ...polygons.filter((rings) => rings.some(isBent)).map((rings) => `CURVEPOLYGON (${rings.map(curveOf).join(', ')})`),
    ...paths.filter(isBent).map(curveOf),
  ];
}

/** A path or ring as a member of a curved geometry. */
function curveOf(run: Corner[]): string {
  const stretches: { bent: boolean; corners: Corner[] }[] = [];
  for (let i = 1; i < run.length; i++) {
    const bent = !!(run[i].bend ?? run[i - 1].bend);
    if (stretches.at(-1)?.bent !== bent) stretches.push({ bent, corners: [run[i - 1]] });
    stretches.at(-1)!.corners.push(run[i]);
  }
  const texts = stretches.map(
    ({ bent, corners }) =>
      `${bent ? 'CIRCULARSTRING ' : ''}(${corners.map((corner) => corner.map(digits).join(' ')).join(', ')})`,
  );
  return texts.length === 1 ? texts[0] : `COMPOUNDCURVE (${texts.join(', ')})`;
}
