import { expect, test } from 'vitest';
import { read } from '../support';

/** Tests that each `[text, curves]` gives just those curves and no warning, also when pasted with no file name. */
export function spellings(fileName, rows, { pasted = true } = {}) {
  test.each(rows)(`${fileName}: %s`, (text, curves) => {
    for (const name of pasted ? [fileName, undefined] : [fileName]) {
      const found = read(text, name);
      expect({ name, curves: found.curves, warnings: found.warnings }).toEqual({ name, curves, warnings: [] });
    }
  });
}

export const BOX = ['0 0 4 0', '4 0 4 3', '4 3 0 3', '0 3 0 0'];
export const HOLE = ['1 1 2 1', '2 1 1 2', '1 2 1 1'];
export const POINTS = ['0 0', '4 0', '0 3'];
export const SEGMENT = ['0 0 4 0'];
