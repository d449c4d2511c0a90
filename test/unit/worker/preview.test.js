import { expect, test } from 'vitest';
import { outline, preview } from '../../../src/library/input/preview';
import { jobOf, run } from './jobs';

test('a link stands at its function, or at the first shape of a file', () => {
  const text = '// notes\nconst a = [[0, 0], [4, 0], [0, 3]];\nfunction f() { const b = [[0, 0], [1, 0], [0, 1]]; }';
  const starts = outline(jobOf(text, { fileName: 'a.ts' }).input).map(
    ({ start }) => text.slice(0, start).split('\n').length,
  );
  expect(starts).toEqual([2, 3]);
});

test('a sketch fills its frame with y up, and is left out rather than cut short', () => {
  const svgOf = (text) => preview({ input: jobOf(text).input, scene: 0, shape: 0, colour: 'red' }).svg;
  expect(svgOf('5 5 6 6')).toContain('d="M48 132L172 8"');
  const many = Array.from({ length: 9000 }, (_, i) => `${Math.sin(i)} ${Math.cos(7 * i)} ${Math.sin(i * i)} 0`);
  expect(svgOf(many.join('\n'))).toBeUndefined();
});

test('an added file keeps its own lines, and one that is gone is named', () => {
  const added = [jobOf('\n\n0 2 2 0', { fileName: 'b.txt' }).input, { unavailable: 'c.txt was deleted.' }];
  const { picture, at } = run('0 0 2 2', { added });
  expect(at(1, 1).curves.named).toMatchObject([{ line: 1 }, { name: 'b.txt: segments', line: 3 }]);
  expect(picture.warnings).toEqual([{ message: 'c.txt was deleted.' }]);
});
