import type { Filter } from '../../state/filter';
import { observe } from '../../state/observable';
import { dropdown, iconButton, link, searchField, setPressed, type Control } from './controls';
import { div, element, setText } from './dom';
import { formatCount } from './format';

/** A list with no more rows than this needs no filter. */
const FEW = 8;

export interface FilterCounts {
  kinds: string[];
  rows: number;
  kept: number;
}

/** The controls of a list's filter, and a line that counts the rows it leaves out. */
export function filterBar(filter: Filter, noun: string): Control<FilterCounts> {
  const text = searchField(`Filter ${noun}`, filter.text);
  const kind = dropdown(`Kind of ${noun}`, (value) => filter.kind.set(value));
  const inView = iconButton('screen-full', `Only ${noun} in view`, () => filter.inView.set(!filter.inView.value));
  const count = element('span', { class: 'filtered', role: 'status' });
  const clear = () => {
    filter.clear();
    text.focus();
  };
  const outcome = div('outcome muted', count, link(clear, `List all ${noun} again`, 'Clear filter'));
  const box = div('filter', div('filter-fields', text, kind.element, inView), outcome);
  observe([filter.inView], () => setPressed(inView, filter.inView.value));
  return {
    element: box,
    set({ kinds, rows, kept }) {
      const value = filter.kind.value;
      const named = [...new Set([...kinds, value])].filter(Boolean).map((name) => ({ value: name, label: name }));
      kind.set({ choices: [{ value: '', label: 'All kinds' }, ...named], value });
      box.hidden = rows <= FEW && !filter.isActive;
      outcome.hidden = !filter.isActive;
      setText(count, `${formatCount(rows - kept)} of ${formatCount(rows)} filtered out`);
    },
  };
}
