import { expect, test } from 'vitest';
import { read } from '../support';

const POINT = '{"type": "Point", "coordinates": [1, 2]}';

test.each([
  ['a.py', `well = '${POINT}'`],
  ['a.py', `well = json.loads("""\n  ${POINT}\n""")`],
  ['a.go', `well := \`${POINT}\``],
  ['a.cpp', `auto well = R"json(${POINT})json";`],
  ['a.rs', `let well = r#"${POINT}"#;`],
  ['a.js', `const well = ${JSON.stringify(POINT)};`],
  ['A.cs', `var well = @"${POINT.replaceAll('"', '""')}";`],
  ['A.java', `String well = "${POINT.replaceAll('"', "'")}";`],
  ['A.java', String.raw`String well = "{\"type\": \"Point\",\n" +  "\"coordinates\": [1, " + "2]}";`],
  ['a.sql', `SELECT ST_GeomFromGeoJSON('${POINT}') AS well`],
  ['a.rb', `well = <<~JSON\n  ${POINT}\nJSON\n`],
])('GeoJSON in a string of %s: %s', (fileName, text) => {
  const { curves, names, warnings, shapes } = read(text, fileName);
  expect({ curves, names, warnings }).toEqual({ curves: ['1 2'], names: ['well'], warnings: [] });
  expect(text.slice(...shapes[0].spans)).toMatch(/1, .*2/);
});

test('GeoJSON with a gap to fill in gets a warning', () => {
  const { curves, warnings } = read('const a = `{"type": "Point", "coordinates": [1, ${y}]}`;', 'a.js');
  expect({ curves, warnings }).toEqual({ curves: [], warnings: [expect.stringContaining('GeoJSON is left out')] });
});

test.each([
  ['a.py', 'well = wkt.loads("POINT (1 2)")', 'well'],
  ['a.R', 'well <- st_as_sfc("POINT (1 2)")', 'well'],
  ['a.php', '<?php $well = $this->reader->read("POINT (1 2)");', 'well'],
  ['a.cpp', 'auto well = bg::from_wkt<point_t>("POINT(1 2)");', 'well'],
  ['a.py', 'wet = intersects(loads("POINT (1 2)"), pond)', 'point'],
  ['a.py', 'size = loads("POINT (1 2)").area', 'point'],
])('the name of WKT in %s: %s', (fileName, text, name) => {
  expect(read(text, fileName).names).toEqual([name]);
});

test('code goes on after WKT that is joined from several strings', () => {
  const text = 'a = f("LINESTRING (0 0, " +\n "4 0)"); b = Point(1, 2)';
  expect(read(text, 'a.py').curves).toEqual(['0 0 4 0', '1 2']);
});

test("Boost's SEGMENT is WKT", () => {
  expect(read('check("SEGMENT(0 0,4 0)");', 'a.cpp').curves).toEqual(['0 0 4 0']);
});

test.each([',0,1\n0,5,6\n1,7,8\n', '"","V1","V2"\n"1",5,6\n"2",7,8\n'])('the row numbers of %j are no x', (text) => {
  expect(read(text, 'a.csv').curves).toEqual(['5 6', '7 8']);
});
