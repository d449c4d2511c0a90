import type { Planner } from '../../engines/planner';
import { CurvedPlane } from '../../kernel/curved/curved-plane';
import { senseOf } from '../../kernel/curved/pieces';
import { ARC, arcPoints, countCurves, curvesOf, type Curves } from '../../model/curves';
import { InputError } from '../../model/errors';
import { roleOf, type Role } from '../../model/roles';
import type { Part, Shape } from '../../model/scene';

/** A curve takes 45 bytes, and this many still fit safely in one message to the panel. */
const MAX_CURVES = 4_000_000;

export interface ShapeSummary extends Pick<Shape, 'key' | 'name' | 'type' | 'reading' | 'reason'> {
  /** How many curves and loose points it makes. */
  count: number;
  visible: boolean;
  role?: Role;
  textless?: boolean;
  /** Its place among the features of a data file. */
  feature?: number;
}

/** The shapes of one scene, and the curves of those that are not hidden. */
export interface Drawing {
  shapes: readonly Shape[];
  summaries: ShapeSummary[];
  /** `curves.shape` is an index into `shapes`. */
  curves: Curves;
}

export function drawingOf(shapes: readonly Shape[], hidden: ReadonlySet<string>): Drawing {
  const summaries = shapes.map((shape) => ({
    key: shape.key,
    name: shape.name,
    type: shape.type,
    count: shape.parts.reduce((sum, part) => sum + countCurves(shape, part), 0),
    visible: !hidden.has(shape.key),
    reading: shape.reading,
    reason: shape.reason,
    role: roleOf(shape.name),
    textless: shape.line === 0 || undefined,
    feature: shape.feature?.index,
  }));
  const count = summaries.reduce((sum, shape) => sum + (shape.visible ? shape.count : 0), 0);
  if (count > MAX_CURVES) {
    const [has, most] = [count, MAX_CURVES].map((n) => n.toLocaleString('en-US'));
    throw new InputError(`This scene has ${has} curves, and the panel draws at most ${most}. Select part of the text.`);
  }
  // A hidden shape keeps its place in the list, with nothing in it.
  const shown = shapes.map((shape, i) => (summaries[i].visible ? shape : { ...shape, parts: [] }));
  return { shapes: shown, summaries, curves: curvesOf(shown) };
}

/** The control polygons of the visible shapes' Bézier curves, if there are any. */
export function controlsOf({ shapes, summaries }: Drawing): Curves | undefined {
  if (!shapes.some(({ beziers }) => beziers)) return undefined;
  const polygons = shapes.map(({ beziers = [] }, i) => {
    let end = 0;
    const parts = (summaries[i].visible ? beziers : []).map(({ length }): Part => {
      end += length / 2;
      return { kind: 'path', start: end - length / 2, end };
    });
    return { coords: Float64Array.from(beziers.flat()), parts };
  });
  return curvesOf(polygons);
}

/** Four numbers a curve: a round one's centre and radius, rounded, and 1 if it runs counter-clockwise, else -1. */
export function circlesOf({ plane, curves }: Planner): Float64Array | undefined {
  if (!(plane instanceof CurvedPlane)) return undefined;
  const circles = new Float64Array(4 * curves.count);
  for (let curve = 0; curve < curves.count; curve++) {
    const sense = curves.kinds[curve] === ARC ? senseOf(arcPoints(curves, curve)) : 1;
    if (plane.isArc(curve)) circles.set([...plane.circleOf(curve).rough, sense], 4 * curve);
  }
  return circles;
}
