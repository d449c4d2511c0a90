// The licences of the packages that are bundled, which must travel with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './paths.mjs';
import { readJson } from './run.mjs';

/** `inputs` are the paths of the bundled files, as esbuild lists them. */
export function noticesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license, author } = readJson(root, folder, 'package.json');
    const files = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    const texts = files.map((file) => readFileSync(join(root, folder, file), 'utf8').trim());
    const by = author ? `, by ${author.name ?? author}` : '';
    return [`${name} ${version} (${license})${by}`, ...texts].join('\n\n');
  });
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

export function writeNotices(inputs, outdir) {
  writeFileSync(resolve(root, outdir, 'NOTICES.txt'), noticesOf(inputs));
}
