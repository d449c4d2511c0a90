import { hueOf, titlesOf, type LocatePointDetails, type Pair, type VertexDetails } from '../../../src/protocol';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { swatch } from '../common/curve-names';
import { div, element, span, type Child } from '../common/dom';
import { provenance } from '../common/facts';
import { counted, formatCount, formatPoint } from '../common/format';
import { pagedList } from '../common/section';
import { warningRows } from './parts';

export function describeLocations(panel: Panel, result: LocatePointDetails): Child[] {
  const { points, pointCount, shapeCount, warnings } = result;
  const nameOf = shapeNamer(panel);
  const row = (index: number) => {
    const { at, locations } = points[index];
    const distance = Math.min(...locations.map((location) => location.distance || Infinity));
    const show = () => flyTo(panel.viewport, { at, distance: distance < Infinity ? distance : undefined });
    return element(
      'li',
      {},
      link(
        show,
        'Zoom until the nearest edge can be told from it',
        span('number', formatPoint({ x: at[0], y: at[1] })),
      ),
      ...locations.map(({ shape, where, message }) => div(`location ${where}`, nameOf(shape), ' · ', message)),
      shapeCount > locations.length &&
        div('muted', `and outside ${counted(shapeCount - locations.length, 'more shape')}`),
    );
  };
  return [
    pointCount === 0 &&
      div(
        'muted',
        `Click a point in the picture, ${panel.hasEditor ? 'type one, ' : ''}or choose a shape with points.`,
      ),
    warningRows(warnings),
    pagedList('locations', points.length, row),
    pointCount > points.length &&
      div('muted', `Only the first ${formatCount(points.length)} of ${counted(pointCount, 'point')} are located.`),
    panel.hasEditor &&
      div(
        'links',
        link(() => panel.model.post({ type: 'askForPoint' }), 'Type its exact coordinates', 'Type a point…'),
      ),
    pointCount > 0 && provenance(result),
  ];
}

/** Makes the name of a shape, as a link to its text, or to the shape itself if it has none. */
function shapeNamer(panel: Panel): (shape: number) => HTMLElement {
  const { model } = panel;
  const picture = model.picture.value!;
  const titles = titlesOf(picture);
  return (shape) => {
    const name = picture.shapes[shape].textless
      ? link(() => panel.showShape(shape), 'Zoom to it', titles[shape])
      : link(() => model.reveal({ kind: 'shape', shape }), 'Select its text', titles[shape]);
    return span('curve', swatch(hueOf(picture.curves, shape)), name);
  };
}

/** Says which polygons hold a listed point. */
export function holderList(panel: Panel, { x, y, holders }: VertexDetails): Child {
  if (!holders) return false;
  const nameOf = shapeNamer(panel);
  const at: Pair = [x, y];
  const why = link(() => panel.activeTool.ask({ kind: 'locatePoint', at }), 'Locate it in each shape', 'Why?');
  const rows = holders.map(({ shape, onBoundary }) =>
    span('', onBoundary ? 'On the boundary of ' : 'Inside ', nameOf(shape)),
  );
  return div('holders curve-list', ...rows, holders.length === 0 && span('', 'Outside every polygon on show'), why);
}
