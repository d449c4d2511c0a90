import { ShapeBuilder } from '../../../model/builder';
import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import type { Source } from '../../source';
import { coordinateIn } from '../numbers';
import { Omissions } from '../omissions';
import { localName, parseXml, textFields, type Element } from '../xml';
import { nameIn, typeOf } from './feature';

const FEATURES = new Map([
  ['wpt', 'waypoint'],
  ['rte', 'route'],
  ['trk', 'track'],
]);

/** Reads GPX: a shape for each waypoint, route and track. The segments of a track are not joined. */
export function readGpx(source: Source, range: Span): Draft[] {
  const omissions = new Omissions();
  const warn = omissions.note;
  const shapes: Draft[] = [];
  let count = 0;

  function addPoint(point: Element, builder: ShapeBuilder): void {
    const [lon, lat] = [point.attributes.get('lon'), point.attributes.get('lat')];
    if (!lon || !lat) {
      warn('This point is left out: it lacks its lat or lon.', point);
      return builder.add(NaN, NaN, point.start, point.end);
    }
    const [x, y] = [lon, lat].map(({ value, start }) =>
      coordinateIn(value.trim(), 0, value.trim().length, warn, start),
    );
    builder.add(x, y, Math.min(lon.start, lat.start), Math.max(lon.end, lat.end));
  }

  function addPaths(holder: Element, builder: ShapeBuilder): void {
    for (const child of holder.children) {
      const name = localName(child);
      if (name === 'rtept' || name === 'trkpt') addPoint(child, builder);
      else if (name === 'trkseg') addPaths(child, builder);
    }
    builder.endPart('path');
  }

  function search(element: Element): void {
    const kind = FEATURES.get(localName(element));
    if (!kind) return element.children.forEach(search);
    const index = count++;
    const builder = new ShapeBuilder();
    if (kind === 'waypoint') addPoint(element, builder);
    else addPaths(element, builder);
    builder.endPart('points');
    const vertices = builder.build();
    const attributes = textFields(source.text, element);
    shapes.push({
      name: nameIn(attributes) ?? `${kind} ${index + 1}`,
      type: typeOf(vertices),
      span: { start: element.start, end: element.end },
      unsure: element.unclosed,
      feature: { index, attributes },
      ...vertices,
    });
  }

  search(parseXml(source, range));
  omissions.report(source.warn);
  return shapes;
}
