import type { Panel } from '../state/panel';
import { shortPointAt } from '../view/decimals';
import { pick } from '../view/pick';
import type { Tool } from './tool';

/** Picks the vertex, curve or face under the cursor; with Shift, the face even where curves are close. */
export function facesTool({ model, viewport, selection, options }: Panel): Tool {
  let visited = -1;

  /** Centres and picks the next vertex, in the order of the arrangement. */
  function visit(step: number): void {
    const vertices = model.arrangement.value?.vertices;
    if (!vertices?.length || model.stale.value) return;
    const count = vertices.length / 2;
    const seams = model.arrangement.value?.seams;
    if (seams?.every(Boolean)) return;
    do visited = visited < 0 && step < 0 ? count - 1 : (visited + step + count) % count;
    while (seams?.[visited]);
    viewport.centreOn({ x: vertices[2 * visited], y: vertices[2 * visited + 1] });
    selection.choose({ kind: 'vertex', vertex: visited });
  }

  return {
    press(pixel, shift) {
      const picture = model.picture.value;
      if (!picture || model.stale.value) return;
      const view = viewport.projection.value;
      const hit = shift ? undefined : pick(view, pixel, picture.curves, model.arrangement.value);
      if (hit?.curve !== undefined) model.reveal({ kind: 'curve', curve: hit.curve });
      if (hit?.crossing) selection.choose({ kind: 'crossing', ...hit.crossing });
      else if (hit?.vertex) selection.choose({ kind: 'vertex', vertex: hit.vertex.index });
      else if (hit?.curve !== undefined) selection.choose({ kind: 'curve', curve: hit.curve });
      else selection.locate(shortPointAt(view, pixel));
      if (!hit) options.details.value = true;
    },
    key(key) {
      if (key === 'n') visit(1);
      else if (key === 'p') visit(-1);
      else return false;
      return true;
    },
  };
}
