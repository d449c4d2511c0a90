import type { Observable } from '../../state/observable';

export type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing from a user's file is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  fill(created, ...children);
  return created;
}

export const div = (className: string, ...children: Child[]) => element('div', { class: className }, ...children);
export const span = (className: string, ...children: Child[]) => element('span', { class: className }, ...children);

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** Leaves equal text alone, so that screen readers do not repeat it. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Sets the observable to the value while the row has the pointer or the focus. */
export function followRow<T>(row: HTMLElement, value: T, observable: Observable<T | undefined>): HTMLElement {
  for (const type of ['pointerenter', 'focusin']) row.addEventListener(type, () => observable.set(value));
  for (const type of ['pointerleave', 'focusout']) row.addEventListener(type, () => observable.set(undefined));
  return row;
}

/** Makes a long list one stop for Tab, with the arrow keys moving between its buttons. */
export function moveWithArrows(list: HTMLElement): void {
  const buttons = () => [...list.querySelectorAll('button')];
  const stopAt = (target: EventTarget | null) => {
    for (const button of buttons()) button.tabIndex = button === target ? 0 : -1;
  };
  stopAt(buttons()[0]);
  list.addEventListener('focusin', (event) => stopAt(event.target));
  list.addEventListener('keydown', (event) => {
    const all = buttons();
    const at = all.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: all.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all[next]?.focus();
  });
}
