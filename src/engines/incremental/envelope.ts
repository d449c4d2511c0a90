import { range } from '../shared/arrays';
import { compareStarts } from '../shared/contact';
import { AT_INFINITY, type Envelope, NO_CURVE, type Point } from '../types';
import { build, type BuildOptions } from './build';
import type { Target } from './city';
import { trapezoidOf } from './decomposition';
import { type History } from './history';
import { CEILING, FLOOR, LEFT } from '../shared/trapezoids';

/** Reads an envelope off the face that lies under (or over) everything. */
export function incrementalEnvelope(
  history: History,
  count: number,
  which: 'lower' | 'upper',
  options: BuildOptions,
): Envelope {
  const { plane } = history;
  const [openField, curveField] = which === 'lower' ? [FLOOR, CEILING] : [CEILING, FLOOR];
  const isOpen = (node: number) => history.get(node, openField) === NO_CURVE;
  const isUnbounded = (curve: number) =>
    plane.isVertical(curve) && (which === 'lower' ? plane.start(curve) : plane.end(curve)) === AT_INFINITY;
  const target: Target = {
    total: 1,
    weigh(_parents, firstChild, weights) {
      for (let child = firstChild; child < history.count; child++) weights[child] = +isOpen(child);
    },
  };
  build(
    history,
    range(count).filter((curve) => !isUnbounded(curve)),
    target,
    options,
  );

  const leaves = history.city().filter(isOpen);
  leaves.sort((a, b) => compareStarts(plane, history.get(a, LEFT), history.get(b, LEFT)));
  const envelope: Envelope = {
    engine: 'incremental',
    pieces: [],
    points: [],
    unbounded: [...range(count).filter(isUnbounded)],
  };
  let previous: { curve: number; left: Point; right: Point } | undefined;
  for (const leaf of leaves) {
    const trapezoid = trapezoidOf(history, leaf);
    if (!trapezoid) continue;
    const { left, right } = trapezoid;
    const curve = curveField === FLOOR ? trapezoid.floor : trapezoid.ceiling;
    if (previous) {
      // Of the vertices with this x, the lowest ends the last trapezoid and the highest starts this one.
      const tip = which === 'lower' ? previous.right : left;
      const isOn = (piece: number) => piece !== NO_CURVE && plane.side(piece, tip) === 0;
      if (!isOn(previous.curve) && !isOn(curve)) envelope.points.push(tip);
    }
    if (previous?.curve === curve) {
      previous.right = right;
    } else {
      previous = { curve, left, right };
      envelope.pieces.push(previous);
    }
  }
  envelope.pieces = envelope.pieces.filter(({ curve }) => curve !== NO_CURVE);
  return envelope;
}
