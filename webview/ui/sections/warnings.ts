import type { WarningSummary } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Model } from '../../state/model';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { element, fill, span } from '../common/dom';
import { pagedList, Section } from '../common/section';
import { formatCount } from '../common/format';

export function warningsSection({ model }: Panel): Section {
  const section = new Section('warnings', 'Warnings');
  observe([model.picture], () => {
    const warnings = model.picture.value?.warnings ?? [];
    section.element.hidden = !warnings.length;
    section.note.textContent = formatCount(warnings.length);
    fill(section.body, warningList(warnings, model));
  });
  return section;
}

export function warningList(warnings: WarningSummary[], model: Model): HTMLElement {
  return pagedList('warning-list', warnings.length, (warning) => {
    const { message, line } = warnings[warning];
    const place =
      line !== undefined && link(() => model.reveal({ kind: 'warning', warning }), 'Select its text', `line ${line}`);
    return element('li', {}, icon('warning'), span('', message, ' ', place));
  });
}
