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

/** Fills the parent anew. If one of its buttons had the focus, the button that takes its place gets it. */
export function refill(parent: Element, ...children: Child[]): void {
  const buttons = () => [...parent.querySelectorAll('button')];
  const focused = document.hasFocus() ? buttons().findIndex((button) => button === document.activeElement) : -1;
  fill(parent, ...children);
  buttons()[focused]?.focus({ preventScroll: true });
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

/** Makes a long list or a table one stop for Tab, with the arrow keys moving between its buttons. */
export function moveWithArrows(list: HTMLElement, columns = 1): void {
  const buttons = () => [...list.querySelectorAll('button')];
  const stopAt = (target: EventTarget | null) => {
    for (const button of buttons()) button.tabIndex = button === target ? 0 : -1;
  };
  stopAt(buttons()[0]);
  list.addEventListener('focusin', (event) => stopAt(event.target));
  list.addEventListener('keydown', (event) => {
    const all = buttons();
    const at = all.indexOf(event.target as HTMLButtonElement);
    const sideways: Record<string, number> = columns > 1 ? { ArrowRight: at + 1, ArrowLeft: at - 1 } : {};
    const next =
      { ArrowDown: at + columns, ArrowUp: at - columns, Home: 0, End: all.length - 1 }[event.key] ??
      sideways[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all[next]?.focus();
  });
}
