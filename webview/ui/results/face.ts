import type { FaceDetails, SideDetails } from '../../../src/protocol';
import type { Panel } from '../../state/panel';
import type { Point } from '../../view/camera';
import { curveList, type CurveContext } from '../common/curve-names';
import { div, element, fill, followRow, moveWithArrows, span } from '../common/dom';
import { faceProvenance, fact, facts, traceLink } from '../common/facts';
import { moreLink } from '../common/section';
import { formatArea, formatCount, formatPosition } from '../common/format';

export function faceDetails(panel: Panel, face: FaceDetails, point: Point, context: CurveContext): HTMLElement {
  return div(
    'face',
    facts(
      fact('Area', formatArea(face.area), 'Less its holes. Within one part in 10⁹ of the exact area.'),
      fact('Sides', formatCount(face.sides), 'An edge with this face on both sides counts twice.'),
      fact('Holes', formatCount(face.holes)),
      face.points > 0 && fact('Points', formatCount(face.points), 'Isolated input points inside the face.'),
    ),
    faceProvenance(panel, face, traceLink(panel, { at: [point.x, point.y] }, face.engine)),
    sideList(panel, face, point, context),
  );
}

function sideList({ model, selection }: Panel, face: FaceDetails, point: Point, context: CurveContext): HTMLElement {
  const list = element('ol', { class: 'side-list', 'aria-label': 'Sides' });
  const more = div('');
  let listed = 0;
  let hole = 0;

  function row(side: SideDetails): HTMLElement {
    listed++;
    const item = element(
      'li',
      {},
      side.hole !== hole && div('subheading', `Hole ${formatCount(side.hole)}`),
      curveList(side.curves, context),
      side.closed
        ? div('ends muted', 'the whole circle')
        : div('ends number muted', span('', formatPosition(side.from)), ' → ', span('', formatPosition(side.to))),
    );
    hole = side.hole;
    return followRow(item, side.pieces, selection.side);
  }

  function append(page: SideDetails[]): void {
    list.append(...page.map(row));
    fill(more, moreLink(listed, face.sides, fetchPage));
  }

  async function fetchPage(): Promise<void> {
    const offset = listed;
    const result = await model.query({ kind: 'sides', x: point.x, y: point.y, offset });
    if (result?.kind === 'unavailable') fill(more, result.reason);
    if (result?.kind !== 'sides' || offset !== listed) return;
    append(result.page);
    list.children[offset]?.querySelector('button')?.focus();
  }

  append(face.page);
  moveWithArrows(list);
  return div('', list, more);
}
