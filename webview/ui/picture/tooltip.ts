import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { clamp } from '../../view/camera';
import type { Hit } from '../../view/pick';
import { curveList, curveName, vertexCoordinates } from '../common/curve-names';
import { div, element, fill, type Child } from '../common/dom';
import { counted, formatCurve } from '../common/format';

const GAP = 14;
const CURVES_SHOWN = 6;

export function tooltip(panel: Panel): HTMLElement {
  const { model, hover, cursor, viewport } = panel;
  const box = element('div', { class: 'tooltip', role: 'tooltip', 'aria-live': 'polite' });

  function show(...content: Child[]): void {
    fill(box, ...content);
    if (!cursor.value) return;
    const { width, height } = viewport.projection.value;
    const { x, y } = cursor.value;
    // The box is measured in the corner, where the edge of the view does not wrap its text.
    box.style.left = '0';
    box.style.top = '0';
    const top = y + GAP + box.offsetHeight > height ? y - GAP - box.offsetHeight : y + GAP;
    box.style.left = `${clamp(x + GAP, 0, Math.max(0, width - box.offsetWidth - 4))}px`;
    box.style.top = `${Math.max(0, top)}px`;
  }

  async function describe(hit: Hit): Promise<void> {
    const { curves } = model.picture.value!;
    const { vertex, crossing, curve = 0 } = hit;
    // The curve's coordinates need no query, so they are shown while the worker is still busy.
    const given = !vertex && !crossing && div('number', formatCurve(curves, curve));
    show(given);
    const result = await model.query(
      crossing
        ? { kind: 'crossing', ...crossing }
        : vertex
          ? { kind: 'vertex', vertex: vertex.index, brief: true }
          : { kind: 'curve', curve },
    );
    if (!result || hover.value !== hit) return;
    if (result.kind === 'curve') show(curveName(result.curve, { curves }), given);
    if (result.kind === 'unavailable') show(given, div('muted', result.reason));
    if (result.kind === 'vertex') {
      const others = counted(vertex?.others ?? 0, 'more vertex', 'more vertices');
      const crowd = !!vertex?.others && div('caution', `${others} on this spot`);
      show(vertexCoordinates(result), curveList(result.curves, { curves }, CURVES_SHOWN), crowd);
    }
  }

  observe([hover], () => (hover.value && model.picture.value ? void describe(hover.value) : fill(box)));
  return box;
}
