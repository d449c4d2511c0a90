import type { Panel } from '../state/panel';
import { shortPointAt } from '../view/decimals';
import type { Tool } from './tool';

/** Shows the face under the cursor as it moves. A click gives its details, however close the curves are. */
export function pointerTool({ viewport, selection, activeTool }: Panel): Tool {
  return {
    move(pixel) {
      const { x, y } = shortPointAt(viewport.projection.value, pixel);
      activeTool.follow({ kind: 'pointer', at: [x, y] });
    },
    press: (pixel) => selection.locate(shortPointAt(viewport.projection.value, pixel)),
  };
}
