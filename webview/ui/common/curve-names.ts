// Wording that the tooltip and the details share.
import {
  hueOf,
  SHAPE_COLOURS,
  type CurveArrays,
  type CurveList,
  type CurveName,
  type VertexDetails,
} from '../../../src/protocol';
import type { Panel } from '../../state/panel';
import { link } from './controls';
import { div, span } from './dom';
import { remainderRow } from './section';

export interface CurveContext {
  curves: CurveArrays;
  /** If this is given, it makes a link of each name. */
  linkTo?: (curve: number, name: string) => HTMLElement;
}

export function curveContext(panel: Panel): CurveContext {
  const { curves, shapes } = panel.model.picture.value!;
  const linkTo = (curve: number, name: string) =>
    shapes[curves.shape[curve]].textless
      ? link(() => panel.showShape(curves.shape[curve]), 'Zoom to its shape', name)
      : link(() => panel.model.reveal({ kind: 'curve', curve }), 'Select its text', name);
  return { curves, linkTo };
}

export const swatch = (shape: number): HTMLElement => span(`swatch shape-${shape % SHAPE_COLOURS}`);

export function curveName({ curve, name, line }: CurveName, { curves, linkTo }: CurveContext): HTMLElement {
  const text = linkTo?.(curve, name) ?? name;
  const place = line !== undefined && span('muted', ` line ${line}`);
  return span('curve', swatch(hueOf(curves, curves.shape[curve])), span('curve-name', text), place);
}

export function curveList({ total, named }: CurveList, context: CurveContext, limit = Infinity): HTMLElement {
  const shown = named.slice(0, limit);
  return div('curve-list', ...shown.map((name) => curveName(name, context)), remainderRow(shown.length, total));
}

export function vertexCoordinates({ x, y, rounded }: VertexDetails): HTMLElement {
  const sign = rounded ? '≈' : '=';
  return div(
    'coordinates',
    div('number', `x ${sign} ${x}`),
    div('number', `y ${sign} ${y}`),
    rounded && div('muted', 'Nearest doubles to the exact crossing'),
  );
}
