import { clamp } from '../../view/camera';
import { element } from './dom';

/** A list with more rows than this scrolls by itself, and holds only the rows near its window. */
const MAX_WHOLE = 30;
/** Rows are made this many pixels beyond the window, so that scrolling shows no gap. */
const OVERSCAN = 240;
/** A browser lays out nothing taller than about 33 million pixels. */
const MAX_PIXELS = 16_000_000;
const CONTROLS = 'button, vscode-checkbox, vscode-dropdown';

/** A list of any length, whose rows may differ in height. Arrow keys move between rows, and Tab within one. */
export class LongList {
  readonly element: HTMLElement;
  private readonly list: HTMLElement;
  private rowAt: (index: number) => HTMLElement = () => element('li');
  private rows = new Map<number, HTMLElement>();
  /** Each row's height is a guess until it has been shown. */
  private heights = new Float32Array(0);
  /** The one row whose controls are stops for Tab. */
  private active = 0;

  constructor(
    className: string,
    label: string,
    private readonly usualHeight: number,
  ) {
    this.list = element('ul', { class: className, 'aria-label': label });
    this.element = element('div', { class: 'rows', tabindex: '-1' }, this.list);
    this.element.addEventListener('scroll', () => this.render());
    this.element.addEventListener('keydown', (event) => this.press(event));
    this.list.addEventListener('focusin', ({ target }) => {
      for (const [index, row] of this.rows) if (row.contains(target as Node)) this.active = index;
      this.placeTabStop();
    });
    new ResizeObserver(() => requestAnimationFrame(() => this.render())).observe(this.element);
  }

  /** Replaces the rows. An element that `rowAt` returns again stays in place, and so keeps the focus. */
  show(count: number, rowAt: (index: number) => HTMLElement): void {
    if (count !== this.heights.length)
      this.heights = new Float32Array(count).fill(Math.min(this.usualHeight, MAX_PIXELS / count));
    this.rowAt = rowAt;
    this.rows.clear();
    this.element.classList.toggle('long', count > MAX_WHOLE);
    this.render();
  }

  toTop(): void {
    this.active = 0;
    this.element.scrollTop = 0;
  }

  /** Shows the rows around a scroll position. The `anchor` row keeps its place while heights are corrected. */
  private render(top = this.element.scrollTop): void {
    const { heights, list } = this;
    const isLong = heights.length > MAX_WHOLE;
    const room = this.element.clientHeight;
    top = clamp(top, 0, Math.max(0, this.offsetOf(heights.length) - room));
    const first = isLong ? this.indexAt(top - OVERSCAN) : 0;
    const end = isLong ? this.indexAt(top + room + OVERSCAN) + 1 : heights.length;
    const anchor = this.indexAt(top);
    const within = top - this.offsetOf(anchor);
    const pad = () => {
      list.style.paddingTop = `${this.offsetOf(first)}px`;
      list.style.paddingBottom = `${this.offsetOf(heights.length) - this.offsetOf(end)}px`;
    };
    this.fill(first, end);
    pad();
    this.placeTabStop();
    if (!isLong || room === 0) return;
    for (const [index, row] of this.rows) heights[index] = row.getBoundingClientRect().height || heights[index];
    const corrected = this.offsetOf(anchor) + within;
    if (Math.abs(corrected - this.element.scrollTop) >= 1) this.element.scrollTop = corrected;
  }

  private fill(first: number, end: number): void {
    const rows = new Map<number, HTMLElement>();
    for (let index = first; index < end; index++) rows.set(index, this.rows.get(index) ?? this.rowAt(index));
    const kept = new Set<Element>(rows.values());
    for (const row of [...this.list.children].filter((child) => !kept.has(child))) {
      // The list takes over the focus, so that the keys still work after the row has scrolled away.
      if (document.hasFocus() && row.contains(document.activeElement)) this.element.focus({ preventScroll: true });
      row.remove();
    }
    for (const [index, row] of rows) {
      Object.assign(row, { ariaPosInSet: String(index + 1), ariaSetSize: String(this.heights.length) });
      const there = this.list.children.item(index - first);
      if (there !== row) this.list.insertBefore(row, there);
    }
    this.rows = rows;
  }

  private placeTabStop(): void {
    const stop = this.rows.has(this.active) ? this.active : this.indexAt(this.element.scrollTop);
    for (const [index, row] of this.rows) {
      for (const control of controlsOf(row)) control.tabIndex = index === stop ? 0 : -1;
    }
  }

  private press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    // A dropdown uses these keys itself.
    if (target.closest('vscode-dropdown') || this.heights.length === 0) return;
    const page = Math.max(1, Math.floor(this.element.clientHeight / this.usualHeight) - 1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity };
    const step = (steps as Record<string, number | undefined>)[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const from = this.rows.get(this.active);
    const column = from ? controlsOf(from).indexOf(target) : 0;
    const index = clamp(this.active + step, 0, this.heights.length - 1);
    if (!this.rows.has(index)) this.render(this.offsetOf(index));
    const row = this.rows.get(index)!;
    const controls = controlsOf(row);
    (controls[column] ?? controls[0]).focus({ preventScroll: true });
    // scrollIntoView would also scroll the frames that VS Code puts around the page.
    for (const pane of [this.element, row.closest('.column'), row.closest('.details')]) {
      if (pane) scrollToShow(pane, row);
    }
  }

  private offsetOf(index: number): number {
    let offset = 0;
    for (let i = 0; i < index; i++) offset += this.heights[i];
    return offset;
  }

  private indexAt(offset: number): number {
    let index = 0;
    for (let end = this.heights[0]; end <= offset && index < this.heights.length - 1;) end += this.heights[++index];
    return index;
  }
}

const controlsOf = (row: HTMLElement) => [...row.querySelectorAll<HTMLElement>(CONTROLS)];

function scrollToShow(pane: Element, row: Element): void {
  const [outer, inner] = [pane.getBoundingClientRect(), row.getBoundingClientRect()];
  if (inner.top < outer.top) pane.scrollTop += inner.top - outer.top;
  else if (inner.bottom > outer.bottom) pane.scrollTop += inner.bottom - outer.bottom;
}
