// What each operation asks of a result, and how a result is read.
import { gapOf, isSmaller } from '../../kernel/distance';
import { curvesOf } from '../../model/curves';
import { InputError } from '../../model/errors';
import { isRing } from '../../model/rings';
import type { Part, Shape } from '../../model/scene';
import type { Labels, Layer } from '../labels';
import { NearestCurves } from '../nearest';
import { largestCoordinate } from '../operands';
import { overlayLayers } from '../overlay';
import type { Operand, Operation, OverlayOperation, Position, RefereeOptions } from '../types';
import { pointText } from '../words';
import { hullOf, verticesOf } from './hull';
import { asTriangles, circleFaults, cornerFaults, type Fault } from './triangles';

/** The result is the third layer. */
export const RESULT = 2;

/** An operation as an overlay of two layers, beside the layer of the result. */
export interface Task {
  overlay: OverlayOperation;
  layers: Layer[];
  isTriangles?: boolean;
  /** What can be wrong with a result that covers the right points. */
  faults?(labels: Labels, tolerance: number): Iterable<Fault>;
}

export function taskOf(
  result: Operand,
  operation: Operation,
  operands: readonly Operand[],
  options: RefereeOptions,
): Task {
  if (operation !== 'hull' && operation !== 'triangulation' && operation !== 'delaunay') {
    return {
      overlay: operation,
      layers: [...overlayLayers(operands, operation, options), resultLayer(result, operands, options)],
    };
  }
  if (operands.length !== 1)
    throw new InputError(`${operation} takes one operand, not ${operands.length}. Several shapes may form it.`);
  const [operand] = operands;
  const layersOf = (region: Layer, shapes: readonly Shape[]) => [region, { shapes: [] }, { shapes }];
  if (operation === 'hull') {
    const hull = hullOf(operand.shapes);
    const isLoose = result.shapes.every(({ parts }) => parts.every(({ kind }) => kind === 'points'));
    return {
      overlay: 'union',
      layers: layersOf({ shapes: hull }, isLoose ? hullOf(result.shapes) : result.shapes.map(asRings)),
      faults: (labels, tolerance) => (isLoose && hull.length > 0 ? innerPoints(result, hull, labels, tolerance) : []),
    };
  }
  const triangles = asTriangles(result);
  const isRegion = operand.shapes.some(({ parts }) => parts.some(isRing));
  const region = isRegion ? { shapes: operand.shapes, fill: options.fill } : { shapes: hullOf(operand.shapes) };
  return {
    overlay: 'union',
    layers: layersOf(region, triangles.parts.length > 0 ? [triangles] : []),
    isTriangles: true,
    *faults(labels, tolerance) {
      if (!isRegion && triangles.parts.length > 0) yield* cornerFaults(operand, triangles, labels);
      if (operation === 'delaunay') yield* circleFaults(triangles, sidesOf(operand), tolerance);
    },
  };
}

/**
 * Libraries that take a fill rule give rings with no word on which are holes, but wind holes the other way. A result
 * that is an untyped list of points stands for a ring if the operands are polygons.
 */
function resultLayer({ shapes }: Operand, operands: readonly Operand[], { fill }: RefereeOptions): Layer {
  const ofPolygons = operands.every((operand) => operand.shapes.every(({ parts }) => parts.every(isRing)));
  const namesHoles = shapes.some(({ parts }) => parts.some(({ kind }) => kind === 'hole'));
  const isBare = !namesHoles && (fill !== undefined || shapes.some(({ standard }) => !standard));
  return {
    shapes: shapes.map((shape) => (ofPolygons && shape.reading ? asRings(shape) : shape)),
    fill: isBare ? 'nonzero' : undefined,
  };
}

/** Closes each list of at least three points. */
function asRings(shape: Shape): Shape {
  const isList = ({ kind, start, end }: Part) => (kind === 'path' || kind === 'points') && end - start > 2;
  return { ...shape, parts: shape.parts.map((part) => (isList(part) ? { ...part, kind: 'shell' } : part)) };
}

/** Tells whether two points are the ends of one of the operand's edges. An untyped list of points has none. */
function sidesOf({ shapes }: Operand): (a: Position, b: Position) => boolean {
  const { count, coords } = curvesOf(shapes.filter(({ reading }) => reading !== 'path'));
  const sides = new Set(Array.from({ length: count }, (_, curve) => coords.subarray(4 * curve, 4 * curve + 4).join()));
  return (a, b) => sides.has(`${a},${b}`) || sides.has(`${b},${a}`);
}

/** A hull that is given as loose points may list only points of its boundary. */
function* innerPoints(result: Operand, hull: Shape[], { subdivision }: Labels, tolerance: number): Generator<Fault> {
  const edges = new NearestCurves(curvesOf(hull), largestCoordinate([result, { name: '', shapes: hull }]));
  const allowed = gapOf(subdivision.plane, tolerance);
  for (const at of verticesOf(result.shapes)) {
    const { gap } = edges.to({ coords: at });
    if (gap.top > 0n) yield { at, reason: `${pointText(at)} is not on the hull`, slight: !isSmaller(allowed, gap) };
  }
}
