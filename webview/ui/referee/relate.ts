import type { CellArrays, RelateDetails } from '../../../src/protocol';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { div, element, moveWithArrows, span, type Child } from '../common/dom';
import { provenance } from '../common/facts';
import { formatCells } from '../common/format';
import { warningRows, zoomLink } from './parts';

const PLACES = ['interior', 'boundary', 'exterior'];
const MEETINGS: Record<string, string> = {
  F: 'do not meet',
  0: 'meet in points',
  1: 'meet along lines',
  2: 'share an area',
};

/** The other predicates are verbs already. */
const PREDICATE_WORDS: Record<string, string | undefined> = {
  disjoint: 'is disjoint from',
  within: 'is within',
  coveredBy: 'is covered by',
};

export function describeRelation(panel: Panel, relation: RelateDetails): Child[] {
  const { message, matrix, predicates, distance, gap, warnings } = relation;
  const listed = (holding: boolean) =>
    predicates
      .filter(({ holds }) => holds === holding)
      .map(({ name }) => (holding ? (PREDICATE_WORDS[name] ?? name) : name))
      .join(', ');
  const copy = link(() => panel.model.post({ type: 'copy', text: matrix }), 'Copy the matrix', `Copy ${matrix}`);
  return [
    div('verdict', message),
    warningRows(warnings),
    div('relation', matrixTable(panel, matrix), litLine(panel, relation)),
    div('holding', 'A ', element('strong', {}, listed(true)), ' B.'),
    gap && div('', 'Distance ', span('number', distance!), ' ', zoomLink(panel, gap)),
    div('failing muted', `False: ${listed(false)}.`),
    provenance(relation, copy),
  ];
}

const sentenceFor = (matrix: string, entry: number) =>
  `The ${PLACES[Math.floor(entry / 3)]} of A and the ${PLACES[entry % 3]} of B ${MEETINGS[matrix[entry]]}`;

function matrixTable({ activeTool }: Panel, matrix: string): HTMLElement {
  const query = activeTool.query.value;
  const chosen = query?.kind === 'relate' ? query.entry : undefined;
  const cell = (entry: number) => {
    const toggle = () =>
      query?.kind === 'relate' && activeTool.follow({ ...query, entry: entry === chosen ? undefined : entry });
    const button = link(toggle, sentenceFor(matrix, entry), matrix[entry]);
    Object.assign(button, {
      className: 'entry number',
      ariaLabel: `${matrix[entry]}: ${button.title}`,
      ariaPressed: String(entry === chosen),
    });
    button.classList.toggle('muted', matrix[entry] === 'F');
    return element('td', {}, button);
  };
  const heading = (scope: string, words: string) => element('th', { scope }, words);
  const table = element(
    'table',
    { class: 'matrix', 'aria-label': 'Relation matrix' },
    element('tr', {}, heading('col', 'A \\ B'), ...PLACES.map((place) => heading('col', place))),
    ...PLACES.map((place, row) =>
      element('tr', {}, heading('row', place), ...PLACES.map((_, column) => cell(3 * row + column))),
    ),
  );
  moveWithArrows(table, PLACES.length);
  return table;
}

function litLine(panel: Panel, { matrix, lit }: RelateDetails): HTMLElement {
  if (!lit) return div('lit muted', 'Click an entry to see the points, edges or faces behind it.');
  const counts = (cells: CellArrays) => (matrix[lit.entry] === 'F' ? '' : `: ${formatCells(cells).join(', ')}`);
  return element(
    'div',
    { class: 'lit', role: 'status' },
    span('swatch chosen'),
    ` ${sentenceFor(matrix, lit.entry)}${counts(lit.cells)}. `,
    zoomLink(panel, lit.cells.spot),
  );
}
