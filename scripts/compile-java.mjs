// Compiles the class that reads Java's variables. The result is committed, so that the build needs no Java.
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './lib/paths.mjs';
import { main, run } from './lib/run.mjs';

await main(() => {
  const stem = join(root, 'src', 'debug', 'fast', 'Serialiser');
  const folder = mkdtempSync(join(tmpdir(), 'planar-java-'));
  run('javac', ['--release', '8', '-g:none', '-d', folder, `${stem}.java`]);
  const bytes = readFileSync(join(folder, 'Serialiser.class'));
  rmSync(folder, { recursive: true });
  const source = createHash('sha256')
    .update(readFileSync(`${stem}.java`))
    .digest('hex');
  const compiled = { source, length: bytes.length, bytes: bytes.toString('base64') };
  writeFileSync(`${stem}.json`, `${JSON.stringify(compiled, null, 2)}\n`);
});
