import type { WarningSummary } from '../../src/protocol';
import { watch } from '../state/cell';
import type { Model } from '../state/model';
import type { Panel } from '../state/panel';
import { icon, link } from './controls';
import { div, element, fill, moveWithArrows, span } from './dom';
import { moreLink, Section } from './section';
import { formatCount } from './words';

const PAGE = 50;

export function warningsSection({ model }: Panel): Section {
  const section = new Section('warnings', 'Warnings');
  watch([model.picture], () => {
    const warnings = model.picture.value?.warnings ?? [];
    section.element.hidden = !warnings.length;
    section.note.textContent = formatCount(warnings.length);
    fill(section.body, warningList(warnings, model));
  });
  return section;
}

export function warningList(warnings: WarningSummary[], model: Model): HTMLElement {
  const list = element('ul', { class: 'warning-list' });
  const box = div('');
  const row = ({ message, line }: WarningSummary, warning: number) => {
    const place = link(() => model.reveal({ kind: 'warning', warning }), 'Select its text', `line ${line}`);
    return element('li', {}, icon('warning'), span('', message, ' ', place));
  };
  const extend = () => {
    const first = list.children.length;
    list.append(...warnings.slice(first, first + PAGE).map((warning, i) => row(warning, first + i)));
    fill(box, list, moreLink(list.children.length, warnings.length, extend));
    if (first) list.children[first].querySelector('button')?.focus();
  };
  extend();
  moveWithArrows(list);
  return box;
}
