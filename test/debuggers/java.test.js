import { describe, expect, test } from 'vitest';
import { at, path, paused, ring, run, single, WINDOW } from './support/expected';

const TEN = { segments: path(run(10)) };
const PLAIN = {
  records: TEN,
  awt: TEN,
  nested: TEN,
  rows: TEN,
  'rows[1]': { points: [at(1)] },
  floats: { segments: path(single(run(10))) },
  ring: { segments: ring(run(10)) },
};

// The adapter formats numbers in its own locale.
describe("Java's adapter, in a German locale", () => {
  const { read, shows } = paused('kinds/Kinds.java', { options: ['-Duser.language=de', '-Duser.country=DE'] });
  const withoutClass = { refuses: ({ expression }) => expression?.includes('defineClass') };

  test.each(
    Object.entries({
      ...PLAIN,
      'nested.subList(0, 3)': { segments: path(run(3)) },
      holed: { segments: [...ring(run(3)), ...ring(run(3, 3))], parts: ['shell', 'hole'] },
      mixed: { ...TEN, points: [at(1)] },
      named: { points: run(10) },
      window: { segments: WINDOW },
      pen: { segments: path(run(2)) },
    }),
  )('%s in one request', (expression, wanted) => shows(expression, { ...wanted, route: 'expression' }));

  test.each(Object.entries(PLAIN))('%s where no class may be loaded', (expression, wanted) =>
    shows(expression, { ...wanted, route: 'variables' }, withoutClass),
  );

  test('lists that the adapter would never answer for are not asked for', () =>
    shows('nested.subList(0, 3)', { warns: /cannot open lists within/ }, withoutClass));

  test('without evaluation, six decimals are warned of', async () => {
    const { all, warnings } = await read('rows[1]', { refuses: ({ expression }) => expression });
    expect([all('points'), warnings]).toEqual([[[0.333333, 0.142857]], [expect.stringMatching(/six decimals/)]]);
  });

  test('a name that is not there is out of scope', () => expect(read('gone')).rejects.toThrow(/Not in scope/));
});
