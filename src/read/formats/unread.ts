import type { Span } from '../../model/scene';
import type { Source } from '../source';
import { firstElement } from './detect';

const HEAD = 4096;

/** Formats by how they start. Their numbers would be misread as rows or lists. */
const BY_START: [name: string, mark: RegExp][] = [
  ['STL', /^solid\b.*\s+facet\s+normal\s/i],
  ['IFC', /^ISO-10303-21\s*;[^]*FILE_SCHEMA\s*\(\s*\(\s*'IFC/i],
  ['STEP', /^ISO-10303-21\s*;/],
  ['VTK', /^# vtk DataFile Version/i],
  ['a Gmsh mesh', /^\$MeshFormat\s/],
  ['a Medit mesh', /^MeshVersionFormatted\s/],
  ['VRML', /^#VRML V\d/],
  ['a PCD point cloud', /^# \.PCD v/],
  ['an Esri ASCII grid', /^ncols\s+\d+\s+nrows\s+\d/i],
  ['MapInfo MIF', /^version\s+\d+\s+charset\s+"/i],
  ['CityJSON', /^\{\s*"type"\s*:\s*"CityJSON(?:Feature)?"/],
];

/** Formats by their first element. WKT within them is still found. */
const BY_ELEMENT: [name: string, mark: RegExp][] = [
  ['OpenStreetMap XML', /^<osm(?:Change)?[\s>]/],
  ['GeoRSS', /^<(?:rss|feed|rdf:RDF)\s[^]*(?:georss\.org\/georss|\/wgs84_pos#)/],
  ['LandXML', /^<LandXML[\s>]/],
  ['TCX', /^<TrainingCenterDatabase[\s>]/],
  ['COLLADA', /^<COLLADA[\s>]/],
  ['X3D', /^<X3D[\s>]/],
  ['VTK', /^<VTKFile[\s>]/],
  ['IFC', /^<(?:\w+:)?ifcXML[\s>]/],
];

/** Warns of a format that is recognised but not read. Returns whether other readers should leave the text alone. */
export function warnOfUnread(source: Source, range: Span): boolean {
  const written = source.text.slice(range.start, Math.min(range.end, range.start + HEAD));
  const head = written.trimStart();
  const isXml = head.startsWith('<');
  const opening = isXml ? firstElement(source.text.slice(range.start, range.end)) : head;
  const name = (isXml ? BY_ELEMENT : BY_START).find(([, mark]) => mark.test(opening))?.[0];
  if (!name) return false;
  const start = range.start + written.length - head.length;
  const end = start + /^.{0,80}/.exec(head)![0].length;
  source.warn(`This is ${name}, which is not read. Convert it to a format such as GeoJSON, WKT or OBJ.`, {
    start,
    end,
  });
  return !isXml;
}
