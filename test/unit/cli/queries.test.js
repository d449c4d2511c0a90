import { expect, test } from 'vitest';
import { planar } from './run';

const ROOM = '0 0 2 0\n2.5 0 4 0\n4 0 4 4\n4 4 0 4\n0 4 0 0\n';

test('route names the gap and the lines of its curves', () => {
  const { connected, path, gaps } = planar(ROOM, 'route', '-', '--from=1,1', '--to=9,2', '--json').json;
  expect([connected, path[0], path.at(-1)]).toEqual([true, [1, 1], [9, 2]]);
  expect(gaps.map(({ distance, curves }) => [distance, curves.map(({ line }) => line).sort()])).toEqual([
    [0.5, [1, 2]],
  ]);
  expect(planar(ROOM, 'route', '-', '--from=1,1', '--to=9,2').stdout).toMatch(
    /^Connected. 1 gap would part them.\n0.5 wide/,
  );
  expect(planar(ROOM, 'route', '-', '--from=1,0', '--to=9,2').stdout).toBe('Not connected. (1, 0) lies on a curve.\n');
  expect(planar(ROOM, 'route', '-', '--from=1,1')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--to=X,Y/),
  });
});

test('ray gives the first hit, or none', () => {
  expect(planar(ROOM, 'ray', '-', '--from=1,1', '--to=2,1', '--json').json).toMatchObject({
    hit: [4, 1],
    curves: [{ line: 3 }],
  });
  expect(planar(ROOM, 'ray', '-', '--from=2.2,1', '--to=2.2,0').stdout).toBe('It hits nothing.\n');
});

test('envelope lists the lowest or the highest curves', () => {
  const pieces = (...flags) =>
    planar(ROOM, 'envelope', '-', '--json', ...flags).json.pieces.map(({ from, to, curve }) => [from, to, curve.line]);
  expect(pieces()).toEqual([
    [0, 2, 1],
    [2, 2.5, 4],
    [2.5, 4, 2],
  ]);
  expect(pieces('--upper')).toEqual([[0, 4, 4]]);
});

test('a zone follows a path, or a shape', () => {
  const text = 'const a = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))", road = "LINESTRING (-1 1, 5 1)";';
  const areas = (...flags) => planar(text, 'zone', '-', '--json', ...flags).json.faces.map(({ area }) => area);
  expect(areas('--path=1,3,1,0.5,2,3')).toEqual([12, 4]);
  expect(areas('--along=road').sort()).toEqual([12, 4, null]);
  expect(planar(text, 'zone', '-', '--path=1,3,1').stderr).toMatch(/--path needs finite numbers/);
  expect(planar(text, 'zone', '-', '--path=1,3,1,3').stderr).toMatch(/two different points/);
});
