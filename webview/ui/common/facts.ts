// Small parts that the sections of the details share.
import type { Picture, Provenance, QueryOf } from '../../../src/protocol';
import { watch } from '../../state/observable';
import type { Inquiry } from '../../state/live-query';
import type { Panel } from '../../state/panel';
import { link } from './controls';
import { div, element, setText, span, type Child } from './dom';
import { formatDuration } from './format';

export const fact = (name: string, value: string, title = ''): HTMLElement =>
  element('div', { title }, element('dt', {}, name), element('dd', { class: `number ${name.toLowerCase()}` }, value));

export const facts = (...items: Child[]): HTMLElement => element('dl', { class: 'facts', role: 'status' }, ...items);

const engineAndTime = ({ engine, milliseconds }: Provenance) =>
  span('engine', `${engine} engine, ${formatDuration(milliseconds)}`);

const footnote = (first: Child, more: Child[]) =>
  div('footnote muted', first, ...more.flatMap((child) => (child ? [' · ', child] : [])));

export const provenance = (answer: Provenance, ...more: Child[]): HTMLElement => footnote(engineAndTime(answer), more);

/** For answers whose engine the user may choose. */
export function faceProvenance({ model }: Panel, answer: Provenance, ...more: Child[]): HTMLElement {
  const chooser = link(() => model.post({ type: 'chooseEngine' }), 'Choose another engine', engineAndTime(answer));
  chooser.classList.add('quiet');
  return footnote(chooser, more);
}

export function traceLink({ workbench }: Panel, of: QueryOf<'trace'>['of'], engine: string): HTMLElement {
  return link(
    () => workbench.trace.choose({ kind: 'trace', of, engine }),
    'Step through the algorithm',
    'How it was computed',
  );
}

/** Shown while an answer is awaited. */
export function waiting(inquiry: Pick<Inquiry, 'progress' | 'cancel'>): HTMLElement {
  const text = span('muted');
  const box = div(
    'waiting',
    text,
    link(() => inquiry.cancel(), 'Stop computing', 'Cancel'),
  );
  watch([inquiry.progress], () => {
    const done = inquiry.progress.value;
    box.hidden = done === undefined;
    setText(text, done ? `Computing… ${Math.floor(100 * done)}% ` : 'Computing… ');
  });
  return box;
}

const MAX_CHOICES = 500;

/** The first shapes, and any later ones that are chosen, for a dropdown. */
export const shapeChoices = (picture: Picture | undefined, chosen: string[]) =>
  (picture?.shapes ?? [])
    .filter(({ key }, i) => i < MAX_CHOICES || chosen.includes(key))
    .map(({ key, name }) => ({ value: key, label: name }));
