// Programs that npm cannot supply. As root on Debian they are installed; anyone else is told their names.
import { findProgram } from './paths.mjs';
import { run, ScriptError } from './run.mjs';

export function installSystemPackages(packages, purpose, alternative = '') {
  const aptGet = findProgram('apt-get');
  if (!aptGet || process.getuid?.() !== 0) {
    const names = packages.join(' ');
    throw new ScriptError(
      `Missing system package, needed ${purpose}: ${names}\n` +
        `On Debian: sudo apt-get install ${names}\n${alternative}`.trimEnd(),
    );
  }
  console.log(`Installing ${packages.join(', ')}, needed ${purpose}.`);
  const options = { quiet: true, env: { DEBIAN_FRONTEND: 'noninteractive' } };
  run(aptGet, ['update'], options);
  run(aptGet, ['install', '--yes', '--no-install-recommends', ...packages], options);
}

/** For programs whose Debian package has the same name. */
export function ensurePrograms(names, purpose) {
  const missing = names.filter((name) => !findProgram(name));
  if (missing.length) installSystemPackages(missing, purpose);
}
