import { execFileSync } from 'node:child_process';

/** The tests of the command line and of the library's entry point run the real bundles. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
