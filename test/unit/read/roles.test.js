import { expect, test } from 'vitest';
import { roleOf } from '../../../src/model/roles';

test.each([
  ['expected', ['expected', 'kExpectedHull', 'expected_result', 'tt.want', 'GOLDEN']],
  ['actual', ['actual', 'result', 'got', 'gotRing', 'clip_result', 'Received']],
  [undefined, ['ring', 'unexpected', 'unwanted', 'ingot', '']],
])('names that suggest the role %s', (role, names) => {
  for (const name of names) expect(roleOf(name), name).toBe(role);
});
