import type { Vertices } from '../../../model/builder';
import type { Draft } from '../../../model/draft';
import type { PartKind, Shape } from '../../../model/scene';

export type Attributes = NonNullable<Shape['feature']>['attributes'];

/** The text of the attribute `name`, in any letter case. */
export const nameIn = (attributes: Attributes): string | undefined =>
  attributes.find(([key, text]) => key.length === 4 && key.toLowerCase() === 'name' && text.trim())?.[1].trim();

const TYPES: Partial<Record<PartKind, string>> = { points: 'point', path: 'linestring', shell: 'polygon' };

/** The Simple Features type that these parts make. */
export function typeOf({ parts }: Vertices): Draft['type'] {
  const members = parts.filter(({ kind }) => kind !== 'hole');
  if (members.length === 0 || members.some(({ kind }) => kind !== members[0].kind)) return 'geometrycollection';
  const [{ kind, start, end, hollow }] = members;
  if (hollow && members.length === 1) return 'linearring';
  const isMultiple = members.length > 1 || (kind === 'points' && end - start > 1);
  return TYPES[kind] ? `${isMultiple ? 'multi' : ''}${TYPES[kind]}` : kind;
}
