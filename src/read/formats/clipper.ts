import { ShapeBuilder } from '../../model/builder';
import type { Span } from '../../model/scene';
import type { Source } from '../source';
import type { Found } from './found';
import { NumberRows } from './rows';

const SECTION = /^(subjects?[_ ]open|subjects?|clips?|solutions?(?:[_ ]open)?)[\s,;:]*$/i;
const CAPTION = /^caption[ \t]*:(.*)/i;
const SETTING = /^\w+[ \t]*:/;

/** Reads the test files of Clipper: a scene for each caption, and a shape for each section, with a path a row. */
export function readClipper(source: Source, range: Span): Found {
  const found: Found = { shapes: [], regions: [] };
  const rows = new NumberRows(source, range);
  let section: { name: string; span: Span; builder: ShapeBuilder } | undefined;
  const endSection = () => {
    if (section)
      found.shapes.push({ name: section.name, type: 'paths', span: section.span, ...section.builder.build() });
    section = undefined;
  };
  while (rows.next()) {
    const text = rows.count === 0 ? rows.text : '';
    const caption = CAPTION.exec(text)?.[1].trim().replace(/\.$/, '');
    const heading = SECTION.exec(text)?.[1].toLowerCase();
    if (caption !== undefined) {
      endSection();
      found.regions.push({ name: `test ${caption || found.regions.length + 1}`, span: rows.span });
    } else if (heading) {
      endSection();
      section = { name: heading, span: rows.span, builder: new ShapeBuilder() };
    } else if (section && rows.count > 0) {
      for (let k = 0; k + 1 < rows.count; k += 2) rows.addTo(section.builder, k);
      const odd = rows.count % 2 === 1;
      if (odd) source.warn('This path has an odd count of numbers. The last is left out, and it is not closed.', rows);
      section.builder.endPart(odd || section.name.endsWith('open') ? 'path' : 'shell');
      section.span.end = rows.end;
    } else if (!SETTING.test(text)) {
      source.warn('This row is left out: a path is a row of numbers under SUBJECTS, SUBJECTS_OPEN or CLIPS.', rows);
    }
    const test = found.regions.at(-1);
    if (test) test.span.end = rows.end;
  }
  endSection();
  return found;
}
