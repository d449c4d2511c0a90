import { EQUATION, POINT, SEGMENT, type CurveArrays, type Pair, type ZoneQuery } from '../../src/protocol';
import type { Panel } from '../state/panel';
import type { Point } from '../view/camera';
import { shortPointAt } from '../view/decimals';
import { pick } from '../view/pick';
import type { Tool } from './tool';

const HANDLE_REACH = 10;

/** Drag out a line, or move one of its two points. A click takes a curve's line; two clicks elsewhere make a line. */
export function zoneTool({ model, viewport, workbench: { study }, anchor }: Panel): Tool {
  const pairAt = (pixel: Point): Pair => {
    const { x, y } = shortPointAt(viewport.projection.value, pixel);
    return [x, y];
  };
  const present = () => {
    const asked = study.question.value;
    return asked?.kind === 'zone' && asked.query.kind !== 'equation' ? asked.query : undefined;
  };
  const join = (from: Pair, to: Pair) => {
    if (from[0] === to[0] && from[1] === to[1]) return;
    study.follow({ kind: 'zone', query: { kind: present()?.kind ?? 'line', from, to } });
  };

  return {
    grab(pixel) {
      const view = viewport.projection.value;
      const isHeld = ([x, y]: Pair) => Math.hypot(view.x(x) - pixel.x, view.y(y) - pixel.y) < HANDLE_REACH;
      const query = present();
      anchor.value = undefined;
      if (query && isHeld(query.from)) return (to) => join(pairAt(to), query.to);
      const from = query && isHeld(query.to) ? query.from : pairAt(pixel);
      return (to) => join(from, pairAt(to));
    },
    press(pixel, shift) {
      const picture = model.picture.value;
      if (!picture || model.stale.value) return;
      const first = anchor.value;
      const view = viewport.projection.value;
      const curve = first || shift ? undefined : pick(view, pixel, picture.curves, undefined)?.curve;
      const query = curve === undefined ? undefined : queryAlong(picture.curves, curve);
      anchor.value = first || query ? undefined : shortPointAt(view, pixel);
      if (query) study.choose({ kind: 'zone', query });
      else if (first) join([first.x, first.y], pairAt(pixel));
    },
  };
}

function queryAlong({ kinds, coords }: CurveArrays, curve: number): ZoneQuery | undefined {
  const [a, b, c, d] = coords.subarray(4 * curve, 4 * curve + 4);
  if (kinds[curve] === POINT) return undefined;
  if (kinds[curve] === EQUATION) return { kind: 'equation', coefficients: [a, b, c] };
  return { kind: kinds[curve] === SEGMENT ? 'segment' : 'line', from: [a, b], to: [c, d] };
}
