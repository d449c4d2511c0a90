// Runs code-server on loopback. It offers a shell, so it always has a password.
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startInBackground } from './background.mjs';
import { ensureCodeServer } from './install-code-server.mjs';
import { separateEditorEnv } from './profile.mjs';
import { runNode } from './run.mjs';

/** Serves `workspace` with `profile`, after installing `vsix` if given. Port 0 takes a free one. */
export async function startCodeServer({ profile, workspace, vsix, trusted = true, port = 0 }) {
  const password = randomBytes(12).toString('hex');
  const config = join(profile.folder, 'code-server.yaml');
  writeFileSync(config, `bind-addr: 127.0.0.1:${port}\nauth: password\npassword: "${password}"\n`, { mode: 0o600 });
  const args = [ensureCodeServer(), `--config=${config}`, ...profile.args];
  const env = {
    ...separateEditorEnv,
    // These would override the config file.
    PORT: undefined,
    CODE_SERVER_HOST: undefined,
    PASSWORD: undefined,
    HASHED_PASSWORD: undefined,
    // No marketplace, and no logs or sockets left outside the profile.
    EXTENSIONS_GALLERY: '{}',
    XDG_DATA_HOME: profile.folder,
    XDG_RUNTIME_DIR: profile.folder,
  };
  if (vsix) runNode([...args, '--install-extension', vsix], { env, quiet: true });

  const flags = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  if (trusted) flags.push('--disable-workspace-trust');
  const server = await startInBackground(process.execPath, [...args, ...flags, workspace], {
    env,
    ready: /HTTP server listening on (http:\/\/127\.0\.0\.1:\d+\/)/,
  });
  return { ...server, url: server.match[1], password };
}
