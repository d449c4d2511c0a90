import type { TrapezoidDetails, WallDetails } from '../../../src/protocol';
import { curveList, type CurveContext } from '../common/curve-names';
import { div, element, type Child } from '../common/dom';
import { provenance } from '../common/facts';
import { formatPosition } from '../common/format';

export function trapezoidDetails(trapezoid: TrapezoidDetails, context: CurveContext): HTMLElement {
  const { floor, ceiling, left, right } = trapezoid;
  const row = (name: string, ...content: Child[]) => [
    element('dt', { class: 'muted' }, name),
    element('dd', { class: name.toLowerCase() }, ...content),
  ];
  const wall = (details: WallDetails | null): Child[] =>
    details
      ? [
          div('number', details.vertex ? formatPosition(details.vertex) : 'A vertical line'),
          curveList(details.curves, context),
        ]
      : ['Open'];
  const rows = [
    row('Ceiling', ceiling ? curveList(ceiling, context) : 'Open'),
    row('Floor', floor ? curveList(floor, context) : 'Open'),
    row('Left', ...wall(left)),
    row('Right', ...wall(right)),
  ];
  return div('trapezoid', element('dl', { class: 'table' }, ...rows.flat()), provenance(trapezoid));
}
