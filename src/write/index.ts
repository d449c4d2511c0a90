import { curvesOf } from '../model/curves';
import { geoJsonOf } from './features';
import { featuresOf, type Figure } from './figure';
import { literalOf } from './literal';
import { plainText } from './plain';
import { isCurved, wktOf } from './wkt';

export type Format = 'wkt' | 'geojson' | 'plain' | 'literal';

export interface Written {
  text: string;
  /** What the text does not hold exactly. */
  notes: string[];
}

const ENDLESS = new Set(['rays', 'lines', 'equations']);

/** Every number is written with digits that read back to the same double. */
export function write(figures: readonly Figure[], format: Format, language = ''): Written {
  if (format === 'plain')
    return {
      text: plainText(
        curvesOf(figures),
        figures.map(({ name }) => name),
      ),
      notes: [],
    };
  const features = () => figures.map(featuresOf);
  const text =
    format === 'wkt' ? wktOf(figures) : format === 'geojson' ? geoJsonOf(features()) : literalOf(features(), language);
  const notes = [];
  if (figures.some(({ parts }) => parts.some(({ kind }) => ENDLESS.has(kind))))
    notes.push('Lines and rays are left out: only plain text holds them.');
  if (format === 'wkt' && figures.some((figure) => isCurved(figure) && featuresOf(figure).rounded))
    notes.push('Circles are written by the ends of a diameter, which are rounded.');
  if (format !== 'wkt' && figures.some(isCurved))
    notes.push('Arcs and circles are flattened: only WKT and plain text hold them.');
  return { text, notes };
}

/** As WKT, which keeps rings and holes, unless that would leave something out. */
export function faithfulText(figures: readonly Figure[]): string {
  const wkt = write(figures, 'wkt');
  return wkt.notes.length > 0 ? write(figures, 'plain').text : wkt.text;
}
