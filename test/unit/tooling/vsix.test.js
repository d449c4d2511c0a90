// The .vsix that npm run package makes, unzipped.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { parseRepository, withPackagedLinks } from '../../../scripts/lib/packaged-links.mjs';

const REPOSITORY = 'https://example.com/owner/name';
const linksIn = (markdown) => [...markdown.matchAll(/\]\(([^)]+)\)/g)].map(([, address]) => address);
const isRelative = (address) => !/^(#|https?:|data:)/.test(address);
const sourceLinks = linksIn(readFileSync('README.md', 'utf8'));

function pack(args, repository) {
  const folder = mkdtempSync(join(tmpdir(), 'planar-lens-package-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['scripts/package.mjs', `--outdir=${folder}`, ...args],
    {
      encoding: 'utf8',
      env: { ...process.env, PLANAR_LENS_REPOSITORY: repository },
    },
  );
  const [vsix] = readdirSync(folder);
  const files = vsix ? unzipSync(readFileSync(join(folder, vsix))) : {};
  const names = Object.keys(files).map((name) => posix.relative('extension', name));
  return { status, stdout, stderr, names, text: (name) => strFromU8(files[posix.join('extension', name)]) };
}

test('with a repository, the manifest names it and every link of the README leads there', () => {
  const { status, stdout, stderr, text } = pack([`--repository=${REPOSITORY}.git`], 'https://example.com/not/this');
  expect(status, stderr).toBe(0);
  expect(stdout).not.toContain('not fit to publish');
  expect(JSON.parse(text('package.json')).repository).toEqual({ type: 'git', url: REPOSITORY });
  const inRepository = (path) => `${REPOSITORY}/${path.endsWith('.png') ? 'raw' : 'blob'}/HEAD/${path}`;
  const links = linksIn(text('readme.md'));
  expect(links).toEqual(sourceLinks.map((address) => (isRelative(address) ? inRepository(address) : address)));
  expect(links.filter((address) => /\/raw\/HEAD\/media\/screenshot.*\.png$/.test(address))).not.toEqual([]);
  expect(linksIn(text('changelog.md')).filter(isRelative)).toEqual([]);
});

test('without a repository, the package is whole and has no dead link, and is called unfit to publish', () => {
  const { status, stdout, stderr, names, text } = pack([]);
  expect(status, stderr).toBe(0);
  expect(stdout).toContain('not fit to publish');
  const { main, browser, repository } = JSON.parse(text('package.json'));
  expect(repository).toBeUndefined();
  const manual = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
  const bundles = [main, browser, 'dist/worker.js', 'dist/worker.web.js', 'dist/webview.js', 'dist/page.html'].map(
    posix.normalize,
  );
  for (const name of [...bundles, ...manual, 'changelog.md', 'LICENSE.txt', 'dist/NOTICES.txt'])
    expect(names).toContain(name);
  expect(names.filter((name) => /\.map$|^dist\/(cli|planar|library)/.test(name))).toEqual([]);
  expect(text('../extension.vsixmanifest')).toMatch(/ExtensionKind" Value="workspace,web"/);

  const embedded = (path) => (path.endsWith('.png') ? `data:image/png;base64,${readFileSync(path, 'base64')}` : []);
  expect(linksIn(text('readme.md'))).toEqual(
    sourceLinks.flatMap((address) => (isRelative(address) ? embedded(address) : address)),
  );
  expect(text('readme.md')).toContain('(`docs/using.md`)');
  expect(linksIn(text('changelog.md')).filter(isRelative)).toEqual([]);
  for (const page of manual)
    for (const address of linksIn(text(page)).filter(isRelative))
      expect(names, page).toContain(posix.join('docs', address.split('#')[0]));
});

test('the environment may name the repository, and a bad one makes no package', () => {
  const { status, stderr, names } = pack([], 'owner/name');
  expect([status, names]).toEqual([1, []]);
  expect(stderr).toContain('https://HOST/OWNER/NAME');
});

test.each(['http://example.com/a/b', 'https://example.com', 'https://me:secret@example.com/a/b'])(
  '%s is refused as a repository',
  (address) => expect(() => parseRepository(address)).toThrow('https://HOST/OWNER/NAME'),
);

test('GitLab gets its own form of address', () => {
  const repository = parseRepository('https://gitlab.example.com/group/name/');
  expect(linksIn(withPackagedLinks('README.md', repository))).toContain(`${repository}/-/blob/HEAD/docs/using.md`);
});
