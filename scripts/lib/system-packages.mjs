// Programs that npm cannot supply. As root on Debian they are installed; anyone else is told their names.
import { findProgram } from './paths.mjs';
import { run, ScriptError } from './run.mjs';

export function installSystemPackages(packages, purpose, alternative = '') {
  const names = packages.join(' ');
  const missing = `Missing system package, needed ${purpose}: ${names}\nOn Debian: sudo apt-get install ${names}`;
  const advice = `${missing}\n${alternative}`.trimEnd();
  const aptGet = findProgram('apt-get');
  if (!aptGet || process.getuid?.() !== 0) throw new ScriptError(advice);
  console.log(`Installing ${packages.join(', ')}, needed ${purpose}.`);
  const options = { quiet: true, env: { DEBIAN_FRONTEND: 'noninteractive' } };
  try {
    run(aptGet, ['update'], options);
    run(aptGet, ['install', '--yes', '--no-install-recommends', ...packages], options);
  } catch (error) {
    throw new ScriptError(`${error.message}\n${advice}`);
  }
}

/** For programs whose Debian package has the same name. */
export function ensurePrograms(names, purpose) {
  const missing = names.filter((name) => !findProgram(name));
  if (missing.length) installSystemPackages(missing, purpose);
}
