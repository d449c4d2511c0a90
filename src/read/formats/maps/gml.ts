import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { Outline } from '../../embedded/outline';
import type { Source } from '../../source';
import { Omissions } from '../omissions';
import { childNamed, parseXml, textFields, writtenName, type Element } from '../xml';
import { nameIn, typeOf } from './feature';
import { frameOf, GmlTracer, isGeometry, type Frame } from './gml-geometry';

/** Reads GML 2 and 3: a shape for each feature. Gives undefined for a text that is no XML, or has no geometry of GML. */
export function readGml(source: Source, range: Span): Draft[] | undefined {
  const { text } = source;
  if (!/^\s*</.test(text.slice(range.start, range.end))) return undefined;
  const omissions = new Omissions();
  const tracer = new GmlTracer(text, omissions.note);
  const features = new Map<Element, Outline>();
  const outlineOf = (feature: Element) => features.get(feature) ?? features.set(feature, new Outline()).get(feature)!;
  const root = parseXml(source, range);
  let found = false;

  /** `member` is the nearest member of a collection. Outside one, a feature is what holds a geometry's property. */
  function search(element: Element, parent: Element, member: Element | undefined, outer: Frame): void {
    const bounds = childNamed(element, 'boundedby');
    const envelope = bounds?.children[0];
    // A collection's envelope names the reference system of all within it.
    const frame = envelope ? frameOf(envelope, outer) : outer;
    const holdsMembers = /members?$/.test(element.name);
    for (const child of element.children) {
      if (child === bounds) continue;
      if (isGeometry(child) && child.children.length > 0) {
        found = true;
        tracer.trace(child, outlineOf(member ?? (parent === root || holdsMembers ? child : parent)), frame);
      } else {
        const isMember = holdsMembers && !child.name.endsWith('collection');
        if (isMember) outlineOf(child);
        search(child, element, isMember ? child : member, frame);
      }
    }
  }

  search(root, root, undefined, {});
  const shapes = [...features].flatMap(([element, outline], index): Draft[] => {
    const vertices = outline.finish(omissions.note);
    if (!vertices) return [];
    const attributes = textFields(text, element).filter(([key]) => !/^(?:pos|posList|coordinates)$/.test(key));
    const id = element.attributes.get('gml:id') ?? element.attributes.get('fid');
    const name = nameIn(attributes) ?? id?.value ?? `${writtenName(text, element)} ${index + 1}`;
    const span = { start: element.start, end: element.end };
    const feature = { index, attributes };
    return [{ name, type: typeOf(vertices), span, standard: true, unsure: element.unclosed, feature, ...vertices }];
  });
  omissions.report(source.warn);
  return found ? shapes : undefined;
}
