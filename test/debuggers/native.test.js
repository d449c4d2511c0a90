import { describe, expect, test } from 'vitest';
import { findProgram } from '../../scripts/lib/paths.mjs';
import { at, FAN, path, paused, ring, run, single, WINDOW } from './support/expected';

const HOLED = {
  segments: [
    ...ring([
      [0, 0],
      [9, 0],
      [0, 9],
    ]),
    ...ring([
      [1, 1],
      [2, 1],
      [1, 2],
    ]),
  ],
  parts: ['shell', 'hole'],
};
const MANY = { segments: path(run(5000)), route: 'memory' };

describe('lldb-dap with C++', () => {
  const { read, shows, evaluate } = paused('kinds/kinds.cpp');

  test.each(
    Object.entries({
      referred: MANY,
      pointed: MANY,
      listed: { segments: path(run(300)) },
      exactly: { segments: path(run(24)) },
      forward: { segments: path(run(50)) },
      parcels: { segments: run(30).flatMap((_, i) => ring(run(3, i))) },
      parcel: { segments: [...ring(run(3)), ...ring(run(3, 3))], parts: ['shell', 'hole'] },
      hashed: { points: run(40) },
      turns: { segments: path(run(40)), route: 'memory' },
      turn: { points: single([at(1)]) },
      strip: { segments: path(single(run(40))), route: 'memory' },
      chain: { segments: path(run(40)) },
      tagged: { warns: /which member of a union/ },
      byRows: { segments: path(run(10)) },
      wide: { segments: path(single(run(10))) },
      solid: { segments: [...ring(run(4)), [...at(0), ...at(2)]] },
      mapped: { warns: /map or a block of Eigen's cannot be read/ },
      holed: HOLED,
      window: { segments: WINDOW },
      cut: { segments: [[1, 2, 3, 5]] },
      ell: {
        segments: ring([
          [0, 0],
          [4, 0],
          [4, 1],
          [2, 1],
          [2, 3],
          [0, 3],
        ]),
      },
      halves: { segments: ring(run(4)) },
      edge: { segments: ring(run(4)) },
      garbage: { warns: /claims 50000 items/ },
    }),
  )('%s', (expression, wanted) => shows(expression, wanted));

  test('a map is read without a subscript, which would insert', async () => {
    await shows('ordered', { points: run(40) });
    expect((await evaluate('ordered._M_t._M_impl._M_node_count')).result).toMatch(/\b40$/);
  });

  test('half-edges behind a typedef are not taken for copies', async () => {
    expect((await read('halves')).shapes[0].mesh.defects).toEqual([]);
  });

  test('without memory, a list that LLDB may have cut says so', () =>
    shows('listed', { segments: path(run(24)), warns: /24 of what may be more/ }, { place: { capabilities: {} } }));

  test('a local whose line has not run is refused', async () => {
    await expect(read('later')).rejects.toThrow(/later is not constructed yet: line \d+ declares it/);
    expect((await read('current')).warnings[0]).toMatch(/may not be set yet/);
  });
});

describe('lldb-dap with CGAL', () => {
  const { read, shows } = paused('kinds/exact.cpp');
  const rounded = /No double holds/;

  test.each(
    Object.entries({
      plain: { points: [[0.1, -2]] },
      settled: { points: [[1 / 3, -0.1]], warns: rounded },
      whole: { points: [[1, 2]] },
      reach: { segments: [[0.1, -2, 1 / 7, 1]], warns: rounded },
      window: { segments: WINDOW },
      frame: { segments: WINDOW },
      circle: { warns: /exact kernel cannot be read/ },
      ratio: { points: [[1 / 3, 2]], warns: rounded },
      shared: { points: [[-1.25, 0]] },
      holed: HOLED,
      arrangement: { segments: [[0, 0, 9, 0]], points: [[0, 9]] },
      empty: {},
      fan: { segments: FAN },
      flat: {
        segments: [
          [0, 0, 1, 1],
          [1, 1, 2, 2],
        ],
      },
    }),
  )('%s', (expression, wanted) => shows(expression, wanted));

  test('a point that is not yet computed stays so, and says so', async () => {
    for (let turn = 0; turn < 2; turn++) {
      const { all, warnings } = await read('pending');
      expect(all('points')).toEqual([[expect.closeTo(1 / 3, 15), 2]]);
      expect(warnings).toEqual([expect.stringMatching(/only an interval/)]);
    }
  });
});

describe.skipIf(!findProgram('rustc'))('lldb-dap with Rust', () => {
  const { shows } = paused('kinds/kinds.rs');

  test.each(
    Object.entries({
      referred: MANY,
      slice: MANY,
      by_id: { points: run(40) },
      ordered: { points: [at(1)] },
      chain: { segments: path(run(40)) },
    }),
  )('%s', (expression, wanted) => shows(expression, wanted));
});

describe('Delve', () => {
  const { read, shows } = paused('kinds/kinds.go');

  test.each(
    Object.entries({
      stops: MANY,
      pointed: MANY,
      byID: { points: run(700) },
      heights: { points: [at(1)] },
      turns: { segments: path(run(700)) },
      small: { points: single([at(1)]) },
      cell: { points: [[4, 7]] },
      chain: { segments: path(run(200)) },
      halves: { segments: ring(run(4)) },
    }),
  )('%s', (expression, wanted) => shows(expression, wanted));

  test('half-edges in a slice are those that their pointers lead to', async () => {
    const [{ mesh, coords }] = (await read('halves')).shapes;
    expect([mesh.defects, coords.length]).toEqual([[], 16]);
  });
});
