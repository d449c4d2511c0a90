import type { VerdictSummary } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, fill, span } from '../common/dom';
import { formatCount } from '../common/format';
import { pagedList, Section } from '../common/section';

/** The verdicts on a test's calls, which only a saved web page lists. */
export function verdictsSection(panel: Panel): Section {
  const section = new Section('verdicts', 'Verdicts');
  observe([panel.model.verdicts], () => {
    const verdicts = panel.model.verdicts.value;
    section.element.hidden = verdicts.length === 0;
    section.note.textContent = formatCount(verdicts.length);
    fill(
      section.body,
      pagedList('verdict-list', verdicts.length, (index) => row(panel, verdicts[index])),
    );
  });
  return section;
}

function row(panel: Panel, { line, row, name, message, verdict, agrees, why }: VerdictSummary): HTMLElement {
  const place = `line ${line}${row ? `, row of line ${row}` : ''}`;
  const show = why && link(() => panel.showWhy(why), `Show the answer to ${name} at ${place}`, 'Show why');
  return element(
    'li',
    {},
    icon(agrees === undefined ? 'info' : agrees ? 'pass' : 'error'),
    div(
      '',
      div('', element('strong', {}, name), span('muted', ` ${place}`)),
      div('answer', message),
      div('', verdict && `${verdict} `, show),
    ),
  );
}
