import { expect, test } from 'vitest';
import { readGeometry } from '../../../../src/read';
import { PATH, read, TRIANGLE } from '../support';
import { boundsOf, pointsOf, svg, textsOf } from './samples';

test.each([
  ['<polygon points="0,0 4 0&#10;0,3"/>', TRIANGLE],
  ['<svg:polyline points="0,0 4,0 0,3"></svg:polyline>', PATH],
  ['<path d="M0 0&#10;4 0C4 0 0 3 0 3"/>', PATH],
  ['<rect x="1" width="2" height="10%"/>', ['1 0 3 0', '3 0 3 10', '3 10 1 10', '1 10 1 0']],
  ['<g transform="translate(10) scale(2,3)"><line x2="1" y2="1in" transform="rotate(90)"/></g>', ['10 0 -182 3']],
  ['<line x1="1" x2="2" y2="1" transform="rotate(180 1 1),skewX(45)"/>', ['1 2 -1 1']],
  ['<use href="#a" x="5"/><defs><path id="a" d="M0 0H1" transform="scale(2)"/></defs>', ['5 0 7 0']],
  [
    '<symbol id="s" viewBox="0 0 1 1"><path d="M0 0L1 1"/></symbol><use xlink:href="#s" width="8" height="4"/>',
    ['2 0 6 4'],
  ],
  [
    '<!-- <path d="M0 0H9"/> --><clipPath><path d="M0 0H8"/></clipPath><path d="M0 0H1zl0 2"/>',
    ['0 0 1 0', '1 0 0 0', '0 0 0 2'],
  ],
])('%s', (content, curves) => {
  expect(read(svg(content), 'a.svg')).toMatchObject({ curves, warnings: [] });
});

test.each([
  ['<circle cx="1" cy="2" r="3"/>', [-2, -1, 4, 5]],
  ['<circle r="1" transform="scale(2 3)"/>', [-2, -3, 2, 3]],
  ['<ellipse rx="2" ry="1" transform="rotate(90)"/>', [-1, -2, 1, 2]],
  ['<rect width="4" height="2" rx="1"/>', [0, 0, 4, 2]],
  ['<path d="M0 0A1 1 0 0 1 4 0"/>', [0, -2, 4, 0]],
  ['<path d="M1 0A1 1 0 1 0 0 1"/>', [-1, -1, 1, 1]],
  ['<path d="M1 0A1 1 0 0 1 0 1"/>', [0, 0, 1, 1]],
  ['<path d="M0 0a2 1 90 0 0 2 0"/>', [0, 0, 2, 2]],
  ['<path d="M0 0Q1 2 2 0T4 0"/>', [0, -1, 4, 1]],
  ['<path d="M0 0C0 4 2 4 2 0s2-4 2 0"/>', [0, -3, 4, 3]],
])('%s has its bounds, and a warning if it is flattened', (content, bounds) => {
  const { shapes, warnings } = read(svg(content), 'a.svg');
  expect(boundsOf(shapes[0])).toEqual(bounds);
  expect(warnings).toEqual(!/^<circle c|^<rect|A1 1/.test(content) ? [expect.stringMatching(/flattened/)] : []);
});

test('an arc keeps its ends exactly', () => {
  const points = pointsOf(read(svg('<path d="M.1.2A7 7 0 0 1 3.3 4.7"/>'), 'a.svg').shapes[0]);
  expect([points[0], points.at(-1)]).toEqual([
    [0.1, 0.2],
    [3.3, 4.7],
  ]);
});

test.each([
  ['<text>a</text><text>b</text>', /<text> is not supported.* 1 more/],
  ['<g id="g"><use href="#g"/></g>', /leads back to itself/],
  ['<use href="other.svg#a"/>', /refers to nothing/],
  ['<line x2="2em"/>', /"2em" is not a fixed length/],
  ['<path d="M0 0L1"/>', /error/],
  ['<g style="display: none"><line x2="1"/></g>', /hidden/],
])('%s is left out with a warning', (content, warning) => {
  expect(read(svg(`${content}<path d="M0 0H4"/>`), 'a.svg')).toMatchObject({
    curves: ['0 0 4 0'],
    warnings: [expect.stringMatching(warning)],
  });
});

test('it is known by its content, has y down, and keeps names and places', () => {
  const text = `<?xml version="1.0"?>\n<!-- <run> -->\n${svg('<g id="wall"><polyline points="1,2  3,4"/></g>')}`;
  const [scene] = readGeometry(text).scenes;
  expect(scene).toMatchObject({ yDown: true, shapes: [{ name: 'wall', line: 3 }] });
  expect(textsOf(text, scene.shapes[0])).toEqual(['1,2', '3,4']);
});

test('a selection keeps the transforms around it', () => {
  const text = svg('<g transform="scale(2)"><path d="M0 0H1"/><path d="M0 1H2"/></g>');
  const selection = { start: text.indexOf('M0 1'), end: text.indexOf('</g>') };
  expect(read(text, 'a.svg', { selection }).curves).toEqual(['0 2 4 2']);
});

test('nothing is expanded without bound', () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(2)}</g>`);
  expect(() => read(svg(`<line id="g0" x2="1"/>${doubling.join('')}`), 'a.svg')).toThrow(/too large/);
  expect(() => read(svg('<g>'.repeat(300)), 'a.svg')).toThrow(/nested too deeply/);
  expect(read(`<!DOCTYPE svg [<!ENTITY a SYSTEM "part.svg">]>${svg('&a;<line x2="1"/>')}`, 'a.svg')).toMatchObject({
    curves: ['0 0 1 0'],
    warnings: [expect.stringMatching(/Entities are not expanded/)],
  });
});

const [OUTER, SAME_WAY, OTHER_WAY] = ['M0 0H9V9H0z', 'M1 1H2V2H1z', 'M1 1V2H2V1z'];

test.each([
  [`<path d="${OUTER}${SAME_WAY}"/>`, 'filled'],
  [`<path d="${OUTER}${OTHER_WAY}"/>`, 'hole'],
  [`<path d="${OTHER_WAY}${OUTER}"/>`, 'hole'],
  [`<g fill-rule="evenodd"><path d="${OUTER}${SAME_WAY}"/></g>`, 'hole'],
  [`<g fill-rule="evenodd"><path style="fill-rule: nonzero" d="${OUTER}${SAME_WAY}"/></g>`, 'filled'],
])('the inner ring of %s is %s', (content, role) => {
  const [outer, inner] = read(svg(content), 'a.svg').shapes[0].parts;
  expect(outer.kind).toBe('shell');
  expect(inner).toMatchObject(role === 'hole' ? { kind: 'hole' } : { kind: 'shell', hollow: true });
});

test('any prefix may stand for the namespace of SVG', () => {
  const text = '<ns0:svg xmlns:ns0="http://www.w3.org/2000/svg"><ns0:polygon points="0,0 4,0 0,3"/></ns0:svg>';
  for (const fileName of ['a.svg', '-']) expect(read(text, fileName).curves).toEqual(TRIANGLE);
});

test('visibility is inherited, and a child may undo it', () => {
  const content = '<g visibility="hidden"><line x2="1"/><line x2="2" visibility="visible"/></g>';
  expect(read(svg(content), 'a.svg')).toMatchObject({
    curves: ['0 0 2 0'],
    warnings: [expect.stringMatching(/hidden/)],
  });
});
