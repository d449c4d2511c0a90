import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { textsOf, wkb } from './samples';

test.each([
  ['Survey, 2024\n\nid;Y1;X1;Y2;X2\r\n;;;;\r\n1;0;\u22121;4;4,5\r\n', ['-1 0 4.5 4']],
  ['name,Latitude,Longitude\n"a, ""b""\nc",2,"1,5"', ['1.5 2']],
  ['End X (m)\tEnd Y (m)\tstartX\tstartY\n3\t4\t1\t2', ['1 2 3 4']],
  ['x,y,x_err,z\n1,2,3,4', ['1 2']],
  ['x;y\n1.234,5;2 000', ['1234.5 2000']],
  ['x,y\n"4,000.0",(1.5)\n\uff13,2-', ['4000 -1.5', '3 -2']],
  ['wkt\n"POLYGON ((0 0, 4 0, 0 3, 0 0))"\nPOINT (1 2)', [...TRIANGLE, '1 2']],
  ['id x y\n1 5 6\n2 7 8', ['5 6', '7 8']],
  [' x | y\n---+---\n 1 | 2\n(1 row)', ['1 2']],
  ['x1,y1,x2,y2,x3,y3\n0,0,4,0,0,3', TRIANGLE],
  ['xmin,ymin,xmax,ymax\n0,0,1,2', ['0 0 1 0', '1 0 1 2', '1 2 0 2', '0 2 0 0']],
  ['id,x,y\n7,0,0\n7,4,0\n7,0,3', PATH],
  ['id,polygon_id,x,y\n1,a,0,0\n2,a,4,0\n3,a,0,3', TRIANGLE],
  ['id,WKT\n1,"LINESTRING (0 0, 4 0, 0 3)"\n2,POINT EMPTY', PATH],
  [`id;geom\n1;${wkb(true, [1], 1, 2)}`, ['1 2']],
  ['id,geometry\n1,"{""type"":""Point"",""coordinates"":[1,2]}"', ['1 2']],
])('%j, named or not', (text, curves) => {
  for (const fileName of ['a.csv', undefined]) expect(read(text, fileName)).toMatchObject({ curves, warnings: [] });
});

test.each([
  ['x,y\n1,2\n3,n/a', /^3: .*"y" is "n\/a"/],
  ['x,y\n1,2\n3,5,4,5', /^3: .*4 cells.*decimal comma/],
  ['x,y\n"1,000",2', /^2: "1,000" is read as 1\./],
  ['id,x,y\n1,1,2\nTotal,1,2', /^3: .*sums up/],
  ['x,y,home_x,home_y\n1,2,5,6', /"home_x", "home_y" are left out/],
  ['id,wkt\n1,POINT (1 2)\n2,unknown', /^3: .*"wkt" is not WKT/],
])('%j gives a warning, and the rest', (text, warning) => {
  expect(read(text, 'a.csv')).toMatchObject({ curves: ['1 2'], warnings: [expect.stringMatching(warning)] });
});

test('a decimal mark further down settles thousands, and the reading is named', () => {
  expect(read('x;y\n4.000;2\n0,5;1', 'a.csv')).toMatchObject({
    curves: ['4000 2', '0.5 1'],
    warnings: [expect.stringMatching(/"4.000" is read as 4000/)],
  });
});

test('no edge is invented across a bad row', () => {
  expect(read('path,x,y\na,0,0\na,1,0\na,?,0\na,3,0\na,4,0', 'a.csv').curves).toEqual(['0 0 1 0', '3 0 4 0']);
});

test('rows name their shapes, and vertices know their cells', () => {
  expect(read('name,wkt\nwell,POINT (1 2)', 'a.csv').names).toEqual(['well']);
  const text = '\ufeffnote,x,y\r\n"a ""b""",10,"20"\r\nc,3,4\r\n';
  expect(textsOf(text, read(text, 'a.csv').shapes[0])).toEqual(['10,"20"', '3,4']);
});

test('selected rows are read by the header above them', () => {
  const text = 'y,x\n1,2\n3,4\n';
  expect(read(text, 'a.csv', { selection: { start: 8, end: 11 } }).curves).toEqual(['4 3']);
});

test('a table of other things has no geometry', () => {
  expect(read('name,age,height\nAda,36,170\nAlan,41,178', 'a.csv')).toMatchObject({ curves: [], warnings: [] });
});

test('rows whose names are empty stay loose points', () => {
  expect(read('name,x,y\n,0,0\n,4,0\n,0,3\n', 'a.csv').curves).toEqual(['0 0', '4 0', '0 3']);
});
