// Small parts that the sections of the details share.
import type { Picture, Provenance, QueryOf } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { LiveQuery } from '../../state/live-query';
import type { Panel } from '../../state/panel';
import { link } from './controls';
import { div, element, setText, span, type Child } from './dom';
import { formatDuration } from './format';

export const fact = (name: string, value: string, title = ''): HTMLElement =>
  element('div', { title }, element('dt', {}, name), element('dd', { class: `number ${name.toLowerCase()}` }, value));

export const facts = (...items: Child[]): HTMLElement =>
  element('div', { role: 'status' }, element('dl', { class: 'facts' }, ...items));

const engineAndTime = ({ engine, milliseconds }: Provenance) =>
  span('engine', `${engine} engine, ${formatDuration(milliseconds)}`);

const footnote = (first: Child, more: Child[]) =>
  div('footnote muted', first, ...more.flatMap((child) => (child ? [' · ', child] : [])));

export const provenance = (result: Provenance, ...more: Child[]): HTMLElement => footnote(engineAndTime(result), more);

/** The engine and time of a result, with a link to choose another engine. */
export function faceProvenance({ model, hasEditor }: Panel, result: Provenance, ...more: Child[]): HTMLElement {
  if (!hasEditor) return provenance(result, ...more);
  const chooser = link(() => model.post({ type: 'chooseEngine' }), 'Choose another engine', engineAndTime(result));
  chooser.classList.add('quiet');
  return footnote(chooser, more);
}

export function traceLink({ activeTool }: Panel, of: QueryOf<'trace'>['of'], engine: string): HTMLElement {
  return link(
    () => activeTool.trace.choose({ kind: 'trace', of, engine }),
    'Step through the algorithm',
    'How it was computed',
  );
}

/** The progress and the Cancel link that are shown while a query runs. */
export function waiting(liveQuery: Pick<LiveQuery, 'progress' | 'cancel'>): HTMLElement {
  const text = span('muted');
  const box = div(
    'waiting',
    text,
    link(() => liveQuery.cancel(), 'Stop computing', 'Cancel'),
  );
  observe([liveQuery.progress], () => {
    const done = liveQuery.progress.value;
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
