import type { ComparisonDetails } from '../../../src/protocol';
import { observe } from '../../state/observable';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { dropdown, link } from '../common/controls';
import { div, element, span, type Child } from '../common/dom';
import { shapeChoices, provenance } from '../common/facts';
import { pagedList, remainderRow } from '../common/section';
import { formatArea } from '../common/format';

/** Chooses the two shapes to compare. */
export function pairPicker({ model, activeTool }: Panel): HTMLElement {
  const keysOf = () => (activeTool.query.value?.kind === 'comparison' ? activeTool.query.value.keys : undefined);
  const pickers = ['Expected', 'Actual'].map((role, side) =>
    dropdown(role, (key) => {
      const keys = keysOf();
      if (keys && keys[side] !== key)
        activeTool.choose({ kind: 'comparison', keys: side ? [keys[0], key] : [key, keys[1]] });
    }),
  );
  const box = div('pair', pickers[0].element, span('muted', 'against'), pickers[1].element);
  observe([model.picture, activeTool.query, activeTool.name], () => {
    const keys = keysOf();
    box.hidden = !keys;
    if (!keys) return;
    const choices = shapeChoices(model.picture.value, keys);
    pickers.forEach((picker, side) => picker.set({ choices, value: keys[side] }));
  });
  return box;
}

export function describeComparison({ viewport }: Panel, comparison: ComparisonDetails): Child[] {
  const { message, faces, onlyExpected, areas, changes, changeCount } = comparison;
  const counts = [onlyExpected, faces.areas.length - onlyExpected];
  const regions = ['expected', 'actual'].map(
    (role, side) =>
      counts[side] > 0 &&
      div(
        `only-${role}`,
        span(`swatch ${role}`),
        ` Only in the ${role}: area `,
        span('number', formatArea(areas[side])),
      ),
  );
  const row = (i: number) => {
    const { text, from, to } = changes[i];
    const show = () => flyTo(viewport, { at: to, distance: Math.hypot(to[0] - from[0], to[1] - from[1]) / 2 });
    return element('li', {}, link(show, 'Zoom in on it', text));
  };
  const rest = remainderRow(changes.length, changeCount);
  return [div('verdict', message), ...regions, pagedList('changes', changes.length, row), rest, provenance(comparison)];
}
