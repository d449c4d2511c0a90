// The package's types: one file for each entry point, made from the few sources that declare its API.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';

const TEST_RUNNERS = `
declare global {
  namespace jest {
    interface Matchers<R> extends GeometryMatchers<R> {}
  }
}
declare module 'expect' {
  interface Matchers<R> extends GeometryMatchers<R> {}
}
declare module 'vitest' {
  interface Assertion<T> extends GeometryMatchers<T> {}
}
`;

export async function writeDeclarations(outdir) {
  const { default: ts } = await import('typescript');
  const declare = (file) => ts.transpileDeclaration(readFileSync(join(root, 'src', file), 'utf8'), {}).outputText;
  const library = ['model/errors.ts', 'library/api/types.ts', 'library/api/functions.ts']
    .map((file) => declare(file).replace(/^import .*\n/gm, ''))
    .join('');
  const matchers = declare('library/matchers.ts') + TEST_RUNNERS;
  for (const mark of ['', 'm']) {
    writeFileSync(join(outdir, `library.d.${mark}ts`), library);
    writeFileSync(join(outdir, `matchers.d.${mark}ts`), matchers.replace('./api/types', `./library.${mark}js`));
  }
}
