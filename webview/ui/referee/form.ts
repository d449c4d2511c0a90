import {
  isOverlay,
  isRefereeKind,
  OPERATION_NAMES,
  OVERLAY_NAMES,
  type FillRule,
  type Operation,
  type Picture,
  type Query,
} from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { textField } from '../common/controls';
import { element } from '../common/dom';
import { choiceField, field, ShapeField } from './fields';

const FILL_NAMES: Record<FillRule | 'default', string> = {
  default: 'Shell less holes',
  evenodd: 'Even-odd',
  nonzero: 'Non-zero',
  positive: 'Positive',
  negative: 'Negative',
};

/** A field of the form. `show` gives it the query's value, and returns whether the query has that field. */
interface Field {
  element: HTMLElement;
  show(query: Query, picture: Picture): boolean;
}

type Change = (fields: object) => void;

/** The bar with the choices of the tools that take operands: Compare and the referee's. */
export function operandForm({ model, activeTool }: Panel): HTMLElement {
  const change: Change = (fields) => activeTool.choose({ ...activeTool.query.value!, ...fields });
  const fields = [
    ...['Expected', 'Actual'].map((label, side) => comparedField(label, side, change)),
    operandField('Result', 'result', change, (query) => query.kind === 'judge'),
    operandField('Points', 'points', change, (query) => query.kind === 'locatePoint'),
    operandField('A', 'a', change, ({ kind }) => ['relate', 'overlay', 'judge'].includes(kind)),
    operandField('B', 'b', change, (query) => query.kind === 'relate' || ('op' in query && isOverlay(query.op))),
    operationField(change),
    fillField(change),
    toleranceField(change),
  ];
  const form = element(
    'div',
    { class: 'form', role: 'form', 'aria-label': 'Operands' },
    ...fields.map((field) => field.element),
  );
  observe([model.picture, activeTool.query], () => {
    const [query, picture] = [activeTool.query.value, model.picture.value];
    for (const { element, show } of fields) element.hidden = !(query && picture && show(query, picture));
    form.hidden = fields.every(({ element }) => element.hidden);
  });
  return form;
}

function comparedField(label: string, side: number, change: Change): Field {
  let keys: string[] = [];
  const picker = new ShapeField(label, false, ([key]) => change({ keys: keys.with(side, key) }));
  return {
    element: picker.element,
    show(query, picture) {
      if (query.kind !== 'comparison') return false;
      keys = query.keys;
      picker.set(picture, [keys[side]]);
      return true;
    },
  };
}

function operandField(
  label: string,
  name: 'a' | 'b' | 'result' | 'points',
  change: Change,
  appliesTo: (query: Query) => boolean,
): Field {
  // A clicked or typed point takes the place of the listed ones, until those are chosen again.
  const picker = new ShapeField(label, true, (keys) => change({ [name]: keys, at: undefined }));
  return {
    element: picker.element,
    show(query, picture) {
      if (!appliesTo(query)) return false;
      const operands = query as Partial<Record<typeof name, string[]>>;
      picker.set(picture, 'at' in query && query.at ? undefined : operands[name]);
      return true;
    },
  };
}

function operationField(change: Change): Field {
  const picker = choiceField<Operation>('Operation', (op) => change({ op }));
  return {
    element: picker.element,
    show(query) {
      if ('op' in query)
        picker.set({ names: query.kind === 'judge' ? OPERATION_NAMES : OVERLAY_NAMES, value: query.op });
      return 'op' in query;
    },
  };
}

function fillField(change: Change): Field {
  const picker = choiceField<keyof typeof FILL_NAMES>('Fill rule', (fill) =>
    change({ fill: fill === 'default' ? undefined : fill }),
  );
  return {
    element: picker.element,
    show(query) {
      picker.set({ names: FILL_NAMES, value: ('fill' in query && query.fill) || 'default' });
      return isRefereeKind(query.kind);
    },
  };
}

function toleranceField(change: Change): Field {
  const input = textField('Tolerance', '8 ulps', (text) => change({ tolerance: text.trim() || undefined }));
  input.element.title = 'How far rounding may move an edge. An integer grid needs about 1.';
  return {
    element: field('Tolerance', input.element),
    show(query) {
      if ('op' in query) input.set(query.tolerance ?? '');
      return 'op' in query;
    },
  };
}
