import type { QueryResult } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { curveContext, curveList, curveName, vertexCoordinates } from '../common/curve-names';
import { div, fill, type Child } from '../common/dom';
import { faceDetails } from '../results/face';
import { waiting } from '../common/facts';
import { Section } from '../common/section';
import { trapezoidDetails } from '../results/trapezoid';
import { formatCurve, formatPoint } from '../common/format';
import { holderList } from '../referee/locate';

const HINT = 'Click a face for its area and sides, or a curve to select its text. Drag to pan, scroll to zoom.';
const TITLES: Partial<Record<QueryResult['kind'], string>> = {
  face: 'Face',
  edge: 'Edge',
  vertex: 'Vertex',
  curve: 'Curve',
  trapezoid: 'Trapezoid',
};

/** The section with the details of the selection. */
export function inspectorSection(panel: Panel): Section {
  const { model, selection, activeTool } = panel;
  const section = new Section('inspector', 'Selection');
  const content = div('');
  fill(section.body, content, waiting(selection));
  observe([selection.query, selection.result, activeTool.name, model.findings], () => {
    const hasProblems = model.findings.value?.findings.some(({ severity }) => severity !== 'info');
    section.element.hidden = !selection.query.value && (activeTool.name.value !== 'faces' || !!hasProblems);
    const result = selection.result.value;
    const point = selection.point.value;
    section.title.textContent = (result && TITLES[result.kind]) ?? 'Selection';
    section.note.textContent = point ? `at ${formatPoint(point)}` : '';
    if (result) fill(content, ...describe(panel, result));
    else fill(content, !selection.query.value && div('muted', HINT));
  });
  observe([selection.result], () => selection.result.value && section.bringIntoView());
  return section;
}

function describe(panel: Panel, result: QueryResult): Child[] {
  const { model, selection } = panel;
  const context = curveContext(model);
  switch (result.kind) {
    case 'face':
      return [faceDetails(panel, result, selection.point.value!, context)];
    case 'trapezoid':
      return [trapezoidDetails(result, context)];
    case 'vertex':
      return [
        vertexCoordinates(result),
        result.exact &&
          link(
            () => model.post({ type: 'copy', text: result.exact!.join(', ') }),
            result.exact.join('\n'),
            'Copy the exact fractions',
          ),
        curveList(result.curves, context),
        holderList(panel, result),
      ];
    case 'edge':
      return [div('', 'The point lies exactly on an edge of:'), curveList(result.curves, context)];
    case 'curve':
      return [curveName(result.curve, context), div('number', formatCurve(context.curves, result.curve.curve))];
    case 'unavailable':
      return [result.reason];
    default:
      return [];
  }
}
