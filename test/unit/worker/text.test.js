import { describe, expect, test } from 'vitest';
import { freshChoices, fromMemento, toMemento } from '../../../src/extension/panel/choices';
import { followEdit } from '../../../src/extension/sources/follow-edit';
import { JobRunner } from '../../../src/worker/job-runner';
import { run } from './jobs';

describe('links between curves and text', () => {
  const text = 'POLYGON ((0 0, 9 0, 9 7, 0 0))\n\nnothing\nPOINT (5 5)';
  const { spansOf, curvesUnder } = run(text);
  const line = (offset) => ({ start: text.lastIndexOf('\n', offset) + 1, end: `${text}\n`.indexOf('\n', offset) });
  const under = (selections) => [...curvesUnder({ selections, line: line(selections[0].start) })];
  const caretAt = (word, shift = 1) => under([{ start: text.indexOf(word) + shift, end: text.indexOf(word) + shift }]);

  test('the text of a curve leads back to that curve alone', () => {
    const spans = [0, 1, 2, 3].map((curve) => spansOf({ kind: 'curve', curve }));
    expect(text.slice(spans[1][0].start, spans[1][0].end)).toBe('9 0, 9 7');
    expect(spans.map(under)).toEqual([[0], [1], [2], [3]]);
  });

  test('a caret points at the edges of a vertex, else at the curves of its line', () => {
    expect(caretAt('9 7')).toEqual([1, 2]);
    expect(caretAt('POLYGON')).toEqual([0, 1, 2]);
    expect(caretAt('nothing')).toEqual([]);
  });

  test('the closing edge of a ring selects its two ends, not all between them', () => {
    const code = 'const polygon = [[0, 0], [4, 0], [0, 3]];';
    const spans = run(code, { fileName: 'a.ts' }).spansOf({ kind: 'curve', curve: 2 });
    expect(spans.map(({ start, end }) => code.slice(start, end))).toEqual(['[0, 3]', '[0, 0]']);
  });
});

describe('scenes', () => {
  const code = (...names) =>
    names.map((name) => `test('${name}', () => {\n  const path = [[0, 0], [1, 1], [2, 0]];\n});\n`).join('');
  const runner = new JobRunner();
  const show = (text, scene) => {
    const { picture, choice } = run(text, { fileName: 'a.ts', scene }, runner);
    return { name: picture.scenes[picture.scene].name, viewKey: picture.viewKey, choice };
  };
  const second = () => show(code('a', 'b', 'c'), { offset: code('a').length + 30 });

  test('the scene and its view outlast a new scene above it, and a new name', () => {
    const { name, viewKey, choice } = second();
    expect(name).toBe('b');
    expect(show(code('new', 'a', 'b', 'c'), choice)).toMatchObject({ name: 'b', viewKey });
    expect(show(code('a', 'better', 'c'), choice)).toMatchObject({ name: 'better', viewKey });
  });

  test('a scene that is gone for a moment comes back', () => {
    const { viewKey, choice } = second();
    const meanwhile = show(code('a', 'c'), choice);
    expect(meanwhile.viewKey).not.toBe(viewKey);
    expect(show(code('a', 'b', 'c'), meanwhile.choice)).toMatchObject({ name: 'b', viewKey });
  });
});

test.each([
  ['before', [0, 1, 'xyz'], 'def'],
  ['after', [7, 1, ''], 'def'],
  ['inside', [4, 1, 'xy'], 'dxyf'],
  ['at the start', [3, 0, '-'], '-def'],
  ['at the end', [6, 0, '5'], 'def5'],
  ['across the start', [1, 3, ''], 'ef'],
  ['around', [2, 5, ''], ''],
])('a selection follows an edit %s', (_where, [rangeOffset, rangeLength, text], expected) => {
  const edited = 'abcdefghi'.slice(0, rangeOffset) + text + 'abcdefghi'.slice(rangeOffset + rangeLength);
  const { start, end } = followEdit({ start: 3, end: 6 }, { rangeOffset, rangeLength, text });
  expect(edited.slice(start, end)).toBe(expected);
});

test('stored choices come back, and unusable ones give way to defaults', () => {
  const choices = {
    viewId: 'v',
    scene: { name: 'b', index: 1, of: 3, key: 'k' },
    hidden: ['h'],
    readings: { r: 'path' },
  };
  const stored = JSON.parse(JSON.stringify(toMemento(['source', 'added'], choices)));
  const fresh = { ...freshChoices(), viewId: expect.any(String) };
  expect(fromMemento(stored)).toEqual({ sources: ['source', 'added'], choices });
  expect(fromMemento({ ...stored, scene: { index: -1 }, hidden: [7], readings: { r: 'blob' } }).choices).toEqual(fresh);
  for (const junk of [undefined, null, 'text', [], { ...stored, version: 99 }]) {
    expect(fromMemento(junk)).toEqual({ sources: [], choices: fresh });
  }
});

test('the line of a minified file highlights nothing', () => {
  const underCaret = (padding) => {
    const text = `${' '.repeat(padding)}LINESTRING (0 0, 4 4)`;
    return [...run(text).curvesUnder({ selections: [{ start: 0, end: 0 }], line: { start: 0, end: text.length } })];
  };
  expect([underCaret(10), underCaret(200_000)]).toEqual([[0], []]);
});
