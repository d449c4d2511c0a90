import { ShapeBuilder } from '../../../model/builder';
import type { Draft, Warn } from '../../../model/draft';
import type { PartKind, Span } from '../../../model/scene';
import type { Source } from '../../source';
import { Omissions } from '../omissions';
import { childNamed, localName, parseXml, writtenName, type Element } from '../xml';
import { nameIn, typeOf, type Attributes } from './feature';
import { forEachPosition, forEachTuple } from './tuples';

const GEOMETRIES = new Set('point linestring linearring polygon multigeometry track multitrack model'.split(' '));
const OVERLAYS = new Set(['groundoverlay', 'photooverlay']);
const DESCRIPTIONS = new Set(['name', 'description', 'address']);

/** Reads KML: a shape for each placemark. `onLink` hears of each file that it links to, in place of a warning. */
export function readKml(source: Source, range: Span, onLink?: (href: string) => void): Draft[] {
  const { text } = source;
  const omissions = new Omissions();
  const warn = omissions.note;
  const shapes: Draft[] = [];
  let count = 0;

  function addFeature(element: Element, geometries: Element[]): void {
    const index = count++;
    const builder = new ShapeBuilder();
    for (const geometry of geometries) trace(text, geometry, builder, warn);
    if (builder.count === 0) return;
    const vertices = builder.build();
    const attributes = attributesOf(text, element);
    shapes.push({
      name: nameIn(attributes) ?? element.attributes.get('id')?.value ?? `placemark ${index + 1}`,
      type: typeOf(vertices),
      span: { start: element.start, end: element.end },
      standard: true,
      unsure: element.unclosed,
      feature: { index, attributes },
      ...vertices,
    });
  }

  function search(element: Element): void {
    const name = localName(element);
    if (name === 'placemark') addFeature(element, element.children);
    else if (GEOMETRIES.has(name)) addFeature(element, [element]);
    else if (OVERLAYS.has(name)) warn('An overlay is a picture. It is left out.', element);
    else if (name === 'networklink') {
      const link = childNamed(element, 'link') ?? childNamed(element, 'url');
      const href = (link && childNamed(link, 'href'))?.text.trim() ?? '';
      if (onLink) onLink(href);
      else warn(`The link to "${href.slice(0, 80)}" is not followed.`, element);
    } else element.children.forEach(search);
  }

  search(parseXml(source, range));
  omissions.report(source.warn);
  return shapes;
}

function trace(text: string, element: Element, builder: ShapeBuilder, warn: Warn): void {
  const add = builder.add.bind(builder);
  const addPart = (holder: Element, kind: PartKind) => {
    const list = childNamed(holder, 'coordinates');
    if (list) forEachTuple(text, list, warn, add);
    // Closing a ring that is cut short would invent an edge.
    builder.endPart(list?.unclosed && kind !== 'points' ? 'path' : kind, kind === 'points');
  };
  const ringsIn = (boundary: string) =>
    element.children.filter((child) => localName(child) === boundary).flatMap(({ children }) => children);
  const firstPart = builder.parts.length;
  switch (localName(element)) {
    case 'point':
      return addPart(element, 'points');
    case 'linestring':
      return addPart(element, 'path');
    case 'linearring':
      addPart(element, 'shell');
      for (const part of builder.parts.slice(firstPart)) part.hollow = true;
      return;
    case 'polygon':
      for (const ring of ringsIn('outerboundaryis')) addPart(ring, 'shell');
      for (const ring of ringsIn('innerboundaryis')) addPart(ring, builder.parts.length > firstPart ? 'hole' : 'path');
      return;
    case 'track':
      for (const child of element.children)
        if (localName(child) === 'coord') forEachPosition(text, child, undefined, warn, add);
      return builder.endPart('path');
    case 'multigeometry':
    case 'multitrack':
      for (const child of element.children) trace(text, child, builder, warn);
      return;
    case 'model':
      return warn('A 3D model is left out.', element);
  }
}

function attributesOf(text: string, placemark: Element): Attributes {
  const attributes: Attributes = [];
  const addData = (element: Element): void => {
    const key = element.attributes.get('name')?.value;
    if (key !== undefined) attributes.push([key, (childNamed(element, 'value') ?? element).text.trim()]);
    else if (element.children.length > 0) element.children.forEach(addData);
    else if (element.text.trim()) attributes.push([writtenName(text, element), element.text.trim()]);
  };
  for (const child of placemark.children) {
    if (DESCRIPTIONS.has(localName(child))) attributes.push([localName(child), child.text.trim()]);
    else if (localName(child) === 'extendeddata') child.children.forEach(addData);
  }
  return attributes;
}
