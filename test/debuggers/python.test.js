import { describe, expect, test } from 'vitest';
import { FAN, KITE, path, paused, ring, run, single, WINDOW } from './support/expected';

describe('debugpy', () => {
  const { read, shows } = paused('kinds/kinds.py');
  const rounded = /No double holds/;

  test.each(
    Object.entries({
      columns: { segments: path(run(10)) },
      short: { segments: path(run(3)), warns: /a row of x and a row of y/ },
      contour: { segments: ring(single(run(10))) },
      frame: { segments: path(run(10)) },
      turns: { segments: path(run(10)) },
      thirds: { segments: path(run(12).map(([x], i) => [x, (i * i) / 4])), warns: rounded },
      hull: { segments: ring(KITE.slice(0, 3)), points: KITE.slice(3) },
      triangles: { segments: FAN },
      patch: { segments: WINDOW },
      drawing: {
        segments: [
          ...ring([
            [0, 0],
            [Math.SQRT2, 0],
            [0, 1 / 3],
          ]),
          [1, 1, 2, 5],
        ],
        warns: rounded,
      },
      ellipse: { warns: /other than a circle cannot be read/ },
      by_id: { points: run(200) },
      heights: { points: run(10) },
      graph: { segments: path(run(40)), points: run(40) },
      some: { segments: path(run(3)) },
      mesh: { segments: ring(run(12)) },
      'mesh[5]': { segments: ring(run(12)) },
      chain: { segments: path(run(30000)) },
    }),
  )('%s', (expression, wanted) => shows(expression, { ...wanted, route: 'expression' }));

  test('a Voronoi diagram has its sites and its bounded ridges, and says what is missing', async () => {
    const { all, warnings } = await read('cells');
    expect([all('points'), all('segments').length]).toEqual([KITE, 3]);
    expect(warnings).toEqual([expect.stringMatching(/infinity are not drawn/)]);
  });

  test("SymPy's rays, lines and circles keep their kinds", async () => {
    expect((await read('ray')).all('rays')).toEqual([[1, 1, 2, 3]]);
    expect((await read('line')).all('lines')).toEqual([[1, 1, 2, 3]]);
    expect([...(await read('circle')).shapes[0].coords]).toEqual([1, 2, 3, 0]);
  });

  test('a twin that does not lead back is pointed at', async () => {
    expect((await read('torn')).findings()).toContain(
      'The twin of torn[1] is torn[3], and the twin of that is torn[0].',
    );
  });
});

describe("Jupyter's kernel", () => {
  const { shows } = paused('kinds/notebook.cell');

  test('takes the Python route, also where the notebook passes on no capabilities', () => {
    const place = { source: 'vscode-notebook-cell:/a.ipynb#W0', capabilities: {} };
    return shows('polyline', { segments: path(run(20000)), route: 'expression' }, { place });
  });
});
