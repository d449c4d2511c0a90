import type { Span } from '../../model/scene';
import { readEmbedded } from '../embedded';
import type { Source } from '../source';
import type { Found } from './found';
import { parseXml, type Element } from './xml';

const MAX_NAME_LENGTH = 80;

/** Reads a JTS or GEOS test file: a scene for each case, with its operands `a` and `b`. Expected results are not read. */
export function readJts(source: Source, range: Span): Found {
  const found: Found = { shapes: [], regions: [] };
  casesIn(parseXml(source, range)).forEach((test, index) => {
    found.regions.push({ name: nameOf(test, index), span: { start: test.start, end: test.end }, numbered: true });
    for (const operand of test.children) {
      if (operand.name !== 'a' && operand.name !== 'b') continue;
      const { shapes, taken } = readEmbedded(source, operand.content);
      const file = operand.attributes.get('file')?.value;
      if (file) source.warn(`The geometry is in the file "${file}", which is not read. Open that file.`, operand);
      else if (taken.length === 0 && !/^\s*$|\bempty\b/i.test(operand.text))
        source.warn(`<${operand.name}> holds neither WKT nor hex WKB. It is left out.`, operand);
      for (const shape of shapes) found.shapes.push({ ...shape, name: operand.name });
    }
  });
  return found;
}

const casesIn = (element: Element): Element[] =>
  element.name === 'case' ? [element] : element.children.flatMap(casesIn);

function nameOf(test: Element, index: number): string {
  const description = test.children.find(({ name }) => name === 'desc')?.text ?? '';
  const firstLine = description
    .trim()
    .split(/[\r\n]/, 1)[0]
    .slice(0, MAX_NAME_LENGTH)
    .trim();
  return firstLine ? `case ${index + 1}: ${firstLine}` : `case ${index + 1}`;
}
