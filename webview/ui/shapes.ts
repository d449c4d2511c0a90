import { READINGS, type Reading, type ShapeSummary } from '../../src/protocol';
import { Cell, watch } from '../state/cell';
import type { Model } from '../state/model';
import type { Panel } from '../state/panel';
import { checkbox, dropdown, link } from './controls';
import { swatch } from './describe';
import { div, element, fill, span } from './dom';
import { moreLink, Section } from './section';
import { counted, formatCount } from './words';

const PAGE = 50;
const READING_CHOICES = READINGS.map((reading) => ({ value: reading, label: `as ${reading}` }));

export function shapesSection({ model }: Panel): Section {
  const section = new Section('shapes', 'Shapes');
  const limit = new Cell(PAGE);
  const list = element('ul');
  const more = div('');
  const setAll = (visible: boolean) => () => {
    model.post({ type: 'setVisible', keys: model.picture.value?.shapes.map(({ key }) => key) ?? [], visible });
  };
  const all = div('all', link(setAll(true), '', 'Show all'), link(setAll(false), '', 'Hide all'));
  fill(section.body, list, more, all);

  // Rows are kept between pictures, so that the control in use keeps the focus.
  let rows = new Map<string, ShapeRow>();
  watch([model.picture, limit], () => {
    const shapes = model.picture.value?.shapes ?? [];
    const listed = shapes.slice(0, limit.value);
    const before = rows;
    rows = new Map(listed.map(({ key }) => [key, before.get(key) ?? new ShapeRow(key, model)]));
    for (const [key, row] of before) if (!rows.has(key)) row.element.remove();
    listed.forEach((shape, index) => {
      const row = rows.get(shape.key)!;
      row.show(shape, index);
      if (list.children[index] !== row.element) list.insertBefore(row.element, list.children[index] ?? null);
    });
    section.note.textContent = formatCount(shapes.length);
    all.hidden = shapes.length < 3;
    if (more.contains(document.activeElement)) list.children[before.size]?.querySelector('button')?.focus();
    fill(
      more,
      moreLink(listed.length, shapes.length, () => (limit.value += PAGE)),
    );
  });
  return section;
}

class ShapeRow {
  readonly element = element('li', { class: 'shape' });
  private index = 0;
  private readonly colour = span('');
  private readonly type = span('type muted');
  private readonly name;
  private readonly visible;
  private readonly reading;

  constructor(key: string, model: Model) {
    this.name = link(() => model.reveal({ kind: 'shape', shape: this.index }), '');
    this.visible = checkbox('Visible', (visible) => model.post({ type: 'setVisible', keys: [key], visible }));
    this.reading = dropdown('Read as', (value) => model.post({ type: 'setReading', key, reading: value as Reading }));
    fill(this.element, this.visible.element, this.colour, this.name, this.type, this.reading.element);
  }

  show({ name, type, count, visible, reading }: ShapeSummary, index: number): void {
    this.index = index;
    fill(this.colour, swatch(index));
    this.name.textContent = name;
    this.name.title = `${name}: select its text`;
    this.type.textContent = reading || type === name ? formatCount(count) : `${type} · ${formatCount(count)}`;
    this.type.title = `${type}, ${counted(count, 'curve or point', 'curves or points')}`;
    this.visible.element.ariaLabel = `Show ${name}`;
    this.visible.set(visible);
    this.reading.element.ariaLabel = `Read ${name} as`;
    this.reading.element.hidden = !reading;
    if (reading) this.reading.set({ choices: READING_CHOICES, value: reading });
  }
}
