import type { Pair } from '../../src/protocol';
import type { Panel } from '../state/panel';
import type { Point } from '../view/camera';
import { shortPointAt } from '../view/decimals';
import type { Tool } from './tool';

const HANDLE_REACH = 10;

/** Takes two points by a drag or by two clicks, and lets each be moved afterwards. */
export function twoPointsTool(
  { model, viewport, activeTool, anchor }: Panel,
  onPoints: (from: Pair, to: Pair) => void,
): Required<Omit<Tool, 'key' | 'move'>> {
  const pairAt = (pixel: Point): Pair => {
    const { x, y } = shortPointAt(viewport.projection.value, pixel);
    return [x, y];
  };
  const join = (from: Pair, to: Pair) => {
    if (from[0] !== to[0] || from[1] !== to[1]) onPoints(from, to);
  };
  return {
    grab(pixel) {
      const view = viewport.projection.value;
      const held = activeTool.handles.map(
        ([x, y]) => Math.hypot(view.x(x) - pixel.x, view.y(y) - pixel.y) < HANDLE_REACH,
      );
      const [first, second] = activeTool.handles;
      anchor.value = undefined;
      if (held[0]) return (to) => join(pairAt(to), second);
      const from = held[1] ? first : pairAt(pixel);
      return (to) => join(from, pairAt(to));
    },
    press(pixel) {
      if (model.stale.value) return;
      const first = anchor.value;
      anchor.value = first ? undefined : shortPointAt(viewport.projection.value, pixel);
      if (first) join([first.x, first.y], pairAt(pixel));
    },
  };
}

export const pairTool =
  (kind: 'ray' | 'sameFace') =>
  (panel: Panel): Tool =>
    twoPointsTool(panel, (from, to) => panel.activeTool.follow({ kind, from, to }));
