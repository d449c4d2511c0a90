import type { QueryResult } from '../../../src/protocol';
import { watch } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { curveContext, curveList, curveName, vertexCoordinates } from '../common/curve-names';
import { div, fill, type Child } from '../common/dom';
import { faceDetails } from '../results/face';
import { waiting } from '../common/facts';
import { Section } from '../common/section';
import { trapezoidDetails } from '../results/trapezoid';
import { formatCurve, formatPoint } from '../common/format';

const HINT = 'Click a face for its area and sides, or a curve to select its text. Drag to pan, scroll to zoom.';
const TITLES: Partial<Record<QueryResult['kind'], string>> = {
  face: 'Face',
  edge: 'Edge',
  vertex: 'Vertex',
  curve: 'Curve',
  trapezoid: 'Trapezoid',
};

/** Tells all that is known about what was picked. */
export function inspectorSection(panel: Panel): Section {
  const { model, selection, workbench } = panel;
  const section = new Section('inspector', 'Selection');
  const content = div('');
  fill(section.body, content, waiting(selection));
  watch([selection.question, selection.answer, workbench.tool, model.findings], () => {
    const hasProblems = model.findings.value?.findings.some(({ severity }) => severity !== 'info');
    section.element.hidden = !selection.question.value && (workbench.tool.value !== 'faces' || !!hasProblems);
    const answer = selection.answer.value;
    const point = selection.point.value;
    section.title.textContent = (answer && TITLES[answer.kind]) ?? 'Selection';
    section.note.textContent = point ? `at ${formatPoint(point)}` : '';
    if (answer) fill(content, ...describe(panel, answer));
    else fill(content, !selection.question.value && div('muted', HINT));
  });
  watch([selection.answer], () => selection.answer.value && section.bringIntoView());
  return section;
}

function describe(panel: Panel, answer: QueryResult): Child[] {
  const { model, selection } = panel;
  const context = curveContext(model);
  switch (answer.kind) {
    case 'face':
      return [faceDetails(panel, answer, selection.point.value!, context)];
    case 'trapezoid':
      return [trapezoidDetails(answer, context)];
    case 'vertex':
      return [
        vertexCoordinates(answer),
        answer.exact &&
          link(
            () => model.post({ type: 'copy', text: answer.exact!.join(', ') }),
            answer.exact.join('\n'),
            'Copy the exact fractions',
          ),
        curveList(answer.curves, context),
      ];
    case 'edge':
      return [div('', 'The point lies exactly on an edge of:'), curveList(answer.curves, context)];
    case 'curve':
      return [curveName(answer.curve, context), div('number', formatCurve(context.curves, answer.curve.curve))];
    case 'unavailable':
      return [answer.reason];
    default:
      return [];
  }
}
