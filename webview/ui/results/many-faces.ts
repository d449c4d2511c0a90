import { roughly } from '../../../src/numbers/roughly';
import type { CrossCheckDetails, Pair, Place, PointsDetails, ResultOf, SameFaceDetails } from '../../../src/protocol';
import { flyTo } from '../../state/fly-to';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { dropdown, link } from '../common/controls';
import { curveContext, curveList } from '../common/curve-names';
import { div, element, span, type Child } from '../common/dom';
import { faceList } from '../common/face-list';
import { shapeChoices, faceProvenance, fact, facts, provenance, traceLink } from '../common/facts';
import { pagedList, remainderRow } from '../common/section';
import { counted, formatCount, formatDuration, formatPoint, formatPosition } from '../common/format';

const PLACES: Record<Place, string> = { face: 'in a face', edge: 'on an edge', vertex: 'on a vertex' };

/** Chooses the shape whose points are located. */
export function pointsPicker({ model, activeTool }: Panel): HTMLElement {
  const keyOf = () => {
    const current = activeTool.query.value;
    return current?.kind === 'points' ? (current.key ?? model.picture.value?.shapes.at(-1)?.key) : undefined;
  };
  const picker = dropdown('Points', (key) => key !== keyOf() && activeTool.choose({ kind: 'points', key }));
  const box = div('pair', span('muted', 'Points of'), picker.element);
  observe([model.picture, activeTool.query], () => {
    const value = keyOf();
    box.hidden = value === undefined;
    if (value !== undefined) picker.set({ choices: shapeChoices(model.picture.value, [value]), value });
  });
  return box;
}

export function describeManyFaces(
  panel: Panel,
  result: ResultOf<'points' | 'pointer' | 'ray' | 'sameFace' | 'crossCheck'>,
): Child[] {
  const { face } = panel.activeTool;
  switch (result.kind) {
    case 'points':
      return describePoints(panel, result);
    case 'pointer':
      return [
        result.on === 'face' ? faceList(result.faces, face) : div('verdict', `Exactly ${PLACES[result.on]}.`),
        provenance(result),
      ];
    case 'ray':
      return [
        div(
          'verdict',
          ...(result.hit ? ['It hits at ', span('number', formatPosition(result.hit))] : ['It hits nothing.']),
        ),
        result.hit && curveList(result.hit.curves, curveContext(panel)),
        provenance(result),
      ];
    case 'sameFace': {
      const [first, second] = result.on.map((on) => PLACES[on]);
      const shared =
        result.faces.areas.length === 1 ? 'Yes, they are in the same face.' : 'No, they are in different faces.';
      const verdict = result.on.every((on) => on === 'face')
        ? shared
        : `No: the first is ${first}, the second ${second}.`;
      const places = [result.from, result.to].map(([x, y]) => formatPoint({ x, y })).join(' and ');
      return [
        div('verdict', verdict),
        div('number query', places),
        ...describeRoute(panel, result),
        provenance(result),
        faceList(result.faces, face),
      ];
    }
    case 'crossCheck':
      return describeCrossCheck(result);
  }
}

function describeRoute(panel: Panel, { route }: SameFaceDetails): Child[] {
  if (!route) return [];
  const { gaps, note } = route;
  const row = (i: number) => {
    const { from, to, distance, curves } = gaps[i];
    const remainder: Pair = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
    const fly = () => flyTo(panel.viewport, { at: from, remainder, distance });
    return element(
      'li',
      {},
      link(fly, 'Fly to this gap', `${roughly(distance)} wide`),
      curveList(curves, curveContext(panel)),
    );
  };
  const heading =
    gaps.length === 1
      ? 'Closing this gap would part them'
      : `Closing these ${formatCount(gaps.length)} gaps would part them`;
  if (gaps.length === 0) return [div(note ? 'caution' : 'muted', note ?? 'No gaps would part them.')];
  return [div('subheading', heading), pagedList('gaps', gaps.length, row)];
}

function describePoints(panel: Panel, result: PointsDetails): Child[] {
  const { key, total, faces, counts, apart, apartCount } = result;
  const row = (i: number) => {
    const {
      index,
      at: [x, y],
      on,
    } = apart[i];
    const show = () => {
      panel.viewport.bringIntoView({ x, y });
      panel.selection.locate({ x, y });
    };
    return element('li', {}, link(show, 'Show what it lies on', `Point ${index}`), ` is ${PLACES[on]}`);
  };
  const check = link(
    () => panel.activeTool.select('crossCheck', { kind: 'crossCheck', key }),
    'Run every engine',
    'Cross-check',
  );
  return [
    facts(fact('Points', formatCount(total)), fact('Faces', formatCount(counts.length))),
    faceProvenance(panel, result, traceLink(panel, { key }, result.engine), check),
    apartCount > 0 && div('subheading', `${formatCount(apartCount)} in no face`),
    pagedList('apart', apart.length, row),
    remainderRow(apart.length, apartCount),
    counts.length > 0 && div('subheading', 'Fullest first, and most strongly shaded'),
    faceList(faces, panel.activeTool.face, (face) => counted(counts[face], 'point')),
  ];
}

function describeCrossCheck({ points, methods, verdicts }: CrossCheckDetails): Child[] {
  const ran = verdicts.flatMap((verdict) => ('refusal' in verdict ? [] : [verdict]));
  const summary = ran.some(({ differing }) => differing > 0)
    ? 'The engines disagree. That is a fault in Planar Lens: please report it, with this scene.'
    : `${ran.length === 1 ? 'Only one engine runs' : `${ran.length} engines agree exactly`} on ${counted(points, 'point')}.`;
  const cells = verdicts.flatMap((verdict) => [
    span('', verdict.engine, span('muted', ` (${methods[verdict.engine]})`)),
    'refusal' in verdict
      ? element('span', { class: 'muted', title: verdict.refusal }, 'does not apply')
      : span(
          'number',
          formatDuration(verdict.milliseconds),
          verdict.differing > 0 && `, differs at ${counted(verdict.differing, 'point')}`,
        ),
  ]);
  return [
    div('verdict', summary),
    div('table', ...cells),
    div('muted', 'Engines that share no method in brackets are independent. All use one kernel.'),
  ];
}
