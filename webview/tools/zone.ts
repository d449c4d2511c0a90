import {
  coordsOf,
  EQUATION,
  isCircular,
  POINT,
  SEGMENT,
  type CurveArrays,
  type Pair,
  type ZoneQuery,
} from '../../src/protocol';
import type { Panel } from '../state/panel';
import { pick } from '../view/pick';
import type { Tool } from './tool';
import { handleAt, pairUnder, twoPointsTool } from './two-points';

/**
 * Drag out a line, or move one of its two points. A click takes a curve's line; two clicks elsewhere make a line. While
 * the query is a path, a click adds a corner and Backspace takes one away.
 */
export function zoneTool(panel: Panel): Tool {
  const { model, viewport, anchor, activeTool } = panel;
  const { grab, press } = twoPointsTool(panel, (from, to) => {
    const current = activeTool.query.value;
    const kind = current?.kind === 'zone' && current.query.kind === 'segment' ? 'segment' : 'line';
    activeTool.follow({ kind: 'zone', query: { kind, from, to } });
  });
  const corners = () => {
    const current = activeTool.query.value;
    return current?.kind === 'zone' && current.query.kind === 'path' ? current.query.points : undefined;
  };
  const follow = (points: Pair[]) => activeTool.follow({ kind: 'zone', query: { kind: 'path', points } });
  return {
    grab(pixel) {
      const [points, held] = [corners(), handleAt(panel, pixel)];
      if (!points) return grab(pixel);
      return (to) => follow(points.toSpliced(held < 0 ? points.length : held, 1, pairUnder(viewport, to)));
    },
    key(key) {
      const points = corners();
      if (key !== 'Backspace' || !points || points.length < 3) return false;
      follow(points.slice(0, -1));
      return true;
    },
    press(pixel, shift) {
      const [curves, points] = [model.picture.value?.curves, corners()];
      if (!curves || model.stale.value) return;
      if (points) return follow([...points, pairUnder(viewport, pixel)]);
      const curve =
        anchor.value || shift ? undefined : pick(viewport.projection.value, pixel, curves, undefined)?.curve;
      const query = curve === undefined ? undefined : queryAlong(curves, curve);
      if (query) activeTool.choose({ kind: 'zone', query });
      else press(pixel, shift);
    },
  };
}

function queryAlong(curves: CurveArrays, curve: number): ZoneQuery | undefined {
  const kind = curves.kinds[curve];
  const [a, b, c, d] = coordsOf(curves, curve);
  if (kind === POINT || isCircular(kind)) return undefined;
  if (kind === EQUATION) return { kind: 'equation', coefficients: [a, b, c] };
  return { kind: kind === SEGMENT ? 'segment' : 'line', from: [a, b], to: [c, d] };
}
