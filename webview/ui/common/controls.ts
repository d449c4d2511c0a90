// The only module that knows the toolkit and the icon font, so that replacing either touches one file.
import '@vscode/codicons/dist/codicon.css';
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  type Checkbox,
  type Dropdown,
} from '@vscode/webview-ui-toolkit';
import { observe, type Observable } from '../../state/observable';
import { element, fill, type Child } from './dom';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox(), vsCodeDropdown(), vsCodeOption());

/** A control that shows a value. Setting the value does not report a change. */
export interface Control<T> {
  element: HTMLElement;
  set(value: T): void;
}

export interface Choice {
  value: string;
  label: string;
}

export function icon(name: string): HTMLElement {
  return element('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });
}

export function button(label: string, onClick: () => void, appearance: 'primary' | 'secondary'): HTMLElement {
  const created = custom('vscode-button', { appearance }, label);
  created.addEventListener('click', onClick);
  return created;
}

export function iconButton(name: string, label: string, onClick: () => void, key?: string): HTMLElement {
  const title = key ? `${label} (${key})` : label;
  const created = custom('vscode-button', { 'aria-label': label, appearance: 'icon', title }, icon(name));
  created.addEventListener('click', onClick);
  return created;
}

export function setPressed(toggle: HTMLElement, pressed: boolean): void {
  toggle.classList.toggle('pressed', pressed);
  // The toolkit's button forwards this property to its inner button, but does not observe the attribute.
  toggle.ariaPressed = String(pressed);
}

/** A plain button styled as a link: lists hold thousands, too many for custom elements. */
export function link(onClick: () => void, title: string, ...children: Child[]): HTMLButtonElement {
  const created = element('button', { class: 'link', type: 'button', title }, ...children);
  created.addEventListener('click', onClick);
  return created;
}

export function checkbox(
  title: string,
  onChange: (checked: boolean) => void,
): Control<{ checked: boolean; label: string }> {
  const created = custom('vscode-checkbox', { title }) as Checkbox;
  let shown = false;
  created.addEventListener('change', () => {
    if (created.checked === shown) return;
    shown = created.checked;
    onChange(shown);
  });
  return {
    element: created,
    set: ({ checked, label }) => {
      // The toolkit replaces the label with "Checkbox" when the element enters the page, which it is about to do.
      queueMicrotask(() => created.setAttribute('aria-label', label));
      shown = checked;
      created.checked = checked;
    },
  };
}

export function dropdown(
  label: string,
  onChange: (value: string) => void,
): Control<{ choices: Choice[]; value: string }> {
  const created = custom('vscode-dropdown', { 'aria-label': label, title: label }) as Dropdown;
  let listed = '';
  let shown = '';
  // When its options are replaced, the toolkit may go back to the position of the old choice.
  created.shadowRoot?.addEventListener('slotchange', () => {
    created.value = shown;
  });
  created.addEventListener('change', () => onChange(created.value));
  for (const type of ['pointerdown', 'keydown']) created.addEventListener(type, () => placeList(created));
  return {
    element: created,
    set({ choices, value }) {
      shown = value;
      const wanted = JSON.stringify(choices);
      if (wanted === listed) {
        created.value = value;
        return;
      }
      listed = wanted;
      const option = (choice: Choice) =>
        custom('vscode-option', { value: choice.value, ...(choice.value === value && { selected: '' }) }, choice.label);
      fill(created, ...choices.map(option));
    },
  };
}

/** A line of text, which reports a change on Enter or when it loses the focus. */
export function textField(label: string, placeholder: string, onChange: (text: string) => void): Control<string> {
  const input = element('input', { type: 'text', 'aria-label': label, placeholder, spellcheck: 'false' });
  let shown = '';
  input.addEventListener('change', () => onChange(input.value));
  return {
    element: input,
    set(text) {
      // An unchanged value must not replace what is being typed.
      if (text !== shown) input.value = text;
      shown = text;
    },
  };
}

/** A line of text that follows every key. Escape empties it. */
export function searchField(label: string, observable: Observable<string>): HTMLElement {
  const input = element('input', { type: 'text', 'aria-label': label, placeholder: label, spellcheck: 'false' });
  input.addEventListener('input', () => observable.set(input.value));
  input.addEventListener('keydown', ({ key }) => key === 'Escape' && observable.set(''));
  observe([observable], () => {
    if (input.value !== observable.value) input.value = observable.value;
  });
  return input;
}

/** A slider for a whole number from 0 to the maximum that is passed to `set`. The toolkit has none. */
export function slider(label: string, observable: Observable<number>): Control<number> {
  const range = element('input', { type: 'range', min: '0', 'aria-label': label });
  const move = (by: number) => () => observable.set(Math.max(0, Math.min(Number(range.max), observable.value + by)));
  range.addEventListener('input', () => observable.set(range.valueAsNumber));
  observe([observable], () => {
    range.valueAsNumber = observable.value;
  });
  const back = iconButton('chevron-left', `Previous ${label.toLowerCase()}`, move(-1));
  const forth = iconButton('chevron-right', `Next ${label.toLowerCase()}`, move(1));
  return {
    element: element('div', { class: 'slider' }, back, range, forth),
    set: (max) => Object.assign(range, { max: String(max), valueAsNumber: observable.value }),
  };
}

/** The open list is fixed to the window, or a scrolling pane would cut it off. */
function placeList(owner: HTMLElement): void {
  const { left, top, bottom, width } = owner.getBoundingClientRect();
  const below = innerHeight - bottom > Math.min(top, 200);
  const inset = below ? `${bottom}px auto auto ${left}px` : `auto auto ${innerHeight - top}px ${left}px`;
  owner.style.setProperty('--list-inset', inset);
  owner.style.setProperty('--list-width', `${width}px`);
}

function custom(tag: string, attributes: Record<string, string>, ...children: Child[]): HTMLElement {
  return element(tag as 'div', attributes, ...children);
}
