import type { Pair } from '../../src/protocol';
import type { Panel } from '../state/panel';
import type { Point } from '../view/camera';
import { shortPointAt } from '../view/decimals';
import type { Tool } from './tool';

const HANDLE_REACH = 10;

export function pairUnder(viewport: Panel['viewport'], pixel: Point): Pair {
  const { x, y } = shortPointAt(viewport.projection.value, pixel);
  return [x, y];
}

/** The index of the query's point at a pixel, or -1. */
export function handleAt({ viewport, activeTool }: Panel, pixel: Point): number {
  const view = viewport.projection.value;
  return activeTool.handles.findIndex(([x, y]) => Math.hypot(view.x(x) - pixel.x, view.y(y) - pixel.y) < HANDLE_REACH);
}

/** Takes two points by a drag or by two clicks, and lets each be moved afterwards. */
export function twoPointsTool(
  panel: Panel,
  onPoints: (from: Pair, to: Pair) => void,
): Required<Omit<Tool, 'key' | 'move'>> {
  const { model, viewport, activeTool, anchor } = panel;
  const pairAt = (pixel: Point) => pairUnder(viewport, pixel);
  const join = (from: Pair, to: Pair) => {
    if (from[0] !== to[0] || from[1] !== to[1]) onPoints(from, to);
  };
  return {
    grab(pixel) {
      const held = handleAt(panel, pixel);
      const [first, second] = activeTool.handles;
      anchor.value = undefined;
      if (held === 0) return (to) => join(pairAt(to), second);
      const from = held === 1 ? first : pairAt(pixel);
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
