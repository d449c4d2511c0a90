// Small parts that the sections of the details share.
import type { Provenance, Study } from '../../src/protocol';
import { watch } from '../state/cell';
import type { Inquiry } from '../state/inquiry';
import type { Panel } from '../state/panel';
import { link } from './controls';
import { div, element, setText, span, type Child } from './dom';
import { formatDuration } from './words';

export const fact = (name: string, value: string, title = ''): HTMLElement =>
  element('div', { title }, element('dt', {}, name), element('dd', { class: `number ${name.toLowerCase()}` }, value));

export const facts = (...items: Child[]): HTMLElement => element('dl', { class: 'facts', role: 'status' }, ...items);

export function provenance({ engine, milliseconds }: Provenance, ...more: Child[]): HTMLElement {
  const rest = more.flatMap((child) => (child ? [' · ', child] : []));
  return div('footnote muted', span('engine', `${engine} engine, ${formatDuration(milliseconds)}`), ...rest);
}

export function traceLink({ workbench }: Panel, of: (Study & { kind: 'trace' })['of'], engine: string): HTMLElement {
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
