// The labelled controls of a tool's form. Each lasts while its value changes, so that it keeps the focus.
import {
  candidatesOf,
  hueOf,
  OTHER_SHAPES,
  type Candidate,
  type OperandKeys,
  type Picture,
} from '../../../src/protocol';
import { dropdown, iconButton, type Choice, type Control } from '../common/controls';
import { swatch } from '../common/curve-names';
import { div, fill, span } from '../common/dom';

const MAX_CHOICES = 500;
// No shape has one of these keys.
const NOTHING = '(nothing)';
const UNCHOSEN = '(unchosen)';

export const field = (label: string, ...controls: HTMLElement[]): HTMLElement =>
  div('field', span('label muted', label), div('controls', ...controls));

/** A dropdown for one of a few named values. */
export function choiceField<Value extends string>(
  label: string,
  onChange: (value: Value) => void,
): Control<{ names: Partial<Record<Value, string>>; value: Value }> {
  let shown: Value | undefined;
  const picker = dropdown(label, (value) => value !== shown && onChange(value as Value));
  return {
    element: field(label, picker.element),
    set({ names, value }) {
      shown = value;
      picker.set({ choices: Object.entries(names).map(([value, label]) => ({ value, label: String(label) })), value });
    },
  };
}

/** Chooses a shape. With `several`, it chooses an operand: any number of shapes and groups. */
export class ShapeField {
  readonly element: HTMLElement;
  private readonly list = div('operand');
  private readonly rows: { element: HTMLElement; colour: HTMLElement; picker: ReturnType<typeof dropdown> }[] = [];
  private readonly add: HTMLElement;
  private picture?: Picture;
  private keys?: OperandKeys;
  private values: string[] = [];

  constructor(
    private readonly label: string,
    private readonly several: boolean,
    private readonly onChange: (keys: OperandKeys) => void,
  ) {
    this.add = iconButton('add', `Add a shape to ${label}`, () => this.addRow());
    this.element = field(label, this.list, this.add);
  }

  set(picture: Picture, keys: OperandKeys | undefined): void {
    this.picture = picture;
    this.keys = keys;
    this.show(keys?.length ? keys : [keys ? NOTHING : UNCHOSEN]);
  }

  /** The new row changes nothing until a shape is chosen in it. */
  private addRow(): void {
    this.show([...this.keys!, UNCHOSEN]);
    this.rows.at(-1)!.picker.element.focus();
  }

  private show(values: string[]): void {
    const picture = this.picture!;
    const candidates = candidatesOf(this.several ? picture : { shapes: picture.shapes });
    this.values = values;
    this.add.hidden = !this.several;
    this.add.inert = !this.keys?.length;
    for (const row of this.rows.splice(values.length)) row.element.remove();
    values.forEach((value, index) => {
      const { colour, picker } = this.rows[index] ?? this.createRow(index);
      const chosen = candidates.find(({ key, start, end }) => key === value && start < end);
      fill(colour, chosen && swatch(hueOf(picture.curves, chosen.start)));
      picker.set({ choices: this.choicesFor(value, candidates), value });
    });
  }

  private createRow(index: number) {
    const picker = dropdown(index > 0 ? `${this.label}, shape ${index + 1}` : this.label, (value) => {
      if (value === this.values[index]) return;
      const values = this.values.with(index, value).filter((key) => key !== NOTHING && key !== UNCHOSEN);
      this.onChange([...new Set(values)]);
    });
    const colour = span('');
    const row = { element: div('controls', colour, picker.element), colour, picker };
    this.rows.push(row);
    this.list.append(row.element);
    return row;
  }

  private choicesFor(value: string, candidates: Candidate[]): Choice[] {
    const choices = candidates
      .filter(({ key }, index) => index < MAX_CHOICES || key === value)
      .map(({ key, name }) => ({ value: key, label: name }));
    if (this.several) {
      choices.push({ value: OTHER_SHAPES, label: 'all other shapes' });
      choices.push({ value: NOTHING, label: this.values.length > 1 ? 'remove this one' : 'nothing (empty)' });
    }
    // A dropdown would show its first choice in place of one that it lacks.
    if (choices.every((choice) => choice.value !== value))
      choices.unshift({ value, label: value === UNCHOSEN ? 'choose…' : '(gone)' });
    return choices;
  }
}
