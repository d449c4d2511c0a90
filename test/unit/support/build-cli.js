import { execFileSync } from 'node:child_process';

/** The tests of the command line run the real bundle. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs', 'cli'], { stdio: 'inherit' });
}
