// Small parts that the referee's results share.
import type { Spot } from '../../../src/protocol';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, span, type Child } from '../common/dom';

export const warningRows = (warnings: string[]): Child =>
  warnings.length > 0 &&
  element(
    'ul',
    { class: 'warning-list' },
    ...warnings.map((warning) => element('li', {}, icon('warning'), span('', warning))),
  );

/** One row of the legend for what only the expected shape covers, or only the actual one. */
export const legendRow = (role: 'expected' | 'actual', ...words: Child[]): HTMLElement =>
  div(`only-${role}`, span(`swatch ${role}`), ' ', ...words);

export const zoomLink = ({ viewport }: Panel, spot: Spot | undefined, words = 'Zoom in'): Child =>
  spot && link(() => flyTo(viewport, spot), 'Zoom until it can be seen', words);
