import { pairOf } from './form';
import { wordsOf } from './names';
import type { Span } from '../model/scene';
import { lazyItems, listOf, resolve, unknown, type ListValue, type Value } from '../model/value';
import { COLUMN_WORDS } from './vocabulary';

/** The list that a value is, if it starts with a number. */
export function asColumn(value: Value | undefined): ListValue | undefined {
  const list = value && resolve(value);
  return list?.kind === 'list' && list.items.at(0)?.kind === 'number' ? list : undefined;
}

/** Pairs a list of x with a list of y. Where one is shorter, the points are not known. */
export function zipColumns(first: Value | undefined, second: Value | undefined, span: Span): ListValue | undefined {
  const [xs, ys] = [asColumn(first), asColumn(second)];
  if (!xs || !ys) return undefined;
  const item = ({ items, start, end }: ListValue, i: number) => items.at(i) ?? unknown(start, end);
  const pairs = lazyItems(Math.max(xs.items.length, ys.items.length), (i) => pairOf(item(xs, i), item(ys, i)));
  return {
    ...listOf(pairs, span),
    includes: [xs, ys],
    incidental: true,
    float: xs.float && ys.float,
    incomplete: xs.incomplete || ys.incomplete,
  };
}

export interface ColumnName {
  axis: 0 | 1;
  /** The name without its axis, which a list of x shares with its list of y. */
  stem: string;
  digits: string;
}

/** Reads `xs`, `poly_x`, `xCoords`, `x1`, `vertx`, `px` and `xpoints`. */
export function columnName(name: string): ColumnName | undefined {
  const words = wordsOf(name).flatMap((word) => {
    const joined = /^([xy])(points|pts|coords?|vals|values|list|pos|data|[pvsn]s?)$|^(verts?|poly|[pv])([xy]s?)$/.exec(
      word,
    );
    return joined && joined[2] !== 's' ? joined.slice(1).filter(Boolean) : [word];
  });
  for (const axis of [0, 1] as const) {
    const at = words.findIndex((word) => COLUMN_WORDS.some((row) => row[axis] === word));
    if (at >= 0) return { axis, stem: words.toSpliced(at, 1).join('_'), digits: name.replace(/\D/g, '') };
  }
  return undefined;
}

/** Whether the first numbers rise in equal steps, as the x of a chart does. */
export function isProgression({ items }: ListValue): boolean {
  const at = (i: number) => {
    const item = items.at(i);
    return item?.kind === 'number' ? item.value : NaN;
  };
  const step = at(1) - at(0);
  for (let i = 2; i < Math.min(items.length, 100); i++) if (at(i) - at(i - 1) !== step) return false;
  return true;
}
