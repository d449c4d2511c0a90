// A clean VS Code profile: its own settings and extensions, apart from the user's.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './run.mjs';

const quietSettings = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.enableExperiments': false,
  'chat.commandCenter.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
};

/** `extensions` are unpacked folders; VS Code adopts the copies when it first scans the profile. */
export function createProfile(folder, { settings, extensions = [] }) {
  const userData = join(folder, 'data');
  const extensionsFolder = join(folder, 'extensions');
  mkdirSync(join(userData, 'User'), { recursive: true });
  mkdirSync(extensionsFolder, { recursive: true });
  writeFileSync(join(userData, 'User', 'settings.json'), JSON.stringify({ ...quietSettings, ...settings }, null, 2));
  for (const source of extensions) {
    const { publisher, name, version } = readJson(source, 'package.json');
    cpSync(source, join(extensionsFolder, `${publisher}.${name}-${version}`), { recursive: true });
  }
  return { folder, args: [`--user-data-dir=${userData}`, `--extensions-dir=${extensionsFolder}`] };
}

/** Overrides for variables that would hand our editor over to the one whose terminal we run in. */
export const separateEditorEnv = {
  ELECTRON_RUN_AS_NODE: undefined,
  VSCODE_IPC_HOOK_CLI: undefined,
  CODE_SERVER_PARENT_PID: undefined,
  NODE_TEST_CONTEXT: undefined,
};
