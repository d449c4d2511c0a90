import type { ProgramSummary, WatchMessage } from '../../../src/protocol';
import { Observable, observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { icon, iconButton, link, slider } from '../common/controls';
import { swatch } from '../common/curve-names';
import { div, element, fill, span } from '../common/dom';
import { Section } from '../common/section';
import { formatCount } from '../common/format';

const STATES: Record<ProgramSummary['state'], [symbol: string, words: string]> = {
  paused: ['debug-pause', 'Paused in'],
  earlier: ['history', 'An earlier stop, in'],
  running: ['debug-continue', 'The program is running. This is its last stop, in'],
  ended: ['debug-stop', 'The program has ended. This is its last stop, in'],
  waiting: ['debug-alt', 'Start debugging, and pause where these are in scope.'],
};

export function watchesSection({ model }: Panel): Section {
  const section = new Section('watches', 'Watches');
  const send = (message: WatchMessage) => () => model.post({ type: 'watch', ...message });
  const add = link(send({ action: 'add' }), '', 'Watch an expression…');
  const save = link(
    () => model.post({ type: 'saveAsText' }),
    'Open the picture as plain geometry text',
    'Save as text',
  );
  observe([model.picture], () => {
    const { watches, state } = model.picture.value?.program ?? {};
    section.element.hidden = !watches;
    const rows = (watches ?? []).map(({ expression, problem }, index) => {
      const remove = iconButton('close', `Stop watching ${expression}`, send({ action: 'remove', expression }));
      const step = iconButton(
        'debug-step-over',
        `Step until ${expression}…`,
        send({ action: 'stepUntil', expression }),
      );
      const row = div(
        'shape',
        swatch(index),
        span('expression number', expression),
        state === 'paused' && step,
        remove,
      );
      return element('li', {}, row, problem && div('problem caution', problem));
    });
    fill(section.body, element('ul', {}, ...rows), div('all', add, save));
  });
  return section;
}

/** Says which stop is shown, and goes back through earlier ones. */
export function stopBar({ model }: Panel): HTMLElement {
  const stop = new Observable(0);
  const stops = slider('Stop', stop);
  const caption = element('div', { class: 'caption', role: 'status' });
  const box = element('section', { class: 'stop-bar', 'aria-label': 'Stops' }, caption, stops.element);
  let shown = 0;
  observe([model.picture], () => {
    const program = model.picture.value?.program;
    box.hidden = !program;
    if (!program) return;
    shown = Math.max(0, program.stop);
    stop.value = shown;
    stops.set(program.stops - 1);
    stops.element.inert = program.stops < 2;
    const [symbol, words] = STATES[program.state];
    const place = program.label
      ? `${words} ${program.label}.`
      : program.state === 'running'
        ? 'The program is running.'
        : words;
    fill(caption, icon(symbol), ' ', place, program.fault && ` ${program.fault}`, describeChanges(program));
  });
  observe([stop], () => {
    if (stop.value === shown) return;
    shown = stop.value;
    model.post({ type: 'watch', action: 'goTo', stop: shown });
  });
  return box;
}

function describeChanges({ changes, fault }: ProgramSummary): string {
  if (!changes) return '';
  const { changed, gone } = changes;
  if (changed.length + gone === 0) return ' Nothing changed.';
  return ` Since ${fault ? 'the last good state' : 'the stop before'}: ${formatCount(changed.length)} new (highlighted), ${formatCount(gone)} gone.`;
}
