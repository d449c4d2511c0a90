import type { QueryResult, EnvelopeDetails, ToolName } from '../../../src/protocol';
import { CANCELLED } from '../../state/live-query';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { TOOLS } from '../../tools';
import { describeComparison } from '../results/comparison';
import { link } from '../common/controls';
import { curveContext, curveList } from '../common/curve-names';
import { div, fill, refill, type Child } from '../common/dom';
import { describeZone, zonePicker } from '../results/zone';
import { describeManyFaces, pointsPicker } from '../results/many-faces';
import { fact, facts, provenance, waiting } from '../common/facts';
import { Section } from '../common/section';
import { formatCount, formatPosition } from '../common/format';
import { describeJudgement } from '../referee/judge';
import { describeLocations } from '../referee/locate';
import { describeOverlay } from '../referee/overlay';
import { describeRelation } from '../referee/relate';

const HINTS: Partial<Record<ToolName, string>> = {
  zone: 'Drag out a line, click two points, or click a curve. Shift+drag pans.',
  trapezoids: 'Click a face to decompose it.',
  pointer: 'Move the pointer over the picture. Click for the details of a face.',
  ray: 'Drag from the start of the ray, or click two points. Shift+drag pans.',
  sameFace: 'Click two points, or drag from one to the other. Shift+drag pans.',
  compare: 'The scene needs two shapes.',
};

function hintFor({ activeTool, hasEditor }: Panel): HTMLElement {
  const tool = activeTool.name.value;
  return div('muted', HINTS[tool], tool === 'compare' && hasEditor && ' Add a file, or a watch.');
}

/** The section with the result of the active tool. */
export function toolSection(panel: Panel): Section {
  const { activeTool } = panel;
  const section = new Section('tool-result', '');
  const content = div('');
  fill(section.body, pointsPicker(panel), zonePicker(panel), content, waiting(activeTool));
  observe([activeTool.name, activeTool.result, activeTool.query, activeTool.oneFace], () => {
    section.element.hidden = activeTool.name.value === 'faces';
    section.title.textContent = TOOLS[activeTool.name.value].label;
    const result = activeTool.result.value;
    const hint = !activeTool.query.value && hintFor(panel);
    refill(
      content,
      ...(result ? describe(panel, result) : [hint]),
      activeTool.name.value === 'trapezoids' && scopeLink(panel),
    );
  });
  observe([activeTool.name], () => section.bringIntoView());
  return section;
}

function describe(panel: Panel, result: QueryResult): Child[] {
  switch (result.kind) {
    case 'zone':
      return describeZone(panel, result);
    case 'decomposition':
      return [facts(fact('Trapezoids', formatCount(result.trapezoids.walls.length / 2))), provenance(result)];
    case 'comparison':
      return describeComparison(panel, result);
    case 'relate':
      return describeRelation(panel, result);
    case 'overlay':
      return describeOverlay(panel, result);
    case 'locatePoint':
      return describeLocations(panel, result);
    case 'judge':
      return describeJudgement(panel, result);
    case 'envelope':
      return describeEnvelope(panel, result);
    case 'points':
    case 'pointer':
    case 'ray':
    case 'sameFace':
    case 'crossCheck':
      return describeManyFaces(panel, result);
    default:
      return [
        result.kind === 'unavailable' && div('reason', result.reason),
        result === CANCELLED && link(() => panel.activeTool.retry(), 'Compute again', 'Retry'),
      ];
  }
}

function scopeLink({ activeTool, selection }: Panel): HTMLElement {
  return activeTool.oneFace.value
    ? link(() => activeTool.select('trapezoids'), '', 'Decompose everything')
    : link(() => activeTool.decomposeFace(selection.point.value), '', 'Decompose one face only');
}

function describeEnvelope(panel: Panel, envelope: EnvelopeDetails): Child[] {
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
    curveList({ total, named }, curveContext(panel)),
  ];
}
