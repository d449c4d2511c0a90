import type { QueryResult, StageSteps } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import type { Stage } from '../../state/active-tool';
import { iconButton, slider } from '../common/controls';
import { div, element, setText } from '../common/dom';
import { dualPlane } from './dual-plane';
import { waiting } from '../common/facts';
import { counted, formatCount } from '../common/format';

/** Steps through the replay of an algorithm. The bar lies over the picture, so that both stay in view. */
export function traceBar(panel: Panel): HTMLElement {
  const { model, selection, activeTool } = panel;
  const { trace, step } = activeTool;
  const steps = slider('Step', step);
  const caption = element('div', { class: 'caption', role: 'status' });
  const close = iconButton('close', 'Close the replay', () => trace.clear());
  const box = div('bar trace-bar', dualPlane(panel), div('row', steps.element, close), caption, waiting(trace));

  observe([trace.query, trace.result, step], () => {
    const result = trace.result.value;
    box.hidden = !trace.query.value;
    steps.set(activeTool.steps);
    const engine = trace.query.value?.engine;
    const replayed = result?.kind === 'stages' ? result.engine : result?.kind === 'forests' ? 'forests' : 'incremental';
    const aside =
      engine && engine !== replayed ? ` (The ${engine} engine gave the answer; this is the ${replayed} one.)` : '';
    if (result?.kind === 'stages') return setText(caption, describeStage(result, activeTool.stage));
    setText(caption, result ? describe(result, step.value, model.picture.value?.curves.count ?? 0) + aside : '');
  });
  observe([selection.query], () => trace.clear());
  return box;
}

function describe(result: QueryResult, step: number, curves: number): string {
  if (result.kind === 'forests') {
    const grown = `${formatCount(step)} of ${counted(result.backward.length, 'branch', 'branches')}`;
    return `${grown}. The forward forests are thick and green, the backward ones thin and pink.`;
  }
  if (result.kind !== 'insertions') return result.kind === 'unavailable' ? result.reason : '';
  const { born, died, cutOff, positions, total } = result;
  const alive = born.reduce((sum, first, t) => sum + +(first <= step && step < died[t]), 0);
  const lost = cutOff.reduce((sum, cut, t) => sum + +(cut === 1 && died[t] === step), 0);
  const inserted = `${formatCount(step ? positions[step - 1] + 1 : 0)} of ${counted(total, total > curves ? 'piece' : 'curve')} inserted`;
  const rest = step === positions.length && step < total ? ' No other curve changes it.' : '';
  return `${inserted}: ${counted(alive, 'trapezoid')}${lost ? `, ${formatCount(lost)} cut off (red)` : ''}.${rest}`;
}

function describeStage({ cells, dual }: StageSteps, stage: Stage | undefined): string {
  if (cells && stage === 'sample') return `A random sample of ${counted(cells.sample.length, 'curve')}.`;
  if (cells && stage === 'trapezoids')
    return `It cuts the plane into ${counted(cells.trapezoids.walls.length / 2, 'cell')}.`;
  if (cells && stage === 'cell')
    return `The cell of the first point is solved with only ${counted(cells.curves.length, 'curve')}.`;
  if (!dual) return '';
  const [lines, groups] = [
    cells ? 'The curves that go right through the cell' : 'The lines',
    counted(dual.leaves.length, 'group'),
  ];
  if (stage === 'dual')
    return `${lines} are points of the dual plane, in ${groups}${dual.path ? ' along a spanning path' : ''}.`;
  return `The point is a line there, which crosses ${formatCount(dual.crossed)} of ${groups}. The hulls on its two sides are the face.`;
}
