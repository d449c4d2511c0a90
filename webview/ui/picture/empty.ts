import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { button } from '../common/controls';
import { div, element, fill } from '../common/dom';
import { warningList } from '../sections/warnings';

/** Takes the picture's place when there is nothing to draw: why, and what would be read. */
export function emptyState({ model }: Panel): HTMLElement {
  const box = div('empty');
  observe([model.status, model.picture], () => {
    const status = model.status.value;
    // It stays, dimmed, while the text is read again, so that typing does not make the panel flash.
    box.inert = status.kind !== 'empty';
    if (model.picture.value || (status.kind !== 'empty' && status.kind !== 'computing')) fill(box);
    if (status.kind !== 'empty') return;
    const formats = status.readable.flatMap(({ name, example }) => [
      element('dt', {}, name),
      element('dd', {}, element('code', {}, example)),
    ]);
    fill(
      box,
      element('h1', {}, 'Nothing to show'),
      element('p', { role: 'status' }, status.reason),
      status.warnings.length > 0 && warningList(status.warnings, model),
      element('h2', {}, 'Planar Lens reads'),
      element('dl', {}, ...formats),
      button('Open an Example', () => model.post({ type: 'openExample' }), 'primary'),
    );
  });
  return box;
}
