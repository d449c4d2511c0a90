import { expect, test } from 'vitest';
import { JobRunner } from '../../../src/worker/job-runner';
import { times } from '../support/scenes';
import { jobOf, run } from './jobs';

class Cancelled extends Error {}

const row = (i, size) => times(size, (k) => Math.abs(Math.sin(i * i + k * i + k) * 1e4) % 1).join(' ');

/** Throws at its call of that number, counted from 0. */
function failingAt(call) {
  return () => {
    if (call-- === 0) throw new Cancelled();
  };
}

test('a job can be cancelled in every phase, and the next is as if it had never run', () => {
  const text = `# ${'padding '.repeat(140_000)}\n${times(260, (i) => row(i, 4)).join('\n')}`;
  const expected = run(text);
  const phases = new Set();
  for (let call = 0; ; call++) {
    const [runner, sent] = [new JobRunner(), new Set()];
    try {
      runner.run(jobOf(text), ({ type }) => sent.add(type), failingAt(call));
      break;
    } catch (error) {
      expect(error).toBeInstanceOf(Cancelled);
    }
    phases.add(sent.has('arrangement') ? 'checking' : sent.has('picture') ? 'arranging' : 'reading');
    if (sent.has('picture'))
      expect(runner.queries.answer({ kind: 'locate', x: 0.5, y: 0.5 }).area).toBe(expected.at(0.5, 0.5).area);
    expect(run(text, {}, runner).arrangement.counts).toEqual(expected.arrangement.counts);
  }
  expect([...phases]).toEqual(['reading', 'arranging', 'checking']);
});

const LINES = times(9000, (i) => `line ${row(i, 4)}`).join('\n');
const SEGMENTS = times(9000, (i) => row(i, 4)).join('\n');
const POINTS = times(12, (i) => row(i, 2)).join('\n');
const AT = { kind: 'locate', x: 0.5, y: 0.5 };

test.each([
  ...['incremental', 'sampling', 'cutting', 'partition-tree', 'spanning-tree'].map((engine) => [engine, LINES, AT]),
  ['partition-tree', SEGMENTS, AT],
  ['cutting', `${SEGMENTS}\n${POINTS}`, { kind: 'points' }],
  ['auto', LINES, { kind: 'zone', query: { kind: 'line', from: [0, 0], to: [1, 0.9] } }],
  ['auto', SEGMENTS, { kind: 'envelope', which: 'lower' }],
])('query %# to %s can be cancelled, and is then answered as usual', (engine, text, query) => {
  const ask = () => run(text, { engine, maxVertices: 0 }).queries.answer;
  const summary = ({ kind, area, faces, pieces }) => [kind, area, faces?.areas, pieces?.curves];
  const answer = ask();
  expect(() => answer(query, failingAt(0))).toThrow(Cancelled);
  expect(summary(answer(query))).toEqual(summary(ask()(query)));
});

test('a scene of one curve too many is refused with advice', () => {
  expect(() => run('0 1\n'.repeat(4_000_001))).toThrow(/4,000,001 curves.*Select part/);
});
