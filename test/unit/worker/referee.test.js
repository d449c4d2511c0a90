import { describe, expect, test } from 'vitest';
import { OTHER_SHAPES } from '../../../src/protocol';
import { withDefaults } from '../../../webview/state/operands';
import { run } from './jobs';

const box = (x1, y1, x2, y2) => `POLYGON ((${x1} ${y1}, ${x2} ${y1}, ${x2} ${y2}, ${x1} ${y2}, ${x1} ${y1}))`;
const [A, B] = [box(0, 0, 4, 4), box(2, 2, 6, 6)];

/** A scene of named WKT strings. `ask` gives a request the defaults that the panel would. */
function sceneOf(shapes, options) {
  const text = Object.entries(shapes).map(([name, wkt]) => `const ${name} = '${wkt}';`);
  const scene = run(text.join('\n'), { fileName: 'a.ts', ...options });
  const { picture } = scene;
  const keys = (...names) =>
    names.map((name) => [...picture.shapes, ...picture.groups].find((shape) => shape.name === name).key);
  return { ...scene, keys, ask: (request) => scene.answer(withDefaults(request, picture)) };
}

const countsOf = ({ faces, edges, points }) => [faces.bounded.length, edges.curves.length, points.length];

describe('relate', () => {
  test('each entry has the cells of its dimension', () => {
    const { ask } = sceneOf({ a: A, b: B });
    expect(ask({ kind: 'relate' })).toMatchObject({ matrix: '212101212', distance: '0', lit: undefined });
    const cells = (entry) => ask({ kind: 'relate', entry }).lit.cells;
    expect([0, 1, 4].map(cells).map(countsOf)).toEqual([
      [1, 0, 0],
      [0, 2, 0],
      [0, 0, 2],
    ]);
    expect(
      cells(4)
        .points.map(({ at }) => at)
        .sort(),
    ).toEqual([
      [2, 4],
      [4, 2],
    ]);
    expect([...cells(8).faces.bounded]).toEqual([0]);
  });

  test('a sliver comes with the zoom that shows it', () => {
    const { ask } = sceneOf({
      a: 'POLYGON ((0 0, 3 1, 0 1, 0 0))',
      b: 'POLYGON ((0 0, 3 0, 3 1, 1 0.33333333333333337, 0 0))',
    });
    const { spot } = ask({ kind: 'relate', entry: 0 }).lit.cells;
    expect(spot.at).toEqual([1, 0.33333333333333337]);
    expect(spot.distance).toBeGreaterThan(1e-17);
    expect(spot.distance).toBeLessThan(4e-17);
  });
});

describe('operands', () => {
  test('several shapes, all the others, or none form one', () => {
    const { ask, keys } = sceneOf({ a: A, b: B, c: box(8, 0, 9, 1) });
    const areaOf = (a, b) => ask({ kind: 'overlay', op: 'difference', a, b }).area;
    expect(areaOf(keys('a', 'c'), keys('b'))).toBe('13');
    expect(areaOf([OTHER_SHAPES], keys('a'))).toBe('13');
    expect(areaOf(keys('a'), [])).toBe('16');
  });

  test('an empty geometry takes its turn among the defaults', () => {
    const { ask } = sceneOf({ a: 'POLYGON EMPTY', b: B, c: A });
    expect(ask({ kind: 'relate' })).toMatchObject({ matrix: 'FFFFFF212', distance: null });
  });

  test('shapes of one name are numbered', () => {
    const { answer, picture } = run(`${A}\n${B}`, { fileName: 'a.wkt' });
    expect(answer(withDefaults({ kind: 'relate' }, picture)).message).toMatch(/^polygon 1 and polygon 2 overlap/);
  });

  test('the names of a test tell its result and its operation', () => {
    const { picture, keys } = sceneOf({ expected: A, left: A, intersectionResult: B, right: B });
    expect(withDefaults({ kind: 'judge' }, picture)).toEqual({
      ...{ kind: 'judge', op: 'intersection' },
      ...{ a: keys('left'), b: keys('right'), result: keys('intersectionResult') },
    });
  });

  test('bad ones get the cause and the way out', () => {
    const { ask, keys } = sceneOf({ a: A });
    expect(() => ask({ kind: 'relate' })).toThrow(/Choose a shape as B.*add a file/);
    expect(() => ask({ kind: 'relate', b: ['renamed'] })).toThrow(/no longer in the scene. Choose another/);
    expect(() => ask({ kind: 'overlay', tolerance: '-1' })).toThrow(/"-1" is no distance. Type a number/);
    expect(() => sceneOf({ a: A, b: B }, { hidden: keys('a') }).ask({ kind: 'overlay', a: keys('a') })).toThrow(
      /a is hidden. Show it/,
    );
    expect(() => sceneOf({ a: A, b: B }, { maxVertices: 5 }).ask({ kind: 'overlay' })).toThrow(
      /too large.*raise planarLens/,
    );
  });
});

test('an answer warns when some of the scene could not be read', () => {
  expect(sceneOf({ a: A, b: B }).ask({ kind: 'relate' }).warnings).toEqual([]);
  const { ask } = sceneOf({ a: A, b: B, c: 'POLYGON ((0 0, 1 0, 1' });
  expect(ask({ kind: 'relate' }).warnings).toEqual([expect.stringContaining('See Warnings')]);
});

test('a copied overlay says when it was rounded, and only then', () => {
  const copy = (shapes, format, language) => {
    const { queries, picture } = sceneOf(shapes);
    return queries.export({ what: withDefaults({ kind: 'overlay', op: 'intersection' }, picture), format, language });
  };
  const exact = copy({ a: A, b: B }, 'literal', 'python');
  expect(exact.text).toMatch(/^ring = \[\(/);
  expect(exact.notes).toEqual([]);
  const crossing = copy({ a: 'LINESTRING (0 0, 3 1)', b: 'LINESTRING (1 0, 1 1)' }, 'wkt');
  expect(crossing).toEqual({
    text: 'POINT (1 0.3333333333333333)',
    notes: ['Crossings are rounded to the nearest doubles.'],
  });
  expect(() => copy({ a: A, b: box(8, 8, 9, 9) }, 'literal')).toThrow(/is empty.*as WKT/);
});

test("a wrong hull is shaded up to the referee's own edge", () => {
  const { ask } = sceneOf({ points: 'MULTIPOINT (0 0, 4 0, 4 4, 0 4)', result: 'POLYGON ((0 0, 4 0, 4 4, 0 0))' });
  const { verdict, missing, extra, witness } = ask({ kind: 'judge' });
  expect([verdict, missing.area, extra.area]).toEqual(['wrong', '8', '0']);
  const { faces, curves } = missing.cells;
  expect([...faces.sides].every((side) => side >> 1 < curves.count)).toBe(true);
  expect(faces.bounded).toHaveLength(1);
  expect(witness.at[1]).toBeGreaterThan(witness.at[0]);
});

test('the loose points are located in each shape, holders first', () => {
  const { ask, at } = sceneOf({ a: A, b: B, probes: 'MULTIPOINT (5 5, 4 3, 9 9)' });
  const answers = ask({ kind: 'locatePoint' }).points.map(({ locations }) =>
    locations.map(({ shape, where }) => `${shape} ${where}`),
  );
  expect(answers).toEqual([
    ['1 inside', '0 outside'],
    ['0 boundary', '1 inside'],
    ['1 outside', '0 outside'],
  ]);
  expect(at(4, 3).holders).toEqual([
    { shape: 0, onBoundary: true },
    { shape: 1, onBoundary: false },
  ]);
  expect(at(9, 9).holders).toEqual([]);
});

test('a shape with arcs is left out of a location, with a warning', () => {
  const { ask } = sceneOf({ bow: 'CIRCULARSTRING (0 5, 1 6, 2 5)', a: A });
  expect(ask({ kind: 'locatePoint', at: [1, 1] })).toMatchObject({
    points: [{ locations: [{ shape: 1, where: 'inside' }] }],
    warnings: [expect.stringMatching(/^Left out: the shape bow has arcs/)],
  });
});

test('a long query can be cancelled, and leaves the next one whole', () => {
  const lines = (line) => `MULTILINESTRING (${Array.from({ length: 100 }, (_, i) => line(i))})`;
  const { answer, picture } = sceneOf({
    a: lines((i) => `(-1 ${i}, 100 ${i})`),
    b: lines((i) => `(${i} -1, ${i} 100)`),
  });
  const query = withDefaults({ kind: 'relate', entry: 0 }, picture);
  const cancel = () => {
    throw new Error('Cancelled.');
  };
  expect(() => answer(query, cancel)).toThrow('Cancelled.');
  expect(countsOf(answer(query).lit.cells)).toEqual([0, 0, 10_000]);
});
