import type { QueryResult, EnvelopeDetails, ToolName, ZoneDetails } from '../../../src/protocol';
import { watch } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { TOOLS } from '../../tools';
import { describeComparison, pairPicker } from '../results/comparison';
import { link } from '../common/controls';
import { curveContext, curveList } from '../common/curve-names';
import { div, fill, type Child } from '../common/dom';
import { faceList } from '../common/face-list';
import { describeFaceStudy, pointsPicker } from '../results/many-faces';
import { fact, facts, provenance, traceLink, waiting } from '../common/facts';
import { Section } from '../common/section';
import { formatCount, formatPosition, formatQuery } from '../common/format';

const HINTS: Partial<Record<ToolName, string>> = {
  zone: 'Drag out a line, click two points, or click a curve. Shift+drag pans.',
  trapezoids: 'Click a face to decompose it.',
  pointer: 'Move the pointer over the picture. Click for the details of a face.',
  ray: 'Drag from the start of the ray, or click two points. Shift+drag pans.',
  sameFace: 'Click two points, or drag from one to the other. Shift+drag pans.',
  compare: 'The scene needs two shapes. Add a file, or a watch.',
};

/** The answer of the tool in hand. */
export function studySection(panel: Panel): Section {
  const { tool, study, oneFace } = panel.workbench;
  const section = new Section('study', '');
  const content = div('');
  fill(section.body, pairPicker(panel), pointsPicker(panel), content, waiting(study));
  watch([tool, study.answer, study.question, oneFace], () => {
    section.element.hidden = tool.value === 'faces';
    section.title.textContent = TOOLS[tool.value].label;
    const answer = study.answer.value;
    const hint = !study.question.value && div('muted', HINTS[tool.value]);
    fill(content, ...(answer ? describe(panel, answer) : [hint]), tool.value === 'trapezoids' && scopeLink(panel));
  });
  watch([tool], () => section.bringIntoView());
  return section;
}

function describe(panel: Panel, answer: QueryResult): Child[] {
  switch (answer.kind) {
    case 'zone':
      return describeZone(panel, answer);
    case 'decomposition':
      return [facts(fact('Trapezoids', formatCount(answer.trapezoids.walls.length / 2))), provenance(answer)];
    case 'comparison':
      return describeComparison(panel, answer);
    case 'envelope':
      return describeEnvelope(panel, answer);
    case 'points':
    case 'pointer':
    case 'ray':
    case 'sameFace':
    case 'crossCheck':
      return describeFaceStudy(panel, answer);
    default:
      return [answer.kind === 'unavailable' && div('', answer.reason)];
  }
}

function scopeLink({ workbench, selection }: Panel): HTMLElement {
  return workbench.oneFace.value
    ? link(() => workbench.take('trapezoids'), '', 'Decompose everything')
    : link(() => workbench.decomposeFace(selection.point.value), '', 'Decompose one face only');
}

function describeZone(panel: Panel, zone: ZoneDetails): Child[] {
  const { study, face } = panel.workbench;
  const { query, faces } = zone;
  const other = query.kind === 'line' ? 'segment' : 'line';
  const change =
    query.kind !== 'equation' &&
    link(() => study.choose({ kind: 'zone', query: { ...query, kind: other } }), '', `Use the ${other}`);
  return [
    facts(
      fact('Faces', formatCount(faces.areas.length)),
      fact('Sides', formatCount(faces.sideCounts.reduce((sum, count) => sum + count, 0))),
    ),
    div('number query', formatQuery(query)),
    provenance(zone, change, traceLink(panel, { query }, zone.engine)),
    faceList(faces, face),
  ];
}

function describeEnvelope({ model }: Panel, envelope: EnvelopeDetails): Child[] {
  const { pieces, named, points, unbounded } = envelope;
  const total = pieces.curves.length;
  return [
    facts(
      fact('Pieces', formatCount(total)),
      points.length > 0 &&
        fact('Points', formatCount(points.length), points.slice(0, 20).map(formatPosition).join('\n')),
      unbounded.length > 0 && fact('Infinite', formatCount(unbounded.length), 'Vertical lines and rays with no end.'),
    ),
    provenance(envelope),
    curveList({ total, named }, curveContext(model)),
  ];
}
