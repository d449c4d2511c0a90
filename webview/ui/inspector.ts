import type { Answer } from '../../src/protocol';
import { watch } from '../state/cell';
import type { Panel } from '../state/panel';
import { curveList, curveName, vertexCoordinates, type CurveContext } from './describe';
import { div, fill, type Child } from './dom';
import { faceDetails } from './face';
import { Section } from './section';
import { formatCurve, formatPoint } from './words';

const HINT = 'Click a face for its area and sides, or a curve to select its text. Drag to pan, scroll to zoom.';
const TITLES: Partial<Record<Answer['kind'], string>> = {
  face: 'Face',
  edge: 'Edge',
  vertex: 'Vertex',
  curve: 'Curve',
};

/** Tells all that is known about what was picked. */
export function inspectorSection(panel: Panel): Section {
  const { selection } = panel;
  const section = new Section('inspector', 'Selection');
  watch([selection.question, selection.answer], () => {
    const answer = selection.answer.value;
    const point = selection.point.value;
    section.title.textContent = (answer && TITLES[answer.kind]) ?? 'Selection';
    section.note.textContent = point ? `at ${formatPoint(point)}` : '';
    if (answer) fill(section.body, ...describe(panel, answer));
    else fill(section.body, div('muted', selection.question.value ? 'Waiting for the answer…' : HINT));
  });
  watch([selection.question], () => selection.question.value && section.bringIntoView());
  return section;
}

function describe(panel: Panel, answer: Answer): Child[] {
  const { model, selection } = panel;
  const context: CurveContext = {
    curves: model.picture.value!.curves,
    reveal: (curve) => model.reveal({ kind: 'curve', curve }),
  };
  switch (answer.kind) {
    case 'face':
      return [faceDetails(panel, answer, selection.point.value!, context)];
    case 'vertex':
      return [vertexCoordinates(answer), curveList(answer.curves, context)];
    case 'edge':
      return [div('', 'The point lies exactly on an edge of:'), curveList(answer.curves, context)];
    case 'curve':
      return [curveName(answer.curve, context), div('number', formatCurve(context.curves, answer.curve.curve))];
    case 'unavailable':
      return [answer.reason];
    case 'sides':
      return [];
  }
}
