// Small parts that the referee's results share.
import type { Spot } from '../../../src/protocol';
import { CLEAR_PIXELS, flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, span, type Child } from '../common/dom';
import { remainderRow } from '../common/section';

const MAX_WARNINGS = 5;

export const warningRows = (warnings: string[]): Child =>
  warnings.length > 0 &&
  element(
    'ul',
    { class: 'warning-list' },
    ...warnings.slice(0, MAX_WARNINGS).map((warning) => element('li', {}, icon('warning'), span('', warning))),
    warnings.length > MAX_WARNINGS && element('li', {}, remainderRow(MAX_WARNINGS, warnings.length)),
  );

/** One row of the legend for what only the expected shape covers, or only the actual one. */
export const legendRow = (role: 'expected' | 'actual', ...words: Child[]): HTMLElement =>
  div(`only-${role}`, span(`swatch ${role}`), ' ', ...words);

/** A link that flies to a spot. There is none for what is plain to see in the whole scene. */
export function zoomLink({ viewport }: Panel, spot: Spot | undefined): Child {
  if (!spot || (spot.distance ?? 0) > CLEAR_PIXELS * viewport.overviewUnit) return false;
  return link(() => flyTo(viewport, spot), 'Zoom until it can be seen', 'Zoom in');
}
