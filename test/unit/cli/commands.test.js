import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planar } from './run';

const FRAME = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 1 2, 2 1, 1 1))';

test('find lists curves by kind, with warnings', () => {
  const { shapes, warnings } = planar('0 0 4 4\n1 2\nray 0 0 1 1\nx = 5\n1 NaN\n', 'find', '-', '--json').json;
  const all = (key) => shapes.flatMap((shape) => shape[key]);
  expect(['segments', 'points', 'rays', 'lines'].map(all)).toEqual([
    [[0, 0, 4, 4]],
    [[1, 2]],
    [[0, 0, 1, 1]],
    [[1, 0, 5]],
  ]);
  expect(warnings.map(({ line }) => line)).toEqual([5]);
});

test('find lists nothing in prose', () => {
  expect(planar('Hello.', 'find', '-', '--json')).toMatchObject({ status: 0, json: { shapes: [] } });
});

test('arrange counts, in words or JSON', () => {
  expect(planar(FRAME, 'arrange', '-').stdout).toBe('7 vertices, 7 edges, 3 faces\n');
  expect(planar(FRAME, 'arrange', '-', '--json').json).toEqual({ vertices: 7, edges: 7, faces: 3 });
});

test('an answer comes with the warnings about what was left out', () => {
  expect(planar('0 0 4 4\n1 NaN 2 2\n', 'arrange', '-').stderr).toMatch(/:2: warning/);
});

test('face gives a location per query and each face once', () => {
  const at = ['--at=3,3', '--at', '-1,2', '--at=0,1', '--at=4,4', '--at=3,0.5'];
  const { locations, faces } = planar(FRAME, 'face', '-', ...at, '--geometry', '--json').json;
  expect(locations.map(({ on, face }) => face ?? on)).toEqual([0, 1, 'edge', 'vertex', 0]);
  expect(faces).toMatchObject([
    {
      bounded: true,
      sides: 7,
      holes: 1,
      area: 15.5,
      outer: [
        [0, 0],
        [4, 0],
        [4, 4],
        [0, 4],
      ],
      inner: [
        [
          [1, 1],
          [1, 2],
          [2, 1],
        ],
      ],
    },
    { bounded: false, sides: 4, holes: 1, area: null },
  ]);
});

test('text marks a corner that had to be rounded', () => {
  const { stdout } = planar('y = 0\nx = 0\n3x + y = 1\n', 'face', '-', '--at=0.1,0.1', '--geometry');
  expect(stdout).toContain('outer: (0, 0) ~(0.3333333333333333, 0) (0, 1)');
});

test('an area beyond doubles is not passed off as unbounded', () => {
  const { faces } = planar('POLYGON ((0 0, 1e300 0, 0 1e300, 0 0))', 'face', '-', '--at=1,1', '--json').json;
  expect(faces).toEqual([{ bounded: true, sides: 3, holes: 0, area: 'Infinity' }]);
});

test('--help lists commands and options', () => {
  expect(planar('', '--help').stdout).toMatch(/find[^]*arrange[^]*face/);
  expect(planar('', 'face', '--help').stdout).toContain('--at=X,Y');
});

test.each([
  [['draw', '-'], /no command "draw"/],
  [['arrange'], /needs one FILE/],
  [['arrange', 'missing.txt'], /missing.txt: there is no such file/],
  [['arrange', '-', '--colour'], /no option --colour/],
  [['arrange', '-', '--scene=2'], /only 1 scene/],
  [['arrange', '-', '--scene=first'], /--scene needs a whole number/],
  [['arrange', '-', '--shape=roof'], /no shape is named "roof"/],
  [['arrange', '-', '--as=blob'], /--as must be one of points/],
  [['arrange', '-', '--max-vertices=5'], /too large/],
  [['face', '-'], /needs --at/],
  [['face', '-', '--at=1'], /--at needs/],
  [['face', '-', '--at=1,1e999'], /finite/],
  [['face', '-', '--at=1,1', '--engine=fastest'], /auto, arrangement/],
])('refuses %j with status 2 and the cause', (args, cause) => {
  const { status, stdout, stderr } = planar(FRAME, ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('zone lists faces along the query', () => {
  const { faces } = planar(FRAME, 'zone', '-', '--segment=-1,1.25,1.25,1.25', '--json').json;
  expect(faces.map(({ area }) => area)).toEqual([null, 15.5, 0.5]);
  expect(planar('x = 1\ny = x\n', 'zone', '-', '--line=0,0,1,0', '--json').json.engine).toBe('forests');
  expect(planar(FRAME, 'zone', '-').stderr).toMatch(/--line=.* or --segment/);
});

test('decompose counts the trapezoids of everything or of one face', () => {
  expect(planar(FRAME, 'decompose', '-').stdout).toBe('9 trapezoids\n');
  expect(planar(FRAME, 'decompose', '-', '--at=3,3', '--json').json.trapezoids).toBe(4);
});

test('a named engine is the one that answers', () => {
  expect(planar(FRAME, 'face', '-', '--at=3,3', '--engine=incremental', '--json').json).toMatchObject({
    engine: 'incremental',
    faces: [{ area: 15.5 }],
  });
});

test('check and compare end with status 1 for an error or a difference', () => {
  const bow = 'POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))';
  expect([planar(FRAME, 'check', '-').status, planar(`\n${bow}`, 'check', '-', '--json')]).toMatchObject([
    0,
    {
      status: 1,
      json: { shapes: [{ valid: false }], findings: [{ kind: 'self-intersection', line: 2 }, { kind: 'crossing' }] },
    },
  ]);
  const reversed = 'LINESTRING (0 0, 1 1)\nLINESTRING (1 1, 0 0)';
  expect(planar(reversed, 'compare', '-')).toMatchObject({ status: 1, stdout: 'They differ only in direction.\n' });
  expect(planar(reversed, 'compare', '-', '--any-spelling').status).toBe(0);
});

test('shrink and render print their result, and never write over the input', () => {
  expect(planar('0 0 4 4\n7 7 7 7\n', 'shrink', '-').stdout).toBe('7 7 7 7\n');
  expect(planar(FRAME, 'render', '-').stdout).toMatch(/^<svg[^]*<\/svg>\n$/);
  const example = 'media/examples/polygons.wkt';
  expect(planar('', 'render', example, `--out=./${example}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/never changed/),
  });
});

test('render fills a face in the colour of its polygon, and an overlap in stripes of both', () => {
  const svg = planar('POLYGON ((0 0, 6 0, 0 6, 0 0))\nPOLYGON ((1 1, 9 1, 1 9, 1 1))', 'render', '-').stdout;
  const matches = (pattern) => Array.from(svg.matchAll(pattern), ([, value]) => value);
  const strokes = matches(/<path stroke="([^"]+)"/g);
  const [pattern] = matches(/<pattern id="([^"]+)"/g);
  expect(matches(/<path fill="([^"]+)"/g).sort()).toEqual([...strokes, `url(#${pattern})`].sort());
  expect(matches(/<rect x="[^>]* fill="([^"]+)"/g)).toEqual(strokes);
});

test('probe answers about a face among lines, and refuses other curves', () => {
  const lines = 'x = 0\ny = 0\nx + y = 3\n';
  const ask = (...words) => planar(lines, 'probe', '-', '--json', ...words).json;
  expect(ask('--at=1,1', '--toward=1,0', '--line=9,1,8,1')).toEqual({
    on: 'face',
    bounded: true,
    sides: 3,
    extreme: [3, 0],
    meeting: [
      [2, 1],
      [0, 1],
    ],
  });
  expect(['0,1', '-1,-1', '1,-9'].map((toward) => ask('--at=1,1', `--toward=${toward}`).extreme)).toEqual([
    [0, 3],
    [0, 0],
    [3, 0],
  ]);
  expect(ask('--at=-1,-1', '--toward=-1,0', '--line=0,1,1,1')).toMatchObject({ extreme: null, meeting: null });
  expect(ask('--at=0,1')).toEqual({ on: 'edge' });
  expect(planar(FRAME, 'probe', '-', '--at=1,1')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/only whole lines/),
  });
});

test('the built command line knows the signs beyond ASCII that the readers do', () => {
  const find = (text) => planar(text, 'find', '-', '--json').json;
  expect(find('x;y\n–1;2\n3;4\n').shapes[0].points).toEqual([
    [-1, 2],
    [3, 4],
  ]);
  const { warnings } = find('Expected: [[0, 0], [4, 0], [4, 3], …]\nReceived: [[0, 0], [4, 1], [4, 3], …]\n');
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^The test runner left out part/)]);
});

test('compare keeps the arcs of every shape in a file', ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'planar-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [bent, straight] = ['CIRCULARSTRING', 'LINESTRING'].map((type) => `POINT (9 9)\n${type} (0 0, 1 1, 2 0)\n`);
  const other = join(folder, 'bent.wkt');
  writeFileSync(other, bent);
  const verdictOn = (text) => planar(text, 'compare', '-', `--with=${other}`, '--json').json.verdict;
  expect([bent, straight].map(verdictOn)).toEqual(['identical', 'different']);
});
