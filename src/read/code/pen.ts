// Paths that a program draws command by command, as on a canvas.
import type { Draft, Warn } from '../../model/draft';
import { isContainer, resolve, toArray, type CallValue, type ListValue, type Value } from '../../model/value';
import { Flattening, type Point } from '../formats/curves/flattening';
import { Pen } from '../formats/curves/pen';

type Command = 'move' | 'line' | 'curve' | 'spline' | 'close' | 'other';

/** Each command's names, in lower case and without underscores. `spline` is the quadratic spline of TrueType. */
const NAMES: Record<Command, string> = {
  move: 'moveto move',
  line: 'lineto addline addlineto',
  curve:
    'curveto cubicto quadto beziercurveto quadraticcurveto quadraticbezierto cubicbezierto cubeto bezierto addcurve addquadcurve',
  spline: 'qcurveto',
  close: 'close closepath closesubpath closefigure',
  other: 'arcto arc ellipse conicto addarc arctopoint absarc hlineto vlineto',
};
const COMMANDS = new Map(
  Object.entries(NAMES).flatMap(([command, names]) =>
    names.split(' ').map((name) => [name, command as Command] as const),
  ),
);
const RELATIVE = /^(?:relative|rel|r)(?=\w+to$)/;
const MAX_DEPTH = 4;

function commandOf(name: string): { command?: Command; relative: boolean } {
  const plain = name.split(/[.:>]/).at(-1)!.toLowerCase().replaceAll('_', '');
  return { command: COMMANDS.get(plain.replace(RELATIVE, '')), relative: RELATIVE.test(plain) };
}

export const isPenCommand = (method: string): boolean => commandOf(method).command !== undefined;

/** The shape that the commands draw, if any. After a command that cannot be followed, the pen's place is not known. */
export function readPen(commands: ListValue, name: string, warn: Warn): Draft[] {
  const flattening = new Flattening();
  const pen = new Pen(warn, flattening);
  const skipped: Value[] = [];
  let isPlaced = false;
  let isWhole = false;
  let float = false;
  let origin: Point = [0, 0];
  for (const item of toArray(commands.items)) {
    const call = resolve(item);
    const { command, relative } = call.kind === 'call' ? commandOf(call.name) : { command: undefined, relative: false };
    if (command === 'close') {
      if (isWhole) pen.close(item);
      pen.moveTo(origin, item);
      isPlaced = isWhole;
      continue;
    }
    const numbers = command && command !== 'other' ? numbersOf(call as CallValue, 0) : [];
    const [dx, dy] = relative ? pen.at : [0, 0];
    const points = Array.from({ length: numbers.length >> 1 }, (_, i): Point => {
      const [x, y] = [numbers[2 * i], numbers[2 * i + 1]].map((number) =>
        number.kind === 'number' ? number.value : NaN,
      );
      return [x + dx, y + dy];
    });
    const isUsable = numbers.length > 0 && numbers.length % 2 === 0 && !points.flat().some(Number.isNaN);
    if (!isUsable || (relative && !isPlaced) || (command === 'move' && points.length > 1)) {
      skipped.push(item);
      [isPlaced, isWhole] = [false, false];
      continue;
    }
    float ||= numbers.some((number) => number.kind === 'number' && number.float);
    if (command === 'move') [origin, isWhole] = [points[0], true];
    else if (!isPlaced) skipped.push(item);
    if (command === 'move' || !isPlaced) pen.moveTo(points.at(-1)!, item);
    else if (command === 'line') for (const point of points) pen.lineTo(point, item);
    else for (const further of command === 'curve' ? [points] : splineSpans(points)) pen.bezierTo(further, item);
    isPlaced = true;
  }
  const vertices = pen.finish();
  if (!vertices) return [];
  flattening.report(warn);
  const lost = skipped[0] ?? commands.changedAt;
  if (lost) warn(`This changes ${name || 'the path'} in a way that is not followed. The rest is shown.`, lost);
  const span = { start: commands.start, end: commands.end };
  return [{ name: name || 'path', type: 'path', span, float, unsure: !!lost, ...vertices }];
}

/** The numbers among some arguments, in order. The one labelled `to` comes last, wherever it is written. */
function numbersOf(given: Value, depth: number): Value[] {
  const value = resolve(given);
  if (!isContainer(value) || depth > MAX_DEPTH) return [value];
  const items = toArray(value.items);
  const end = value.kind === 'record' ? value.keys.indexOf('to') : -1;
  const isSwapped = value.kind === 'record' && value.keys.join() === 'y,x';
  if (end >= 0) items.push(...items.splice(end, 1));
  return (isSwapped ? items.reverse() : items).flatMap((item) => numbersOf(item, depth + 1));
}

/** Between two control points of a quadratic spline, the curve passes their middle. */
function splineSpans(points: Point[]): Point[][] {
  if (points.length <= 2) return [points];
  return points.slice(0, -1).map((control, i) => {
    const next = points[i + 1];
    return [control, i === points.length - 2 ? next : [(control[0] + next[0]) / 2, (control[1] + next[1]) / 2]];
  });
}
