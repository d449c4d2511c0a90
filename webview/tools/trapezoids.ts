import type { Panel } from '../state/panel';
import { shortPointAt } from '../view/decimals';
import type { Tool } from './tool';

export function trapezoidsTool({ viewport, selection, activeTool, options }: Panel): Tool {
  return {
    press(pixel) {
      const point = shortPointAt(viewport.projection.value, pixel);
      if (activeTool.oneFace.value) activeTool.decomposeFace(point);
      selection.locate(point, 'trapezoid');
      options.details.value = true;
    },
  };
}
