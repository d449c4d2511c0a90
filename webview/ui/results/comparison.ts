import type { ComparisonDetails } from '../../../src/protocol';
import { flyTo } from '../../state/fly-to';
import { ROLES } from '../../state/operands';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { div, element, span, type Child } from '../common/dom';
import { provenance } from '../common/facts';
import { pagedList, remainderRow } from '../common/section';
import { formatArea } from '../common/format';
import { legendRow } from '../referee/parts';

export function describeComparison({ viewport }: Panel, comparison: ComparisonDetails): Child[] {
  const { message, faces, onlyExpected, areas, changes, changeCount } = comparison;
  const counts = [onlyExpected, faces.areas.length - onlyExpected];
  const regions = ROLES.map(
    (role, side) =>
      counts[side] > 0 && legendRow(role, `Only in the ${role}: area `, span('number', formatArea(areas[side]))),
  );
  const row = (i: number) => {
    const { text, from, to } = changes[i];
    const show = () => flyTo(viewport, { at: to, distance: Math.hypot(to[0] - from[0], to[1] - from[1]) / 2 });
    return element('li', {}, link(show, 'Zoom in on it', text));
  };
  const rest = remainderRow(changes.length, changeCount);
  return [div('verdict', message), ...regions, pagedList('changes', changes.length, row), rest, provenance(comparison)];
}
