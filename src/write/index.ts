import { curvesOf } from '../model/curves';
import { geoJsonOf, wktOf } from './features';
import { featuresOf, type Figure } from './figure';
import { literalOf } from './literal';
import { plainText } from './plain';

export type Format = 'wkt' | 'geojson' | 'plain' | 'literal';

export interface Written {
  text: string;
  /** What the text does not hold exactly. */
  notes: string[];
}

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
  const text =
    format === 'wkt' ? wktOf(figures) : format === 'geojson' ? geoJsonOf(figures) : literalOf(figures, language);
  const endless = figures.some((figure) => featuresOf(figure).endless > 0);
  return { text, notes: endless ? ['Lines and rays are left out: only plain text holds them.'] : [] };
}

/** As WKT, which keeps rings and holes, unless that would leave something out. */
export function faithfulText(figures: readonly Figure[]): string {
  const wkt = write(figures, 'wkt');
  return wkt.notes.length > 0 ? write(figures, 'plain').text : wkt.text;
}
