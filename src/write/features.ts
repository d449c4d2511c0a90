// WKT and GeoJSON, a figure a row.
import { flattened, isBent, type Corner, type Features, type Pair } from './figure';
import { digits } from './plain';

type Nested = Pair | Nested[];

function membersOf({ points, paths, polygons }: Features): { type: string; coordinates: Nested }[] {
  const kinds: [string, Nested[]][] = [
    ['Polygon', polygons],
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

export function wktOf(figures: readonly Features[]): string {
  const rows = figures.flatMap((features) => {
    const polygons = features.polygons.filter((rings) => !rings.some(isBent));
    const members = membersOf({ ...features, polygons, paths: features.paths.filter((path) => !isBent(path)) }).map(
      ({ type, coordinates }) => {
        const pair = (x: string, y: string) => (type.endsWith('Point') ? `(${x} ${y})` : `${x} ${y}`);
        return `${type.toUpperCase()} ${nest(coordinates, pair, (items) => `(${items})`)}`;
      },
    );
    for (const rings of features.polygons)
      if (rings.some(isBent)) members.push(`CURVEPOLYGON (${rings.map(curveOf).join(', ')})`);
    for (const path of features.paths) if (isBent(path)) members.push(curveOf(path));
    return members.length > 1 ? [`GEOMETRYCOLLECTION (${members.join(', ')})`] : members;
  });
  return `${rows.join('\n')}\n`;
}

/** A path or ring as a member of a curved geometry. */
function curveOf(run: Corner[]): string {
  const stretches: { bent: boolean; corners: Corner[] }[] = [];
  for (let i = 1; i < run.length; i++) {
    const bent = !!(run[i].bend ?? run[i - 1].bend);
    if (stretches.at(-1)?.bent !== bent) stretches.push({ bent, corners: [run[i - 1]] });
    stretches.at(-1)!.corners.push(run[i]);
  }
  const texts = stretches.map(
    ({ bent, corners }) =>
      `${bent ? 'CIRCULARSTRING ' : ''}(${corners.map((corner) => corner.map(digits).join(' ')).join(', ')})`,
  );
  return texts.length === 1 ? texts[0] : `COMPOUNDCURVE (${texts.join(', ')})`;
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
