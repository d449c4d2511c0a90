import type { Status } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, fill, setText, span } from '../common/dom';

/** A notice over the picture that says why it is incomplete or out of date. */
export function notice({ model }: Panel): HTMLElement {
  const symbol = span('symbol');
  const text = element('span', { class: 'text', role: 'status' });
  const percent = span('muted');
  const cancel = link(() => model.post({ type: 'cancel' }), 'Stop computing', 'Cancel');
  const retry = link(() => model.post({ type: 'retry' }), 'Compute again', 'Retry');
  const bar = element('div', { class: 'progress', role: 'progressbar', 'aria-label': 'Progress' });
  const box = div('notice', symbol, text, percent, cancel, retry, bar);

  observe([model.status, model.stale], () => {
    const status = model.status.value;
    const words = wordsFor(status, model.picture.value !== undefined && !model.stale.value);
    box.hidden = !words;
    if (!words) return;
    if (box.dataset.kind !== status.kind) fill(symbol, icon(words.icon));
    box.dataset.kind = status.kind;
    setText(text, (model.stale.value ? 'Out of date. ' : '') + words.text);
    const progress = status.kind === 'computing' ? status.progress : undefined;
    const share = progress === undefined ? null : String(Math.floor(100 * progress));
    cancel.hidden = status.kind !== 'computing';
    retry.hidden = status.kind !== 'cancelled' && status.kind !== 'error';
    bar.hidden = share === null;
    percent.hidden = share === null;
    bar.ariaValueNow = share;
    percent.textContent = `${share ?? 0}%`;
    bar.style.width = percent.textContent;
  });
  return box;
}

function wordsFor(status: Status, inputShown: boolean): { icon: string; text: string } | undefined {
  switch (status.kind) {
    case 'computing':
      return { icon: 'loading codicon-modifier-spin', text: `${status.phase}…` };
    case 'inputOnly':
      return { icon: 'info', text: status.reason };
    case 'cancelled':
      return { icon: 'circle-slash', text: inputShown ? 'Cancelled. Only the input is drawn.' : 'Cancelled.' };
    case 'error':
      return { icon: 'error', text: status.message };
    default:
      return undefined;
  }
}
