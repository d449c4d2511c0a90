import { asColumn, columnName, isProgression, zipColumns, type ColumnName } from './columns';
import type { Lexicon } from './lexicon';
import { hintOfName } from './names';
import type { Shapes } from './shapes';
import type { ListValue, Value } from '../model/value';

/** How many values may stand between a list of x and its list of y. */
const COLUMN_REACH = 4;

/** Finds the list of y that belongs to a list of x, by their names. */
export class Partners {
  private readonly columns: (ColumnName & { list: ListValue; label: string; age: number })[] = [];
  private valueCount = 0;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly shapes: Shapes,
  ) {}

  /** Call it for each value of the source. */
  advance(): void {
    this.valueCount++;
  }

  /** Whether the value is a list of x or of y. The second of two that belong together makes a shape. */
  add(value: Value, name: string, label: string): boolean {
    const list = value.kind === 'list' && !this.lexicon.type(value.type) ? asColumn(value) : undefined;
    const column = list && list.items.length > 2 ? columnName(name) : undefined;
    if (!list || !column) return false;
    const { axis, stem, digits } = column;
    const index = this.columns.findLastIndex((c) => c.axis !== axis && c.stem === stem && c.digits === digits);
    const partner = index < 0 ? undefined : this.columns.splice(index, 1)[0];
    if (!partner || this.valueCount - partner.age > COLUMN_REACH || partner.list.items.length !== list.items.length) {
      if (this.columns.push({ ...column, list, label: label || name, age: this.valueCount }) > COLUMN_REACH)
        this.columns.shift();
      return true;
    }
    const [xs, ys] = axis === 1 ? [partner.list, list] : [list, partner.list];
    const { meaning, evidence } = hintOfName(stem);
    if (meaning === 'other' || (!evidence && (isProgression(xs) || stem.length > 6))) return true;
    const columns = { ...zipColumns(xs, ys, { start: partner.list.start, end: list.end })!, includes: undefined };
    this.shapes.add(columns, `${partner.label}, ${name}`, { meaning, evidence: true }, xs);
    return true;
  }
}
