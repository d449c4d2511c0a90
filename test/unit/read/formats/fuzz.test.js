import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGeometry } from '../../../../src/read';
import { forAll } from '../../support/scenes';
import { damaged, edits, expectReadOrRefused } from '../support';
import { TRIANGLES } from './map-samples';
import { dxf, svg, wkb } from './samples';

const SAMPLES = {
  ...TRIANGLES,
  'a.sql': `CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0))) BOX(0 0,1 1) "M0 0L1 2" + "a1 1 0 0 1 2 2z"
    ${wkb(true, [6], [1], wkb(false, [3], [1], [3], 0, 0, 4, 0, 0, 3))} ${wkb(true, [8], [3], 0, 0, 1, 1, 2, 0)}`,
  'a.svg': svg(`<g id="g" transform="rotate(30 1 1)"><path d="M0 0c1 1 2 2 3 0s1 1 2 2A3 2 9 1 0 1 1z"/><circle r="2"/>
    <rect width="4" height="2" rx="1"/><polygon points="0,0 1,1 2,0"/></g><svg viewBox="0 0 1 1"><use href="#g"/></svg>`),
  'a.dxf': dxf(
    `0 INSERT 2 b 70 2 50 30 0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 2 20 0 0 POLYLINE 0 VERTEX 10 1 20 1 0 SEQEND
    0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 0 20 0 10 1 20 2 0 ELLIPSE 10 0 20 0 11 2 0 SOLID 10 0 20 0 11 1 21 1`,
    '0 BLOCK 2 b 0 ARC 10 0 20 0 40 1 50 0 51 90 230 -1 0 LINE 10 0 20 0 11 1 21 1 0 ENDBLK',
  ),
  'a.csv': 'title\nring;x;y;note\n1;0,5;0;"a;b"\n1;4;0;\n1;0;3;c\n',
  'b.csv': 'id,geom\n1,"POINT (1 2)"\n2,"{""type"":""Point"",""coordinates"":[1,2]}"\n',
  'a.jsonl': '{"type":"Feature","geometry":{"type":"LineString","coordinates":[["0",0],[1,2]]}}\n[[1,2],[3,4],[5,6]]',
  'a.xml': '<run><case><desc>d</desc><a>POINT (1 2)</a><b file="x"/></case></run>',
  'a.poly': '3 2 0 0\n1 0 0\n2 4 0\n3 0 3\n2 0\n1 1 2\n2 2 3\n1\n1 1 1\n',
  'clipper.txt': 'CAPTION: 1.\nCLIPTYPE: XOR\nSUBJECTS\n0,0, 4,0, 0,3\nCLIPS\n1,1, 2,2\n',
  'counted.txt': '2\n2\n0 1/3\n1 1\n3 0 0 4 0 0 3\n',
  'plain.txt': 'circle 0 0 1\narc 0 0 1 1 2 0\n1/2 3/7\n',
};

test.each(Object.entries(SAMPLES))('a damaged %s gives finite shapes that lie within it', (fileName, sample) => {
  expect(readGeometry(sample, { fileName }).scenes).not.toEqual([]);
  forAll(
    [edits, fc.boolean(), fc.option(fc.nat(99), { nil: undefined, freq: 2 })],
    (changes, named, start) => {
      const selection = start === undefined ? undefined : { start, end: start + 50 };
      expectReadOrRefused(damaged(sample, changes), { fileName: named ? fileName : undefined, selection });
    },
    600,
  );
});
