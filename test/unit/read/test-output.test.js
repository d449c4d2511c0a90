import { expect, test } from 'vitest';
import { read } from './support';

const WANTED = '0 0 6 1 2 7';
const GOT = '0 0 6 1 2 7.25';

/** Each side's numbers, with a question mark if it is unsure. */
function sidesOf(text) {
  const { shapes } = read(text, 'output.log');
  return ['expected', 'actual'].map((side) =>
    shapes
      .filter(({ name }) => name === side)
      .map(({ coords, unsure }) => coords.join(' ') + (unsure ? '?' : ''))
      .join(' | '),
  );
}

const lines = (...rows) => `${rows.join('\n')}\n`;
const gtest = (first, a, second, b) =>
  lines('Expected equality of these values:', `  ${first}`, `    Which is: ${a}`, `  ${second}`, `    Which is: ${b}`);
const [WANTED_WKT, GOT_WKT] = ['LINESTRING (0 0, 6 1, 2 7)', 'LINESTRING (0 0, 6 1, 2 7.25)'];
const [WANTED_LIST, GOT_LIST] = ['[(0, 0), (6, 1), (2, 7)]', '[(0, 0), (6, 1), (2, 7.25)]'];

const WHOLE = {
  pytest: lines(`E       assert ${GOT_LIST} == ${WANTED_LIST}`, 'E         At index 2 diff: (2, 7.25) != (2, 7)'),
  'pytest with the expected value first': lines(
    '>       assert expected == route',
    `E       assert ${WANTED_LIST} == ${GOT_LIST}`,
  ),
  'pytest on strings': lines(
    "E       AssertionError: assert 'LINESTRING (... 1, 2 7.25)' == 'LINESTRING (...0, 6 1, 2 7)'",
    `E         - ${WANTED_WKT}`,
    `E         + ${GOT_WKT}`,
    'E         ?                          +++',
  ),
  'pytest with a full diff': lines(
    'E   assert [(0, 0), (6, ...2, 7.25)] == [(0, 0), (6, ...), (2, 7)]',
    'E     Full diff:',
    ...['  [', '   (0, 0),', '   (6, 1),', '-  (2, 7),', '+  (2, 7.25),', '?       +++', '  ]'].map(
      (row) => `E     ${row}`,
    ),
  ),
  unittest: lines(`AssertionError: Lists differ: ${GOT_LIST} != ${WANTED_LIST}`),
  Jest: lines(
    ...['- Expected  - 1', '+ Received  + 1', '', '  Array [', '    Array [0, 0],', '    Array [6, 1],'],
    ...['-   Array [2, 7],', '+   Array [2, 7.25],', '  ]', '', '  at Object.toEqual (route.test.js:8:2)'],
  ),
  'node:test on GeoJSON': lines(
    ...['+ actual - expected', '', '  {', "    type: 'LineString',", '    coordinates: [', '      [0, 0], [6, 1],'],
    ...['+     [2, 7.25]', '-     [2, 7]', '    ]', '  }', '  generatedMessage: true,'],
  ),
  'JUnit 4 in a summary': lines(
    'RouteTest.bends:9 expected:<LINESTRING (0 0, 6 1, 2 7[])> but was:<LINESTRING (0 0, 6 1, 2 7[.25])>',
  ),
  'JUnit 5': lines(`AssertionFailedError: expected: <${WANTED_WKT}> but was: <${GOT_WKT}>`),
  Hamcrest: lines('java.lang.AssertionError: ', `Expected: is <${WANTED_WKT}>`, `     but: was <${GOT_WKT}>`),
  'Hamcrest on strings': lines(`Expected: "${WANTED_WKT}"`, `     but: was "${GOT_WKT}"`),
  'GoogleTest with the actual value second': gtest('route', WANTED_LIST, 'result', GOT_LIST),
  'GoogleTest with the expected value second': gtest('route', GOT_LIST, 'want', WANTED_LIST),
  'GoogleTest with no telling name': gtest('route', GOT_LIST, 'bends', WANTED_LIST),
  cargo: lines(`  left: ${GOT_LIST}`, ` right: ${WANTED_LIST}`),
};

const DRESSES = {
  nothing: (row) => row,
  colours: (row) => `\x1b[1m\x1b[31m${row.replace('.25', '\x1b[7m.25\x1b[27m')}\x1b[0m`,
  'colours without their escape character': (row) => `[31m${row}[0m`,
  'GitHub Actions': (row) => `2031-07-09T23:01:59.0000001Z \x1b[31m${row}\x1b[0m`,
  'gh run view': (row) => `unit (3.12)\tRun tests\t2031-07-09T23:01:59.0000001Z ${row}`,
  GitLab: (row) => `2031-07-09T23:01:59.000001Z 01O \x1b[0K${row}`,
  Jenkins: (row) => `[2031-07-09T23:01:59.001Z] ${row}\r`,
  "Jenkins's clock": (row) => `23:01:59  ${row}`.trimEnd(),
  TeamCity: (row) => `[23:01:59]W:\t [Step 2/3] ${row}`,
  Buildkite: (row) => `\x1b_bk;t=1941404519000\x07${row}`,
  'Docker Compose': (row) => `tests-1  | ${row}`,
  'a web page': (row) => row.replace(/ {2,}/g, (blanks) => '\u00a0'.repeat(blanks.length)),
  Maven: (row) => `[ERROR] ${row}`,
  CTest: (row) => `12: ${row}`,
};

test.each(Object.keys(WHOLE))('the sides of %s are read under every kind of margin', (runner) => {
  for (const [name, dress] of Object.entries(DRESSES)) {
    const text = WHOLE[runner].trimEnd().split('\n').map(dress).join('\n');
    expect(sidesOf(text), name).toEqual([WANTED, GOT]);
    const { shapes, warnings } = read(text, 'output.log');
    expect(warnings, name).toEqual([]);
    for (const { spans } of shapes) expect(text.slice(spans[2], spans[3]), name).toMatch(/^\W?6,? 1\W?$/);
  }
});

test.each([
  [
    'a diff in hunks',
    lines(
      ...['- Expected', '+ Received', '', '@@ -21,7 +21,7 @@', '    [', '      2,', '-     7,', '+     8,', '    ],'],
      ...['    [', '      3,', '@@ -48,6 +48,6 @@', '      9,', '    ],', '    [6, 1],'],
    ),
    ['2 7 6 1?', '2 8 6 1?'],
  ],
  [
    'a diff that the log cuts off',
    lines('- Expected', '+ Received', '', '  [', '    [0, 0],', '    [6, 1],', '-   [2, 7],', '+   [2, 8],'),
    ['0 0 6 1 2 7?', '0 0 6 1 2 8?'],
  ],
  [
    "JUnit 4's strings",
    'org.junit.ComparisonFailure: expected:<...5 5, 6 1, 2 [7], 3 3, 1...> but was:<...5 5, 6 1, 2 [8], 3 3, 1...>',
    ['6 1 2 7 3 3?', '6 1 2 8 3 3?'],
  ],
  [
    "pytest's long strings",
    lines(
      "E       AssertionError: assert 'LINESTRING (... 9 9)' == 'LINESTRING (... 9 9)'",
      'E         Skipping 88 identical leading characters in diff, use -v to show',
      'E         - 5 5, 2 7, 9 9)',
      'E         + 5 5, 2 8, 9 9)',
    ),
    ['2 7 9 9?', '2 8 9 9?'],
  ],
  [
    "unittest's lists",
    'AssertionError: Lists differ: [(0, 0), (6, 1[40 chars]3), (2, 8)] != [(0, 0), (6, 1[40 chars]3), (2, 7)]',
    ['0 0 2 7?', '0 0 2 8?'],
  ],
])('of %s only whole points are shown, as unsure', (_, text, sides) => {
  expect(sidesOf(text)).toEqual(sides);
  expect(read(text, 'output.log').warnings).toEqual([expect.stringMatching(/left out part/)]);
});

test.each([
  [/three decimals/, `E   assert <${GOT_WKT}> == <${WANTED_WKT}>`, [`${WANTED}?`, `${GOT}?`]],
  [
    /three decimals/,
    'E   assert <POLYGON ((0 0, 6 1, 2 7, 0 0))> == <POLYGON ((0 0, 6 1, 2 7, 0 0))>',
    [`${WANTED} 0 0?`, `${WANTED} 0 0?`],
  ],
  [/print the same/, `Expected: ${WANTED_LIST}\nReceived: ${WANTED_LIST}`, [`${WANTED}?`, `${WANTED}?`]],
  [
    /six digits/,
    gtest('got', '{ (0, 0), (6, 1), (2, 7.33333) }', 'bends', '{ (0, 0), (6, 1), (2, 7) }'),
    [`${WANTED}?`, '0 0 6 1 2 7.33333?'],
  ],
  [
    /NumPy rounds/,
    lines(
      ...[
        'E   AssertionError:',
        'E    ACTUAL: array([[0.  , 0.  ],',
        'E          [6.  , 1.  ],',
        'E          [2.  , 7.25]])',
      ],
      'E    DESIRED: array([[0., 0.], [6., 1.], [2., 7.]])',
    ),
    [`${WANTED}?`, `${GOT}?`],
  ],
])('rounded sides are unsure, and the warning matches %s', (warning, text, sides) => {
  expect(sidesOf(text)).toEqual(sides);
  expect(read(text, 'output.log').warnings[0]).toMatch(warning);
});

test.each([
  ['E    +  where False = contains(<POINT (0.333 2)>)', /three decimals/],
  ['E    +  where False = <POLYGON ((0 0, 6 1, 2 7, 0.333 ...>.is_valid\nE   assert False', /cut short/],
  ["AssertionError: expected 'LINESTRING (0 0, 6 1, 2 7, 3…' to be valid", /cut short/],
  ['FAILED test_route.py::test_bends - assert [(0, 0), (6, 1), (2, 7), (3, ...', /cut short|left out/],
  ['ring = array([[0., 0.], [6., 1.], [2., 0.33333333]])\nE   assert False', /NumPy rounds/],
])('outside a comparison, the shape in %s is unsure too', (text, warning) => {
  const { shapes, warnings } = read(text, 'output.log');
  expect(shapes.map(({ unsure }) => unsure)).toEqual([true]);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('WKT in angle brackets with more than three decimals is not taken for a repr', () => {
  const { shapes, warnings } = read('found <POINT (0.33333 2)>', 'output.log');
  expect([shapes.map(({ unsure }) => unsure), warnings]).toEqual([[undefined], []]);
});

test("the tolerances of pytest's approx are no coordinates", () => {
  const approx = '[approx((0 ± 1.0e-12, 0 ± 1.0e-12)), approx((6 ± 6.0e-06, 1 ± 1.0e-06)), approx((2 ± 0.1, 7 ± 0.1))]';
  expect(sidesOf(`E   assert ${GOT_LIST} == ${approx}`)).toEqual([WANTED, GOT]);
});

test("Shapely's repr at the start of a text is no SVG", () => {
  expect(read('<POLYGON ((0 0, 6.125 1, 2 7, 0 0))>').shapes).toMatchObject([{ type: 'polygon', unsure: true }]);
});
