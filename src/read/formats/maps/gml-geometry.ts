import type { Warn } from '../../../model/draft';
import { SIMPLE_FEATURES, type Outline, type Role } from '../../embedded/outline';
import { coordinateIn } from '../numbers';
import { childNamed, localName, type Element } from '../xml';
import { putsNorthFirst } from './axes';
import { forEachPosition, forEachTuple, type Visit } from './tuples';

/** What a geometry takes over from the elements around it. */
export interface Frame {
  system?: string;
  dimension?: number;
  reversed?: boolean;
}

const kinds = (type: string, names: string) => names.split(' ').map((name) => [name, type] as const);

/** The Simple Features type that each of GML's geometries and segments is read as. */
const TYPES = new Map([
  ...kinds('point', 'point'),
  ...kinds('linestring', 'linestring linestringsegment'),
  ...kinds('linearring', 'linearring'),
  ...kinds('circularstring', 'arc arcstring'),
  ...kinds('compoundcurve', 'curve ring compositecurve orientablecurve'),
  ...kinds('polygon', 'polygon polygonpatch triangle rectangle'),
  ...kinds('multipolygon', 'multipolygon'),
  ...kinds('geometrycollection', 'multipoint multilinestring multicurve multisurface multigeometry geometriccomplex'),
  ...kinds('geometrycollection', 'surface compositesurface orientablesurface polyhedralsurface triangulatedsurface'),
  ...kinds('geometrycollection', 'tin solid shell multisolid compositesolid'),
]);
const UNREAD =
  /^(?:circle|arcby|arcstringby|bezier|bspline|cubicspline|clothoid|geodesic|offsetcurve|(?:rectified)?grid$)/;
const PROPERTY =
  /members?$|^(?:segments|(?:polygon|triangle)?patches|base(?:curve|surface)|exterior|interior|element)$/;

export const isGml = ({ name, namespace }: Element) =>
  namespace ? /^http:\/\/www\.opengis\.net\/gml(?:\/3\.\d)?\/?$/.test(namespace) : /^gml:|^[^:]*$/.test(name);

export function isGeometry(element: Element): boolean {
  const name = localName(element);
  return (TYPES.has(name) || UNREAD.test(name) || name === 'envelope' || name === 'box') && isGml(element);
}

export function frameOf({ attributes }: Element, outer: Frame): Frame {
  if (attributes.size === 0) return outer;
  const dimension = Number((attributes.get('srsdimension') ?? attributes.get('dimension'))?.value);
  return {
    system: attributes.get('srsname')?.value ?? outer.system,
    dimension: Number.isInteger(dimension) && dimension >= 2 ? dimension : outer.dimension,
    reversed: attributes.get('orientation')?.value === '-' ? !outer.reversed : outer.reversed,
  };
}

/** Draws GML's geometries into an outline. */
export class GmlTracer {
  constructor(
    private readonly text: string,
    private readonly warn: Warn,
  ) {}

  trace(element: Element, outline: Outline, outer: Frame, role: Role = 'alone'): void {
    const name = localName(element);
    const frame = frameOf(element, outer);
    const isBox = name === 'envelope' || name === 'box';
    const feature = SIMPLE_FEATURES.get(TYPES.get(name) ?? 'linestring')!;
    outline.trace(feature, isBox ? 'shell' : role, () => {
      if (isBox) this.addBox(element, outline, frame);
      else if (!TYPES.has(name)) this.leaveOut(element, outline, `GML's <${name}> is not supported. It is left out.`);
      else if (feature.holds === 'positions') {
        const positions = this.positionsOf(element, frame);
        for (const position of frame.reversed ? positions.reverse() : positions) outline.add(...position);
      } else {
        const isCurve = feature.holds === 'pieces';
        const properties = element.children.filter((child) => /boundaryis$/.test(child.name) || isProperty(child));
        const members = properties.flatMap((property) =>
          (property.children.length > 0 ? property.children : [property]).map((member) => ({ property, member })),
        );
        for (const { property, member } of isCurve && frame.reversed ? members.reverse() : members) {
          const ring = /^in/.test(localName(property)) ? 'hole' : 'shell';
          if (member !== property)
            this.trace(member, outline, frame, isCurve ? 'piece' : feature.holds === 'rings' ? ring : 'alone');
          else if (isReference(member)) this.leaveOut(member, isCurve ? outline : undefined, NOT_FOLLOWED);
        }
      }
      return !element.unclosed;
    });
  }

  /** Leaves a gap, so that no edge is invented in its place. */
  private leaveOut(element: Element, outline: Outline | undefined, message: string): void {
    this.warn(message, element);
    outline?.add(NaN, NaN, element.start, element.end);
  }

  private addBox(element: Element, outline: Outline, frame: Frame): void {
    const [low, high] = this.positionsOf(element, frame);
    if (!high) return this.warn('This box is left out: it lacks a corner.', element);
    for (const [x, y] of [
      [low, low],
      [high, low],
      [high, high],
      [low, high],
      [low, low],
    ])
      // prettier-ignore
      outline.add(x[0], y[1], element.start, element.end);
  }

  private positionsOf(element: Element, outer: Frame): Parameters<Visit>[] {
    const { text, warn } = this;
    const positions: Parameters<Visit>[] = [];
    for (const child of element.children) {
      const name = localName(child);
      const frame = frameOf(child, outer);
      const northFirst = putsNorthFirst(frame.system);
      const add: Visit = (a, b, start, end) =>
        positions.push(northFirst(a, b) ? [b, a, start, end] : [a, b, start, end]);
      if (name === 'coordinates') forEachTuple(text, child, warn, add);
      else if (name === 'poslist')
        forEachPosition(text, child, frame.dimension ?? dimensionOf(child, frame), warn, add);
      else if (/^(?:pos|lowercorner|uppercorner)$/.test(name)) forEachPosition(text, child, undefined, warn, add);
      else if (name === 'coord' && !child.unclosed) {
        const [x, y] = ['x', 'y'].map((axis) => childNamed(child, axis)?.text.trim() ?? '');
        const [a, b] = [x, y].map((word) => coordinateIn(word, 0, word.length, warn, child.start));
        add(a, b, child.start, child.end);
      } else if (name === 'pointproperty' || name === 'pointrep') {
        const [point] = child.children;
        if (!point) warn(NOT_FOLLOWED, child);
        positions.push(
          (point && this.positionsOf(point, frameOf(point, frame))[0]) ?? [NaN, NaN, child.start, child.end],
        );
      }
    }
    return positions;
  }
}

const NOT_FOLLOWED = 'This geometry is given by a reference, which is not followed. It is left out.';
/** WGS 84 and ETRS89 with heights, and systems compounded of several. */
const WITH_HEIGHT = /\D(?:4979|4937|6697|7415)$|CRS84h$|crs-compound|,crs:/i;

const isProperty = (element: Element) => PROPERTY.test(localName(element));

const isReference = ({ attributes }: Element) => [...attributes.keys()].some((name) => name.endsWith(':href'));

/** With no srsDimension, the count of positions or the reference system tells. */
function dimensionOf(list: Element, { system = '' }: Frame): number {
  const count = Number(list.attributes.get('count')?.value);
  if (count > 0 && list.text.trim().split(/\s+/).length === 3 * count) return 3;
  return WITH_HEIGHT.test(system) ? 3 : 2;
}
