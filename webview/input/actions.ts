import type { OptionName } from '../state/options';
import type { Panel } from '../state/panel';

/** A toolbar button, and the keys that do the same in the picture. */
export interface Action {
  label: string;
  icon: string;
  keys: string[];
  /** The option that it switches, if it is a toggle. */
  option?: OptionName;
  needsEditor?: boolean;
  run(panel: Panel): void;
}

const ZOOM_STEP = 2;

const ACTIONS: Action[][] = [
  [
    { label: 'Zoom in', icon: 'zoom-in', keys: ['+', '='], run: ({ viewport }) => viewport.zoom(ZOOM_STEP) },
    { label: 'Zoom out', icon: 'zoom-out', keys: ['-', '_'], run: ({ viewport }) => viewport.zoom(1 / ZOOM_STEP) },
    { label: 'Fit', icon: 'screen-full', keys: ['0'], run: ({ viewport }) => viewport.fit() },
  ],
  [
    toggle('faces', 'Shade faces', 'symbol-color', 'f'),
    toggle('arrows', 'Direction arrows', 'arrow-right', 'a'),
    toggle('indices', 'Vertex indices', 'list-ordered', 'i'),
    toggle('grid', 'Axes and grid', 'symbol-numeric', 'g'),
    toggle('flip', 'Flip y', 'fold', 'y'),
  ],
  [
    { label: 'Copy or save', icon: 'export', keys: ['e'], needsEditor: true, run: (panel) => panel.offerExports() },
    toggle('details', 'Details', 'layout-panel', 'd'),
  ],
];

/** The actions that the panel can carry out, grouped as on the toolbar. */
export const actionsOf = ({ hasEditor }: Panel): Action[][] =>
  ACTIONS.map((group) => group.filter(({ needsEditor }) => hasEditor || !needsEditor));

function toggle(option: OptionName, label: string, icon: string, key: string): Action {
  return { label, icon, keys: [key], option, run: ({ options }) => options[option].set(!options[option].value) };
}
