import type { Picture, QueryResult } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { curveContext, curveList, curveName, vertexCoordinates } from '../common/curve-names';
import { div, fill, type Child } from '../common/dom';
import { featureList, hasFeatures, shapesIn } from '../common/features';
import { faceDetails } from '../results/face';
import { waiting } from '../common/facts';
import { Section } from '../common/section';
import { trapezoidDetails } from '../results/trapezoid';
import { formatCurve, formatPoint } from '../common/format';
import { holderList } from '../referee/locate';

const hintFor = (picture: Picture | undefined) => {
  const curve = picture?.shapes.some(({ textless }) => !textless) ? 'to select its text' : 'for its coordinates';
  return `Click a face for its area and sides, or a curve ${curve}. Drag to pan, scroll to zoom.`;
};

const TITLES: Partial<Record<QueryResult['kind'], string>> = {
  face: 'Face',
  edge: 'Edge',
  vertex: 'Vertex',
  curve: 'Curve',
  features: 'Feature',
  trapezoid: 'Trapezoid',
};

/** The section with the details of the selection. */
export function inspectorSection(panel: Panel): Section {
  const { model, selection, activeTool } = panel;
  const section = new Section('inspector', 'Selection');
  const content = div('');
  fill(section.body, featuresOfSelection(panel), content, waiting(selection));
  observe([selection.query, selection.result, activeTool.name, model.picture, model.findings], () => {
    const hasProblems = model.findings.value?.findings.some(({ severity }) => severity !== 'info');
    section.element.hidden = !selection.query.value && (activeTool.name.value !== 'faces' || !!hasProblems);
    const result = selection.result.value;
    const point = selection.point.value;
    section.title.textContent = (result && TITLES[result.kind]) ?? 'Selection';
    section.note.textContent = point ? `at ${formatPoint(point)}` : '';
    if (result) fill(content, ...describe(panel, result));
    else fill(content, !selection.query.value && div('muted', hintFor(model.picture.value)));
  });
  observe([selection.result], () => selection.result.value && section.bringIntoView());
  return section;
}

/** The features that the chosen curves belong to, or that cover the chosen face. */
function featuresOfSelection({ model, selection }: Panel): HTMLElement {
  const box = div('');
  observe([selection.result], async () => {
    const [picture, result, point] = [model.picture.value, selection.result.value, selection.point.value];
    fill(box);
    if (!picture || !result || !hasFeatures(picture)) return;
    const shapes = shapesIn(result, picture);
    if (!shapes && result.kind !== 'face') return;
    const found = await model.query({ kind: 'features', shapes, at: point && [point.x, point.y] });
    if (found?.kind === 'features' && result === selection.result.value) fill(box, featureList(found, picture));
  });
  return box;
}

function describe(panel: Panel, result: QueryResult): Child[] {
  const { model, selection } = panel;
  const context = curveContext(panel);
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
    case 'features':
      return [featureList(result, model.picture.value!)];
    case 'unavailable':
      return [result.reason];
    default:
      return [];
  }
}
