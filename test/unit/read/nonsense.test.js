import fc from 'fast-check';
import { test } from 'vitest';
import { READINGS } from '../../../src/model/scene';
import { forAll } from '../support/scenes';
import { FILE_NAMES, programs } from './nonsense';
import { damaged, edits, expectReadOrRefused } from './support';

const rarely = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

test.each(FILE_NAMES)('nonsense in %s, whole or damaged, is read or refused', { timeout: 600_000 }, (fileName) => {
  forAll(
    [programs(fileName), edits, rarely(fc.constantFrom(...READINGS)), rarely(fc.nat(40))],
    (text, changes, as, start) => {
      expectReadOrRefused(text, { fileName });
      const selection = start === undefined ? undefined : { start, end: text.length };
      expectReadOrRefused(damaged(text, changes), { fileName, as, selection });
    },
    200,
  );
});
