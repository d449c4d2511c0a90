import { icon, link } from './controls';
import { div, element, fill, moveWithArrows, span } from './dom';
import { formatCount } from './format';

/** A collapsible part of the details, like a view in VS Code's side bar. */
export class Section {
  readonly title = span('section-title');
  readonly note = span('muted');
  readonly body = div('section-body');
  readonly element: HTMLDetailsElement;

  constructor(name: string, title: string) {
    this.title.textContent = title;
    const summary = element('summary', {}, icon('chevron-down'), this.title, this.note);
    this.element = element('details', { class: `section ${name}`, open: '' }, summary, this.body);
  }

  bringIntoView(): void {
    this.element.open = true;
    // scrollIntoView would also scroll the frames that VS Code puts around the page.
    for (const pane of [this.element.closest('.column'), this.element.closest('.details')]) {
      pane?.scrollBy(0, this.element.getBoundingClientRect().top - pane.getBoundingClientRect().top);
    }
  }
}

/** The "Show more" link at the end of a list. It is hidden once every row is shown. */
export function moreLink(shown: number, total: number, onClick: () => void): HTMLButtonElement {
  const created = link(onClick, '', `Show more (${formatCount(shown)} of ${formatCount(total)} listed)`);
  created.classList.add('more');
  created.hidden = shown >= total;
  return created;
}

/** The last row of a list that was cut short, which counts what was left out. A complete list gets none. */
export function remainderRow(shown: number, total: number): HTMLElement | undefined {
  return total > shown ? div('muted', `and ${formatCount(total - shown)} more`) : undefined;
}

const PAGE = 50;

/** A list whose rows are made a page at a time. */
export function pagedList(className: string, total: number, row: (index: number) => HTMLElement): HTMLElement {
  const list = element('ul', { class: className });
  const box = div('');
  const extend = () => {
    const first = list.children.length;
    list.append(...Array.from({ length: Math.min(PAGE, total - first) }, (_, i) => row(first + i)));
    fill(box, list, moreLink(list.children.length, total, extend));
    if (first) list.children[first].querySelector('button')?.focus();
  };
  extend();
  moveWithArrows(list);
  return box;
}
