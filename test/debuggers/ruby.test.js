import { describe, expect, test } from 'vitest';
import { path, paused, ring, run } from './support/expected';

describe('rdbg', () => {
  const { read, shows } = paused('kinds/kinds.rb');

  test.each(
    Object.entries({
      structs: { segments: path(run(1200)) },
      pairs: { segments: path(run(10)) },
      hashes: { segments: path(run(10)) },
      by_id: { points: run(10) },
      turns: { segments: path(run(10)) },
      third: { points: [[1 / 3, 2]], warns: /No double holds/ },
      ring: { segments: ring(run(5)) },
      text: { segments: [[1, 2, 3, 4.5]] },
      seen: { warns: /keys of a map or a set only as text/ },
      'seen.to_a': { segments: path(run(10)) },
    }),
  )('%s', (expression, wanted) => shows(expression, wanted));

  test('a name that is not there is out of scope', () => expect(read('gone')).rejects.toThrow(/Not in scope.*gone/));
});
