import type { Rows } from './form';
import { field, type RecordValue, type Value } from '../model/value';
import type { Meaning } from './vocabulary';

/** Each type's meaning and how deep its points lie. */
export const GEOJSON_TYPES: ReadonlyMap<string, [Meaning, number]> = new Map([
  ['point', ['point', 0]],
  ['multipoint', ['points', 1]],
  ['linestring', ['path', 1]],
  ['multilinestring', ['paths', 2]],
  ['polygon', ['polygon', 2]],
  ['multipolygon', ['polygons', 3]],
]);

export const POSITIONS: Rows = { triples: true, fours: 'point', flat: false };

/** Whether a value is read in the same way whatever holds it, so that a source need not keep it for later. */
export function standsAlone(value: Value): boolean {
  const type = value.kind === 'record' ? field(value, 'type') : undefined;
  return type?.kind === 'text' && type.value === 'Feature';
}

export function featureName(feature: RecordValue): string | undefined {
  const properties = field(feature, 'properties');
  const names = properties?.kind === 'record' ? ['name', 'NAME', 'Name'].map((key) => field(properties, key)) : [];
  return [...names, field(feature, 'id')].find((name) => name?.kind === 'text')?.value;
}
