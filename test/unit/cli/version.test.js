import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { planar } from './run';

test("--version prints the package's version", () => {
  expect(planar('', '--version')).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: '' });
});
