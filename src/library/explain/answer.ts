// The exact answer to one call of a library, in that library's meaning.
import { faultOf } from '../../check/fault';
import { orient } from '../../kernel/orient';
import { InputError } from '../../model/errors';
import { isClosed, isRing } from '../../model/rings';
import type { Part, Shape } from '../../model/scene';
import { roughly } from '../../numbers/roughly';
import type { LibraryCall } from '../../read/calls';
import type { Operation } from '../../recognise/operations';
import { locatePoints, overlayOperands, OVERLAYS, relateOperands } from '../referee';
import type { Operand, OverlayOperation, Position, Predicate, RefereeOptions } from '../referee';

export interface Answer {
  value?: boolean;
  area?: number;
  distance?: number;
  /** The answer in a few words. */
  brief: string;
  /** The answer, and why it is so. */
  message: string;
  /** The entry of the relation's matrix whose cells show why. */
  entry?: number;
  /** The place that shows why, with the size of what is to be seen there. */
  witness?: { at: Position; distance?: number };
}

/** For each predicate, the entries of the matrix that rule it out. */
const AGAINST: Partial<Record<Predicate, number[]>> = {
  contains: [6, 7],
  covers: [6, 7],
  within: [2, 5],
  coveredBy: [2, 5],
  equals: [2, 6, 5, 7],
};
const RELATIONS: [Predicate, string][] = [
  ['equals', 'they are equal'],
  ['touches', 'they only touch'],
  ['contains', 'the second is within the first'],
  ['within', 'the first is within the second'],
  ['crosses', 'they cross'],
  ['overlaps', 'they overlap'],
];
const SHARED = [0, 1, 3, 4];

export const isOverlay = (operation: Operation): operation is OverlayOperation =>
  (OVERLAYS as readonly string[]).includes(operation);

/** The two operands of the operation. A union or a difference takes all further ones as the second. */
export function pairedOperands(operands: Operand[]): Operand[] {
  const rest = operands.slice(1);
  if (rest.length < 2) return operands;
  return [
    operands[0],
    { name: rest.map(({ name }) => name).join(' + '), shapes: rest.flatMap(({ shapes }) => shapes) },
  ];
}

/** Throws an InputError that says why there is no verdict. */
export function answerOf(call: LibraryCall, operands: Operand[], given: RefereeOptions): Answer {
  const { operation, signed } = call.meaning;
  const options = { ...given, fill: call.fill };
  const [a, b] = operands;
  if (operation === 'valid') {
    const fault = faultOf(a.shapes[0], options);
    const brief = fault ? `false: ${fault.kind.replaceAll('-', ' ')}` : 'true';
    return {
      value: !fault,
      brief,
      message: fault ? `false: ${fault.message}` : `true: ${a.name} is valid.`,
      witness: fault && { at: fault.at },
    };
  }
  verifyPreconditions(call, operands, options);
  if (operation === 'area') {
    const [shape] = a.shapes;
    const senses = new Set(shape.parts.filter(({ kind }) => kind === 'shell').map((part) => senseOf(shape, part)));
    if (/collection/.test(shape.type) || (signed && senses.size > 1))
      throw new InputError(`the areas of ${a.name}'s parts are added up`);
    const area = overlayOperands([a], 'union', options).report.area * (signed && senses.has(-1) ? -1 : 1);
    return { area, brief: `${area}`, message: `${area}: the area of ${a.name}.` };
  }
  if (isOverlay(operation)) {
    const { area, message } = overlayOperands(pairedOperands(operands), operation, options).report;
    return {
      area,
      brief: `area ${area}`,
      message: `area ${area}: ${message.charAt(0).toLowerCase()}${message.slice(1)}`,
    };
  }
  const { report, nearest } = relateOperands(a, b, options);
  const location = locationOf(a, b, options) ?? locationOf(b, a, options);
  const reason = location?.reason ?? report.message;
  const witness = location ?? (nearest && { at: nearest, distance: report.distance! });
  const place = witness && { at: witness.at, distance: witness.distance || undefined };
  if (report.distance === null) throw new InputError('libraries differ on what is empty');
  if (operation === 'distance')
    return {
      distance: report.distance,
      brief: `${report.distance}`,
      message: `${report.distance}: ${reason}`,
      witness: place,
    };
  if (call.meaning.needs === 'off the boundary' && report.touches)
    throw new InputError(`${call.library.name} leaves the answer open for a point on the boundary`);
  const value = report[operation];
  if (
    call.meaning.needs === 'no mere contact' &&
    !value &&
    !report.equals &&
    (report.touches || report.matrix[4] !== 'F')
  )
    throw new InputError(`where boundaries only meet, ${call.library.name} differs from its documentation`);
  const entry = [...((!value && report.intersects && AGAINST[operation]) || []), ...SHARED].find(
    (i) => report.matrix[i] !== 'F',
  );
  const relation = RELATIONS.find(([predicate]) => report[predicate])?.[1] ?? 'they intersect';
  const brief = `${value}: ${location?.brief ?? (report.intersects ? relation : `${roughly(report.distance)} apart`)}`;
  return { value, brief, message: `${value}: ${reason}`, entry, witness: place };
}

/** Where a single point lies in the other operand. */
function locationOf(point: Operand, other: Operand, options: RefereeOptions) {
  const isPoint = ({ shapes }: Operand) => shapes.length === 1 && shapes[0].coords.length === 2;
  if (!isPoint(point) || isPoint(other)) return undefined;
  const [{ at, distance, message, where }] = locatePoints(
    [[...point.shapes[0].coords] as Position],
    [other],
    options,
  ).locations;
  const [, place, aside = '', offset] = /^([^:,]*)(,[^:]*)?: (.*)$/.exec(message)!;
  const isArea = other.shapes.some(({ parts }) => parts.some(isRing));
  const words = place.toLowerCase().replace(/^(?!(?:in|out)side$).*/, '$& of');
  const short = {
    inside: isArea ? 'inside' : 'on it',
    boundary: 'on the boundary',
    outside: isArea ? 'outside' : 'off',
  }[where];
  return {
    at,
    distance: distance ?? 0,
    brief: `${point.name} is ${distance ? `${roughly(distance)} ` : ''}${short}`,
    reason: `${point.name} is ${isArea || where === 'boundary' ? words : short.replace(' it', '')} ${other.name}${aside}, ${offset}`,
  };
}

function verifyPreconditions(
  { library, meaning, fill, isCorrected }: LibraryCall,
  operands: Operand[],
  options: RefereeOptions,
): void {
  const isPolygon = ({ shapes }: Operand) => shapes.some(({ parts }) => parts.some(isRing));
  if (meaning.needs === 'not two polygons' && operands.every(isPolygon))
    throw new InputError(`of two polygons, ${library.name} may ask about their interiors alone`);
  const wanted =
    library.direction && !isCorrected && meaning.needs !== 'no direction'
      ? library.direction === 'clockwise'
        ? -1
        : 1
      : 0;
  for (const { name, shapes } of fill ? [] : operands) {
    for (const shape of shapes) {
      const fault = faultOf(shape, options);
      if (fault)
        throw new InputError(`${name} is not valid, so libraries differ on it: ${fault.message.replace(/\.$/, '')}`);
      for (const part of shape.parts.filter(isRing)) {
        const sense = senseOf(shape, part) * (part.kind === 'hole' ? -1 : 1);
        // A box has no direction, and gives all its corners the same text.
        const isBox = shape.spans[2 * part.start] === shape.spans[2 * part.start + 2];
        if (wanted && !isBox && (sense !== wanted || (wanted < 0 && !isClosed(shape.coords, part))))
          throw new InputError(
            `${library.name} needs the shells of ${name} ${wanted < 0 ? 'closed and ' : ''}${library.direction}`,
          );
        if (meaning.needs === 'convex' && turnsOf(shape, part).includes(-senseOf(shape, part)))
          throw new InputError(`${name} is not convex, as ${library.name} needs it`);
      }
    }
  }
}

function cornersOf({ coords }: Shape, { start, end }: Part): Position[] {
  const all = Array.from({ length: end - start }, (_, i): Position => [
    coords[2 * (start + i)],
    coords[2 * (start + i) + 1],
  ]);
  return all.filter(([x, y], i) => x !== all.at(i - 1)![0] || y !== all.at(i - 1)![1]);
}

const turnAt = (corners: Position[], i: number) =>
  Math.sign(orient(...corners.at(i - 1)!, ...corners[i], ...corners[(i + 1) % corners.length]));

function turnsOf(shape: Shape, part: Part): number[] {
  const corners = cornersOf(shape, part);
  return corners.map((_, i) => turnAt(corners, i));
}

/** 1 for a simple ring that runs counter-clockwise, -1 for clockwise: it turns that way at its least corner. */
function senseOf(shape: Shape, part: Part): number {
  const corners = cornersOf(shape, part);
  const least = corners.reduce(
    (best, [x, y], i) => (x < corners[best][0] || (x === corners[best][0] && y < corners[best][1]) ? i : best),
    0,
  );
  return corners.length < 3 ? 0 : turnAt(corners, least);
}
