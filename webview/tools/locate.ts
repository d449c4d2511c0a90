import { coordsOf, POINT } from '../../src/protocol';
import type { Panel } from '../state/panel';
import { shortPointAt } from '../view/decimals';
import { pick } from '../view/pick';
import type { Tool } from './tool';

/** Locates the point under the cursor. A listed point is taken with all its digits. */
export function locateTool({ model, viewport, activeTool }: Panel): Tool {
  return {
    press(pixel) {
      const curves = model.picture.value?.curves;
      const query = activeTool.query.value;
      if (!curves || model.stale.value || query?.kind !== 'locatePoint') return;
      const view = viewport.projection.value;
      const curve = pick(view, pixel, curves, undefined)?.curve;
      const near = shortPointAt(view, pixel);
      const [x, y] = curve !== undefined && curves.kinds[curve] === POINT ? coordsOf(curves, curve) : [near.x, near.y];
      activeTool.choose({ ...query, at: [x, y] });
    },
  };
}
