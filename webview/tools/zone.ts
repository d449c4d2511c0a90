import { coordsOf, EQUATION, isCircular, POINT, SEGMENT, type CurveArrays, type ZoneQuery } from '../../src/protocol';
import type { Panel } from '../state/panel';
import { pick } from '../view/pick';
import type { Tool } from './tool';
import { twoPointsTool } from './two-points';

/** Drag out a line, or move one of its two points. A click takes a curve's line; two clicks elsewhere make a line. */
export function zoneTool(panel: Panel): Tool {
  const { model, viewport, anchor, activeTool } = panel;
  const { grab, press } = twoPointsTool(panel, (from, to) => {
    const current = activeTool.query.value;
    const kind = current?.kind === 'zone' && current.query.kind === 'segment' ? 'segment' : 'line';
    activeTool.follow({ kind: 'zone', query: { kind, from, to } });
  });
  return {
    grab,
    press(pixel, shift) {
      const curves = model.picture.value?.curves;
      if (!curves || model.stale.value) return;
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
