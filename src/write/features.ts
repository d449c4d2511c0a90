// GeoJSON, a figure a row.
import { directionOf } from '../model/orientation';
import { digits } from '../numbers/digits';
import { flattened, type Features, type Pair } from './figure';

type Nested = Pair | Nested[];

/** RFC 7946, 3.1.6: a shell runs counter-clockwise, and its holes clockwise. */
const wound = (ring: Pair[], index: number) =>
  directionOf(ring.flat()) === (index === 0 ? -1 : 1) ? ring.toReversed() : ring;

function membersOf({ points, paths, polygons }: Features): { type: string; coordinates: Nested }[] {
  const kinds: [string, Nested[]][] = [
    ['Polygon', polygons.map((rings) => rings.map(wound))],
    ['LineString', paths],
    ['Point', points],
  ];
  return kinds.flatMap(([type, items]) =>
    items.length === 0
      ? []
      : [items.length === 1 ? { type, coordinates: items[0] } : { type: `Multi${type}`, coordinates: items }],
  );
}

export function nest(value: Nested, pair: (x: string, y: string) => string, list: (items: string) => string): string {
  if (typeof value[0] === 'number') return pair(digits(value[0]), digits(value[1] as number));
  return list((value as Nested[]).map((item) => nest(item, pair, list)).join(', '));
}

export function geoJsonOf(figures: readonly Features[]): string {
  const features = figures.flatMap((figure) => {
    const members = membersOf(flattened(figure)).map(
      ({ type, coordinates }) =>
        `{"type": "${type}", "coordinates": ${nest(
          coordinates,
          (x, y) => `[${x}, ${y}]`,
          (items) => `[${items}]`,
        )}}`,
    );
    const geometry =
      members.length > 1 ? `{"type": "GeometryCollection", "geometries": [${members.join(', ')}]}` : members[0];
    return geometry
      ? [`{"type": "Feature", "properties": {"name": ${JSON.stringify(figure.name)}}, "geometry": ${geometry}}`]
      : [];
  });
  return `{"type": "FeatureCollection", "features": [\n${features.join(',\n')}\n]}\n`;
}
