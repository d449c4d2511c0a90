import { COORDS_STRIDE, EQUATION, LINE, RAY, SEGMENT } from '../../src/protocol';
import type { CurveArrays, LineQuery, Pair, SameFaceDetails } from '../../src/protocol';
import type { Drawing, Layer, Pen } from '../draw/layer';
import { dot, ring, strokeCurves } from '../draw/strokes';
import { CLEAR_PIXELS } from '../state/fly-to';
import type { Panel } from '../state/panel';

const KINDS = { equation: EQUATION, line: LINE, segment: SEGMENT, ray: RAY };

/** Draws a zone's line, a ray or a route over the curves, with the handles that move the query. */
export function queryLayer({ activeTool, anchor }: Panel): Layer {
  return {
    name: 'query',
    inputs: [activeTool.result, activeTool.query, anchor],
    isEmpty: () => !['zone', 'ray', 'sameFace'].includes(activeTool.query.value?.kind ?? '') && !anchor.value,
    *draw(pen) {
      const { ctx, view, theme } = pen;
      const style = { colours: [theme.selection], width: 2.5, pointRadius: 0 };
      // While the result lags behind a drag, the line is drawn where that result was computed.
      const result = activeTool.result.value;
      const shown = result?.kind === 'zone' || result?.kind === 'ray' ? result : activeTool.query.value;
      if (result?.kind === 'zone' && result.legs) yield* strokeCurves(pen, curvesOf(SEGMENT, result.legs), style);
      else if (shown?.kind === 'zone' && shown.query.kind !== 'path' && shown.query.kind !== 'shape')
        yield* strokeCurves(pen, curveOf(shown.query), style);
      if (result?.kind === 'sameFace' && result.route) yield* drawRoute(pen, result.route);
      if (shown?.kind === 'ray') yield* strokeCurves(pen, curveOf({ ...shown, kind: 'ray' }), { ...style, width: 1.5 });
      if (result?.kind === 'ray' && result.hit) {
        const { x, y } = view.pixelOf({ at: [result.hit.x, result.hit.y], remainder: result.hit.remainder });
        ctx.fillStyle = theme.error;
        if (view.shows(x, y, 8)) dot(ctx, x, y, 5);
      }
      for (const [x, y] of anchor.value ? [[anchor.value.x, anchor.value.y]] : activeTool.handles) {
        if (!view.shows(view.x(x), view.y(y), 8)) continue;
        Object.assign(ctx, { fillStyle: theme.background, strokeStyle: theme.selection, lineWidth: 2 });
        dot(ctx, view.x(x), view.y(y), 5);
        ring(ctx, view.x(x), view.y(y), 5);
      }
    },
  };
}

function* drawRoute(pen: Pen, { path, gaps }: NonNullable<SameFaceDetails['route']>): Drawing {
  const { ctx, view, theme } = pen;
  const legs = path.slice(1).flatMap((point, i) => [...path[i], ...point]);
  yield* strokeCurves(pen, curvesOf(SEGMENT, legs), { colours: [theme.selection], width: 1.5, pointRadius: 0 });
  const links = gaps.flatMap(({ from, to }) => [...from, ...to]);
  yield* strokeCurves(pen, curvesOf(SEGMENT, links), { colours: [theme.error], width: 3, pointRadius: 0 });
  Object.assign(ctx, { strokeStyle: theme.error, lineWidth: 2 });
  for (const { from, distance } of gaps) {
    const [x, y] = [view.x(from[0]), view.y(from[1])];
    if (distance / view.camera.unit < CLEAR_PIXELS && view.shows(x, y, 9)) ring(ctx, x, y, 9);
  }
}

const curveOf = (query: LineQuery | { kind: 'ray'; from: Pair; to: Pair }) =>
  curvesOf(KINDS[query.kind], query.kind === 'equation' ? [...query.coefficients, 0] : [...query.from, ...query.to]);

function curvesOf(kind: number, coords: ArrayLike<number>): CurveArrays {
  const count = coords.length / COORDS_STRIDE;
  const none = new Uint32Array(count);
  return {
    count,
    kinds: new Uint8Array(count).fill(kind),
    coords: Float64Array.from(coords),
    shape: none,
    from: none,
    to: none,
  };
}
