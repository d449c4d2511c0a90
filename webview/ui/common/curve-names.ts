// Wording that the tooltip and the details share.
import { hueOf, type CurveArrays, type CurveList, type CurveName, type VertexDetails } from '../../../src/protocol';
import { SHAPE_COLOURS } from '../../draw/theme';
import type { Model } from '../../state/model';
import { link } from './controls';
import { div, span } from './dom';
import { remainderRow } from './section';

export interface CurveContext {
  curves: CurveArrays;
  /** If this is given, each name is a link that calls it. */
  reveal?: (curve: number) => void;
}

export function curveContext(model: Model): CurveContext {
  return { curves: model.picture.value!.curves, reveal: (curve) => model.reveal({ kind: 'curve', curve }) };
}

export const swatch = (shape: number): HTMLElement => span(`swatch shape-${shape % SHAPE_COLOURS}`);

export function curveName({ curve, name, line }: CurveName, { curves, reveal }: CurveContext): HTMLElement {
  const text = reveal ? link(() => reveal(curve), 'Select its text', name) : name;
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
