import { hueOf, READINGS, type Picture, type Reading, type ShapeSummary } from '../../../src/protocol';
import type { Filter } from '../../state/filter';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { shapesInView } from '../../view/shapes-in-view';
import { checkbox, dropdown, iconButton, link } from '../common/controls';
import { swatch } from '../common/curve-names';
import { div, element, fill, span } from '../common/dom';
import { filterBar } from '../common/filter-bar';
import { LongList } from '../common/long-list';
import { Section } from '../common/section';
import { counted, formatCount } from '../common/format';

const ROW_HEIGHT = 24;
const MAX_KEPT_ROWS = 200;
const READING_CHOICES = READINGS.map((reading) => ({ value: reading, label: `as ${reading}` }));

export function shapesSection(panel: Panel): Section {
  const { model, shapeFilter: filter } = panel;
  const section = new Section('shapes', 'Shapes');
  const bar = filterBar(filter, 'shapes');
  const list = new LongList('shape-list', 'Shapes', ROW_HEIGHT);
  let kept: ShapeSummary[] = [];
  const setAll = (visible: boolean) => () => {
    model.post({ type: 'setVisible', keys: kept.map(({ key }) => key), visible });
  };
  const [showAll, hideAll] = [link(setAll(true), ''), link(setAll(false), '')];
  const add = link(() => model.post({ type: 'addFile' }), 'Lay another file over this scene', 'Add a file…');
  const added = div('added');
  fill(section.body, bar.element, list.element, added, div('all', showAll, hideAll, panel.hasEditor && add));
  observe([model.picture], () => {
    const remove = (title: string, file: number) =>
      iconButton('close', `Remove ${title}`, () => model.removeFile(file));
    const titles = model.picture.value?.added ?? [];
    fill(added, ...titles.map((title, file) => div('shape', span('type muted', `with ${title}`), remove(title, file))));
  });

  // Rows are kept between pictures, so that the control in use keeps the focus.
  const rows = new Map<string, ShapeRow>();
  const rowOf = (picture: Picture, index: number) => {
    const shape = picture.shapes[index];
    if (rows.size > MAX_KEPT_ROWS) for (const [key, row] of rows) if (!row.element.isConnected) rows.delete(key);
    const row = rows.get(shape.key) ?? new ShapeRow(shape.key, panel);
    rows.set(shape.key, row);
    row.show(shape, index, hueOf(picture.curves, index));
    return row.element;
  };
  observe(filter.inputs, () => list.toTop());
  observe([model.picture, ...filter.inputs], () => {
    const picture = model.picture.value;
    const shapes = picture?.shapes ?? [];
    const indices = picture ? matchingShapes(picture, filter) : [];
    kept = indices.map((index) => shapes[index]);
    list.show(indices.length, (i) => rowOf(picture!, indices[i]));
    bar.set({ kinds: [...new Set(shapes.map(({ type }) => type))].sort(), rows: shapes.length, kept: kept.length });
    section.note.textContent = formatCount(shapes.length);
    const which = kept.length < shapes.length ? 'these' : 'all';
    showAll.textContent = `Show ${which}`;
    hideAll.textContent = `Hide ${which}`;
    for (const each of [showAll, hideAll]) each.hidden = shapes.length < 3 || kept.length === 0;
  });
  return section;
}

function matchingShapes({ shapes, curves }: Picture, filter: Filter): number[] {
  const matches = filter.matcher();
  const isInView = filter.view.value && shapesInView(filter.view.value, curves, shapes.length);
  return [...shapes.keys()].filter((i) => (!isInView || isInView(i)) && matches(shapes[i].type, shapes[i].name));
}

class ShapeRow {
  readonly element = element('li', { class: 'shape' });
  private index = 0;
  private readonly colour = span('');
  private readonly type = span('type muted');
  private readonly reason = span('reason muted');
  private readonly name;
  private readonly visible;
  private reading?: ReturnType<typeof dropdown>;

  constructor(
    private readonly key: string,
    private readonly panel: Panel,
  ) {
    const { model } = panel;
    this.name = link(() => panel.showShape(this.index), '');
    this.visible = checkbox('Visible', (visible) => model.post({ type: 'setVisible', keys: [key], visible }));
    fill(this.element, this.visible.element, this.colour, this.name, this.type, this.reason);
  }

  show({ name, type, count, visible, reading, reason, textless }: ShapeSummary, index: number, hue: number): void {
    this.index = index;
    const hasChoice = reading && this.panel.hasEditor;
    fill(this.colour, swatch(hue));
    this.name.textContent = name;
    this.name.title = `${name}: ${textless ? 'zoom to it' : 'select its text'}`;
    this.type.textContent = hasChoice || type === name ? formatCount(count) : `${type} · ${formatCount(count)}`;
    this.type.title = `${type}, ${counted(count, 'curve or point', 'curves or points')}`;
    this.visible.set({ checked: visible, label: `Show ${name}` });
    this.reason.textContent = reading && reason ? `because ${reason}` : '';
    if (!hasChoice) return this.reading?.element.remove();
    // Few shapes have a reading, and a dropdown is too slow to make for each row that scrolls by.
    this.reading ??= dropdown('Read as', (value) =>
      this.panel.model.post({ type: 'setReading', key: this.key, reading: value as Reading }),
    );
    if (!this.reading.element.parentNode) this.reason.before(this.reading.element);
    this.reading.element.ariaLabel = `Read ${name} as`;
    this.reading.set({ choices: READING_CHOICES, value: reading });
  }
}
