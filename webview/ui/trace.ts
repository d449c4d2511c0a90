import type { Answer } from '../../src/protocol';
import { watch } from '../state/cell';
import type { Panel } from '../state/panel';
import { iconButton, slider } from './controls';
import { div, element, setText } from './dom';
import { waiting } from './facts';
import { counted, formatCount } from './words';

/** Steps through how an answer was computed. It lies over the picture, so that both stay in view. */
export function traceBar({ model, selection, workbench }: Panel): HTMLElement {
  const { trace, step, study } = workbench;
  const steps = slider('Step', step);
  const caption = element('div', { class: 'caption', role: 'status' });
  const close = iconButton('close', 'Close the replay', () => trace.clear());
  const box = div('bar trace-bar', div('row', steps.element, close), caption, waiting(trace));

  watch([trace.question, trace.answer, step], () => {
    const answer = trace.answer.value;
    box.hidden = !trace.question.value;
    steps.set(workbench.steps);
    const of = trace.question.value && 'at' in trace.question.value.of ? selection : study;
    const engine = of.answer.value && 'engine' in of.answer.value ? of.answer.value.engine : undefined;
    const replayed = answer?.kind === 'forests' ? 'forests' : 'incremental';
    const aside =
      engine && engine !== replayed ? ` (The ${engine} engine gave the answer; this is the ${replayed} one.)` : '';
    setText(caption, answer ? describe(answer, step.value, model.picture.value?.curves.count ?? 0) + aside : '');
  });
  watch([selection.question], () => trace.clear());
  return box;
}

function describe(answer: Answer, step: number, curves: number): string {
  if (answer.kind === 'forests') {
    const grown = `${formatCount(step)} of ${counted(answer.backward.length, 'branch', 'branches')}`;
    return `${grown}. The forward forests are thick and green, the backward ones thin and pink.`;
  }
  if (answer.kind !== 'insertions') return answer.kind === 'unavailable' ? answer.reason : '';
  const { born, died, cutOff, positions } = answer;
  const alive = born.reduce((sum, first, t) => sum + +(first <= step && step < died[t]), 0);
  const lost = cutOff.reduce((sum, cut, t) => sum + +(cut === 1 && died[t] === step), 0);
  const inserted = `${formatCount(step ? positions[step - 1] + 1 : 0)} of ${counted(curves, 'curve')} inserted`;
  const rest = step === positions.length && step < curves ? ' No other curve changes it.' : '';
  return `${inserted}: ${counted(alive, 'trapezoid')}${lost ? `, ${formatCount(lost)} cut off (red)` : ''}.${rest}`;
}
