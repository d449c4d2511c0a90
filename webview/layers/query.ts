import { EQUATION, LINE, RAY, SEGMENT, type CurveArrays, type Pair, type ZoneQuery } from '../../src/protocol';
import type { Layer } from '../draw/layer';
import { dot, ring, strokeCurves } from '../draw/strokes';
import type { Panel } from '../state/panel';

const KINDS = { equation: EQUATION, line: LINE, segment: SEGMENT, ray: RAY };

/** Draws a zone's line or a ray over the curves, with the handles that move the query. */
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
      if (shown?.kind === 'zone') yield* strokeCurves(pen, curveOf(shown.query), style);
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

function curveOf(query: ZoneQuery | { kind: 'ray'; from: Pair; to: Pair }): CurveArrays {
  const coords = Float64Array.from(
    query.kind === 'equation' ? [...query.coefficients, 0] : [...query.from, ...query.to],
  );
  const none = new Uint32Array(1);
  return { count: 1, kinds: Uint8Array.of(KINDS[query.kind]), coords, shape: none, from: none, to: none };
}
