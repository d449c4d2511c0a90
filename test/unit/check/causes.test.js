import { expect, test } from 'vitest';
import { SEVERITY_OF } from '../../../src/check/findings';
import { planar } from '../cli/run';
import { extremeScenes, forAll, scenes } from '../support/scenes';
import { checked, polygonOf } from './support';

/** Each finding that leads, followed by the kinds beneath it. */
function outline({ findings }) {
  const beneath = (index) => findings.filter(({ cause }) => cause === index).map(({ kind }) => kind);
  return findings.flatMap(({ kind, cause }, index) =>
    cause === undefined ? [[kind, ...beneath(index)].join(' ')] : [],
  );
}

const GAP = 'POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))\nPOLYGON ((2 0, 4 0, 4 2, 2 2, 2.000000000001 1, 2 0))';

test.each([
  ['a vertex beside a border', GAP, ['near-miss gap sliver nearly-collinear']],
  [
    'a vertex just past an edge',
    'LINESTRING (0 0, 4 0)\nLINESTRING (1 2, 2 -1e-13, 3 2)',
    ['near-miss sliver crossing crossing'],
  ],
  [
    'two ends that nearly meet',
    'LINESTRING (0 0, 4 0)\nLINESTRING (3.9999999999999 -1e-13, 5 3)',
    ['near-miss near-miss crossing'],
  ],
  ['two vertices beside one edge', 'LINESTRING (0 0, 4 0)\nLINESTRING (1 1e-13, 3 1e-13)', ['near-miss', 'near-miss']],
  [
    'a crossing elsewhere on the edge',
    'LINESTRING (0 0, 4 0)\nLINESTRING (1 1e-13, 1 2, 3 2, 3 -2)',
    ['near-miss', 'crossing'],
  ],
  [
    'three segments that nearly meet',
    '0 0 0.3 0.9\n0.1 0 0.1 0.9\n-0.2 0.3 0.5 0.3',
    [expect.stringMatching(/^near-miss.* sliver$/), 'crossing', 'crossing', 'crossing'],
  ],
  ['a bow tie', 'POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))', ['self-intersection crossing']],
  ['a spike', 'POLYGON ((0 0, 4 0, 6 0, 4 0, 0 4, 0 0))', [expect.stringMatching(/^self-intersection.* duplicate$/)]],
  [
    'a vertex just past an edge of its own ring',
    'POLYGON ((0 0, 4 0, 4 4, 2 -1e-13, 0 4, 0 0))',
    ['self-intersection self-intersection near-miss sliver crossing crossing'],
  ],
])('%s', (_, text, expected) => {
  expect(outline(checked(text))).toEqual(expected);
});

test('no finding is beneath a quieter one, and the counts do not depend on how many are listed', () => {
  const loudness = (kind) => ['info', 'warning', 'error'].indexOf(SEVERITY_OF[kind]);
  const tally = (list) => list.reduce((counts, { kind }) => ({ ...counts, [kind]: (counts[kind] ?? 0) + 1 }), {});
  let folded = 0;
  for (const generator of [scenes, extremeScenes]) {
    forAll(
      [generator(4, [['segment']]), generator(4, [['segment']])],
      (...both) => {
        const cornersOf = ({ rows }) => rows.flatMap(([, a, b, c, d]) => [[a, b], [c, d]]); // prettier-ignore
        const text = both.map((scene) => polygonOf(cornersOf(scene))).join('\n');
        const { findings, counts, causes } = checked(text, { maxListed: Infinity });
        findings.forEach(({ kind, cause, consequences = 0, ulps = 0, message }, index) => {
          expect([Number.isFinite(ulps), /Infinity ulp|NaN|undefined/.test(message)]).toEqual([true, false]);
          expect(findings.filter((other) => other.cause === index).length).toBe(consequences);
          if (cause === undefined) return;
          folded++;
          expect(findings[cause].cause).toBeUndefined();
          expect(loudness(findings[cause].kind)).toBeGreaterThanOrEqual(loudness(kind));
        });
        expect([counts, causes]).toEqual([tally(findings), tally(findings.filter(({ cause }) => cause === undefined))]);
        const short = checked(text, { maxListed: 1 });
        expect([short.counts, short.causes]).toEqual([counts, causes]);
        expect(short.findings.map(({ kind }) => kind)).toEqual(Object.keys(counts));
        expect(short.findings.filter(({ cause }) => cause === undefined).map(({ kind }) => kind)).toEqual(
          Object.keys(causes),
        );
      },
      30,
    );
  }
  expect(folded).toBeGreaterThan(100);
});

test.each([
  ['LINESTRING (-1 1e-15, 4 1e-15)\nPOINT (0 0)', 1e-15 / 2 ** -50],
  ['LINESTRING (-1 1e-15, 4 1e-15)\nPOINT (1e-310 0)', 1e-15 / 2 ** -50],
  [`POINT (0 0)\nPOINT (${2 ** -60} 0)\nPOINT (5 9)`, 2 ** 52],
])('next to the origin, ulps are those of the other numbers: %s', (text, ulps) => {
  expect(checked(text).findings[0]).toMatchObject({ kind: 'near-miss', ulps });
});

test('the command line indents consequences, and its JSON links them across scenes', () => {
  const lines = planar(GAP, 'check', '-').stdout.trimEnd().split('\n');
  expect(lines).toEqual([
    expect.stringMatching(/^\S.*:2: warning: near-miss at \(2.000000000001, 1\)/),
    ...['gap', 'sliver', 'nearly-collinear'].map((kind) => expect.stringMatching(`^    ${kind}, line \\d: `)),
    '2 shapes: 1 near-miss, with 3 related findings.',
  ]);
  const [a, b] = GAP.split('\n');
  const { findings, counts, causes } = planar(
    `<run>${`<case><a>${a}</a><b>${b}</b></case>`.repeat(2)}</run>`,
    'check',
    '-',
    '--json',
  ).json;
  expect(findings.map(({ cause }) => cause)).toEqual([undefined, 0, 0, 0, undefined, 4, 4, 4]);
  expect([counts.gap, causes]).toEqual([2, { 'near-miss': 2 }]);
});
