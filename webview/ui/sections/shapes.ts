import { hueOf, READINGS, type Reading, type ShapeSummary } from '../../../src/protocol';
import { Observable, observe } from '../../state/observable';
import type { Model } from '../../state/model';
import type { Panel } from '../../state/panel';
import { checkbox, dropdown, iconButton, link } from '../common/controls';
import { swatch } from '../common/curve-names';
import { div, element, fill, span } from '../common/dom';
import { moreLink, Section } from '../common/section';
import { counted, formatCount } from '../common/format';

const PAGE = 50;
const READING_CHOICES = READINGS.map((reading) => ({ value: reading, label: `as ${reading}` }));

export function shapesSection({ model }: Panel): Section {
  const section = new Section('shapes', 'Shapes');
  const limit = new Observable(PAGE);
  const list = element('ul');
  const more = div('');
  const setAll = (visible: boolean) => () => {
    model.post({ type: 'setVisible', keys: model.picture.value?.shapes.map(({ key }) => key) ?? [], visible });
  };
  const all = [link(setAll(true), '', 'Show all'), link(setAll(false), '', 'Hide all')];
  const add = link(() => model.post({ type: 'addFile' }), 'Lay another file over this scene', 'Add a file…');
  const added = div('added');
  fill(section.body, list, more, added, div('all', ...all, add));
  observe([model.picture], () => {
    const remove = (title: string, file: number) =>
      iconButton('close', `Remove ${title}`, () => model.removeFile(file));
    const titles = model.picture.value?.added ?? [];
    fill(added, ...titles.map((title, file) => div('shape', span('type muted', `with ${title}`), remove(title, file))));
  });

  // Rows are kept between pictures, so that the control in use keeps the focus.
  let rows = new Map<string, ShapeRow>();
  observe([model.picture, limit], () => {
    const shapes = model.picture.value?.shapes ?? [];
    const listed = shapes.slice(0, limit.value);
    const before = rows;
    rows = new Map(listed.map(({ key }) => [key, before.get(key) ?? new ShapeRow(key, model)]));
    for (const [key, row] of before) if (!rows.has(key)) row.element.remove();
    listed.forEach((shape, index) => {
      const row = rows.get(shape.key)!;
      row.show(shape, index, hueOf(model.picture.value!.curves, index));
      if (list.children[index] !== row.element) list.insertBefore(row.element, list.children[index] ?? null);
    });
    section.note.textContent = formatCount(shapes.length);
    for (const each of all) each.hidden = shapes.length < 3;
    if (more.contains(document.activeElement)) list.children[before.size]?.querySelector('button')?.focus();
    fill(
      more,
      moreLink(listed.length, shapes.length, () => {
        limit.value += PAGE;
      }),
    );
  });
  return section;
}

class ShapeRow {
  readonly element = element('li', { class: 'shape' });
  private index = 0;
  private readonly colour = span('');
  private readonly type = span('type muted');
  private readonly reason = span('reason muted');
  private readonly name;
  private readonly visible;
  private readonly reading;

  constructor(key: string, model: Model) {
    this.name = link(() => model.reveal({ kind: 'shape', shape: this.index }), '');
    this.visible = checkbox('Visible', (visible) => model.post({ type: 'setVisible', keys: [key], visible }));
    this.reading = dropdown('Read as', (value) => model.post({ type: 'setReading', key, reading: value as Reading }));
    fill(this.element, this.visible.element, this.colour, this.name, this.type, this.reading.element, this.reason);
  }

  show({ name, type, count, visible, reading, reason }: ShapeSummary, index: number, hue: number): void {
    this.index = index;
    fill(this.colour, swatch(hue));
    this.name.textContent = name;
    this.name.title = `${name}: select its text`;
    this.type.textContent = reading || type === name ? formatCount(count) : `${type} · ${formatCount(count)}`;
    this.type.title = `${type}, ${counted(count, 'curve or point', 'curves or points')}`;
    this.visible.element.ariaLabel = `Show ${name}`;
    this.visible.set(visible);
    this.reading.element.ariaLabel = `Read ${name} as`;
    this.reading.element.hidden = !reading;
    this.reason.textContent = reading && reason ? `because ${reason}` : '';
    if (reading) this.reading.set({ choices: READING_CHOICES, value: reading });
  }
}
