// Chooses the VS Code that editor tests run in, and installs what it needs.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensureCodeServer } from './install-code-server.mjs';
import { cacheFolder, findProgram, isProgram } from './paths.mjs';
import { manifest, ScriptError } from './run.mjs';
import { installSystemPackages } from './system-packages.mjs';

/** Returns `{name, executable}`: 'desktop' with VS Code's executable, or 'code-server' with Chromium's. */
export async function ensureTestHost(wanted = process.env.PLANAR_LENS_HOST) {
  if (wanted === 'code-server') return codeServer();
  if (wanted && wanted !== 'desktop') throw new ScriptError(`No host "${wanted}". Choose desktop or code-server.`);
  if (wanted || process.env.PLANAR_LENS_VSCODE) return desktop();
  if (!hasDisplay()) return codeServer();
  try {
    return await desktop();
  } catch (error) {
    console.warn(`${error.message}\nUsing code-server instead.`);
    return codeServer();
  }
}

/** The variables that make a child process choose the same host. */
export function hostEnv({ name, executable }) {
  return { PLANAR_LENS_HOST: name, [name === 'desktop' ? 'PLANAR_LENS_VSCODE' : 'PLANAR_LENS_CHROMIUM']: executable };
}

function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

async function desktop() {
  if (!hasDisplay()) throw new ScriptError('Desktop VS Code needs a display. Run under xvfb-run (package xvfb).');
  return { name: 'desktop', executable: givenProgram('PLANAR_LENS_VSCODE') ?? (await downloadDesktop()) };
}

async function downloadDesktop() {
  const { downloadAndUnzipVSCode } = await import('@vscode/test-electron');
  // The oldest release that the manifest promises to support.
  const version = manifest().engines.vscode.replace('^', '');
  try {
    return await downloadAndUnzipVSCode({ version, cachePath: join(cacheFolder, 'desktop') });
  } catch (error) {
    throw new ScriptError(
      `Could not download VS Code ${version} (${error.message}). PLANAR_LENS_VSCODE can name an installed one.`,
    );
  }
}

function codeServer() {
  const executable = givenProgram('PLANAR_LENS_CHROMIUM') ?? findChromium() ?? installChromium();
  ensureCodeServer();
  return { name: 'code-server', executable };
}

function findChromium() {
  const onMac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return findProgram('chromium', 'chromium-browser', 'google-chrome') ?? (existsSync(onMac) ? onMac : undefined);
}

function installChromium() {
  const alternative = 'Or set PLANAR_LENS_CHROMIUM to the executable of Chromium or Chrome.';
  installSystemPackages(['chromium'], 'for the editor tests', alternative);
  return findChromium();
}

function givenProgram(variable) {
  const path = process.env[variable];
  if (path && !isProgram(path)) throw new ScriptError(`${variable} names ${path}, which is not an executable file.`);
  return path || undefined;
}
