import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planar } from './run';

const PAIR = 'POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))\nPOLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))\n';
const TESTS = `
def test_one():
    a = Polygon([(0, 0), (4, 0), (4, 4), (0, 4)])
    b = Polygon([(5, 5), (6, 5), (6, 6)])
    result = wkt.loads("POLYGON EMPTY")

def test_two():
    a = Polygon([(0, 0), (4, 0), (4, 4), (0, 4)])
    triangles = [[0, 1, 2], [0, 2, 3]]
    flat = [0, 1, 2]
    nothing = []
`;

function inPython(command, ...args) {
  const file = join(mkdtempSync(join(tmpdir(), 'planar-')), 'test_clip.py');
  writeFileSync(file, TESTS);
  onTestFinished(() => rmSync(dirname(file), { recursive: true }));
  return planar('', command, file, '--json', ...args);
}

test('relate and overlay take the first two shapes, and number those of one name', () => {
  expect(planar(PAIR, 'relate', '-').stdout).toMatch(/^polygon 1 and polygon 2 overlap.*\nmatrix: 212101212\n/);
  const { results } = planar(PAIR, 'overlay', '-', '--op=difference', '--a=polygon 2', '--json').json;
  expect(results).toMatchObject([{ scene: 1, area: 3, wkt: 'POLYGON ((1 2, 2 2, 2 1, 3 1, 3 3, 1 3, 1 2))' }]);
});

test('a shape that takes no part is warned of, and a name can stand for several', () => {
  const three = `${PAIR}POLYGON ((7 7, 8 7, 8 8, 7 7))`;
  expect(planar(three, 'overlay', '-', '--op=union').stdout).toMatch(/area of 7\.[^]*1 more shape did not/);
  expect(planar(three, 'overlay', '-', '--op=union', '--a=polygon').stdout).toMatch(/area of 7.5\./);
});

test('empty geometry is an operand, and still no shape', () => {
  const text = 'POLYGON EMPTY\n{"type": "Point", "coordinates": []}';
  expect(planar(text, 'relate', '-', '--json').json.results).toMatchObject([{ matrix: 'FFFFFFFF2', distance: null }]);
  expect(planar(text, 'find', '-', '--json').json.shapes).toEqual([]);
});

test('locate takes the loose points unless it is given some', () => {
  const where = (...args) =>
    planar(`${PAIR}POINT (2 1.5)`, 'locate', '-', '--json', ...args).json.results[0].locations.map((one) => one.where);
  expect(where()).toEqual(['boundary', 'inside']);
  expect(where('--at=0.5,0.5', '--at=3,3')).toEqual(['inside', 'outside', 'outside', 'boundary']);
});

test('judge answers the scenes that it can, and fails only on a wrong result', () => {
  const right = inPython('judge', '--op=intersection', '--result=result');
  expect(right).toMatchObject({
    status: 0,
    json: {
      results: [{ verdict: 'exact' }, { scene: 2, error: expect.stringContaining('no shape is named "result"') }],
    },
  });
  expect(inPython('judge', '--op=union', '--result=result')).toMatchObject({
    status: 1,
    json: { results: [{ missing: 16.5 }, {}] },
  });
});

test('judge takes triangles by their indices, and an empty list as an empty result', () => {
  const judged = (operation, name) =>
    inPython('judge', '--scene=2', `--op=${operation}`, `--result=${name}`).json.results[0];
  expect(judged('triangulation', 'triangles').verdict).toBe('exact');
  expect(judged('triangulation', 'flat')).toMatchObject({ verdict: 'wrong', missing: 8 });
  expect(judged('union', 'nothing')).toMatchObject({ verdict: 'wrong', missing: 16 });
});

test.each([
  ['POINT (1 2)', ['relate'], /two operands are needed.*only point.*POLYGON EMPTY/],
  [PAIR, ['relate', '--b=c'], /no shape is named "c". There are: polygon 1, polygon 2/],
  ['ray 0 0 1 1\nPOINT (1 2)', ['relate'], /has rays.*segments/],
  [PAIR, ['overlay'], /needs --op=intersection/],
  [PAIR, ['overlay', '--op=xor', '--max-vertices=3'], /too large.*--max-vertices/],
  [PAIR, ['locate'], /no loose point.*--at/],
  [PAIR, ['judge', '--op=hull'], /needs --result/],
])('bad input names its cause and the way out: %#', (text, [command, ...args], cause) => {
  expect(planar(text, command, '-', ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
