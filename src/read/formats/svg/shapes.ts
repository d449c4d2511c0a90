import type { Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { isSpace } from '../../chars';
import { scanDecimal } from '../../../numbers/decimal';
import type { Point } from '../curves/flattening';
import { samePoint, type Pen } from '../curves/pen';
import type { Element } from '../xml';
import { tracePath, type Piece } from './path';

export interface Canvas {
  text: string;
  pen: Pen;
  warn: Warn;
  /** An attribute in user units: `fallback` if it is absent, and NaN, with a warning, if it cannot be read. */
  length(name: string, fallback?: number): number;
}

type Draw = (element: Element, canvas: Canvas) => void;

/** How to draw each of SVG's shape elements. */
export const SHAPES = new Map<string, Draw>(
  Object.entries({ path, line, polyline: points, polygon: points, rect, circle: ellipse, ellipse }),
);

/** An escaped line break or tab, as Inkscape writes them into attributes. */
const ESCAPED_SPACE = /&#(?:9|10|13|32|x0?[9ad]|x20);/gi;

/** The attribute's text as it is written, with blanks for escaped ones so that offsets stay. */
const unescaped = (text: string, { start, end }: Span) =>
  text.slice(start, end).replace(ESCAPED_SPACE, (escape) => ' '.repeat(escape.length));

function path(element: Element, { text, pen, warn }: Canvas): void {
  const data = element.attributes.get('d');
  if (!data || /^(?:none)?$/.test(data.value.trim())) return;
  const pieces: Piece[] = [];
  let { start } = data;
  for (const { 0: escape, index } of text.slice(data.start, data.end).matchAll(ESCAPED_SPACE)) {
    pieces.push({ start, end: data.start + index, spaced: true });
    start = data.start + index + escape.length;
  }
  const { complete, end } = tracePath(text, [...pieces, { start, end: data.end, spaced: true }], pen);
  if (!complete) warn('The path data has an error here. The rest of it is left out.', { start: end, end: data.end });
}

function line(element: Element, { pen, length }: Canvas): void {
  const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((name) => length(name));
  const spanOf = (x: string, y: string): Span => {
    const [a, b] = [element.attributes.get(x), element.attributes.get(y)];
    return a && b ? { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) } : element;
  };
  if (!Number.isNaN(x1 + y1 + x2 + y2)) pen.segment([x1, y1], spanOf('x1', 'y1'), [x2, y2], spanOf('x2', 'y2'));
}

function points(element: Element, { text, pen, warn }: Canvas): void {
  const list = element.attributes.get('points');
  if (!list) return;
  const written = unescaped(text, list);
  const pair = new Float64Array(2);
  let [at, start, count] = [0, 0, 0];
  let first: Span | undefined;
  for (;;) {
    while (written[at] === ',' || isSpace(written.charCodeAt(at))) at++;
    if (count % 2 === 0) start = at;
    const end = scanDecimal(written, at, written.length, pair, count % 2);
    if (end === at) break;
    at = end;
    if (++count % 2 === 1) continue;
    const span = { start: list.start + start, end: list.start + end };
    if (first) pen.lineTo([pair[0], pair[1]], span);
    else pen.moveTo([pair[0], pair[1]], span);
    first ??= span;
  }
  if (first && count < 4) pen.dot(pen.at, first);
  if (start < written.length)
    warn('This is not a pair of numbers. The rest of the points is left out.', { ...list, start: list.start + start });
  else if (first && element.name === 'polygon') pen.close(first);
}

function rect(element: Element, { pen, warn, length }: Canvas): void {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => length(name));
  const [givenX, givenY] = radii(length);
  if (Number.isNaN(x + y + width + height + givenX + givenY)) return;
  if (width <= 0 || height <= 0) return warn('A <rect> without a positive width and height is left out.', element);
  const rounded = givenX > 0 && givenY > 0;
  const [rx, ry] = rounded ? [Math.min(givenX, width / 2), Math.min(givenY, height / 2)] : [0, 0];
  const [right, bottom] = [x + width, y + height];
  // Corners that meet must share their point exactly.
  const [nearX, nearY] = [x + rx, y + ry];
  const [farX, farY] = [2 * rx === width ? nearX : right - rx, 2 * ry === height ? nearY : bottom - ry];
  const corners: [from: Point, centre: Point, to: Point][] = [
    [[farX, y], [farX, nearY], [right, nearY]],
    [[right, farY], [farX, farY], [farX, bottom]],
    [[nearX, bottom], [nearX, farY], [x, farY]],
    [[x, nearY], [nearX, nearY], [nearX, y]],
  ]; // prettier-ignore
  pen.moveTo([nearX, y], element);
  corners.forEach(([from, centre, to], quarter) => {
    if (!samePoint(pen.at, from)) pen.lineTo(from, element);
    const arc = { centre, u: [rx, 0], v: [0, ry], start: ((quarter - 1) * Math.PI) / 2, sweep: Math.PI / 2 } as const;
    if (rounded) pen.arcTo(to, arc, element);
  });
  pen.close(element);
}

function ellipse(element: Element, { pen, warn, length }: Canvas): void {
  const centre: Point = [length('cx'), length('cy')];
  const [rx, ry] = element.name === 'circle' ? [length('r'), length('r')] : radii(length);
  if (Number.isNaN(centre[0] + centre[1] + rx + ry)) return;
  if (rx > 0 && ry > 0) pen.ellipse(centre, [rx, 0], [0, ry], element);
  else warn(`A <${element.name}> without a positive radius is left out.`, element);
}

/** Either radius stands for the other where that is missing. */
const radii = (length: Canvas['length']): Point => [length('rx', length('ry')), length('ry', length('rx'))];
