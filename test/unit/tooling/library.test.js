// The library's bundle loads in both ways, and its type check knows nothing of Node.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as source from '../../../src/library';

test.each([`require('./dist/library.js')`, `import('./dist/library.js')`, `import('./dist/library.mjs')`])(
  '%s gives every export by name',
  (load) => {
    const script = `Promise.resolve(${load}).then((library) => console.log(JSON.stringify(Object.keys(library))))`;
    const names = JSON.parse(execFileSync(process.execPath, ['-e', script]));
    expect(names).toEqual(expect.arrayContaining(['captureVariable', ...Object.keys(source)]));
  },
);

test("Buffer and process are unknown to the library, even beside a package that refers to Node's types", () => {
  const { options } = ts.getParsedCommandLineOfConfigFile(resolve('src/library/tsconfig.json'), {}, ts.sys);
  const [probe, text] = [resolve('src/library/probe.ts'), `import 'papaparse'; Buffer; process; TextDecoder;`];
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (resolve(path) === probe ? text : ts.sys.readFile(path));
  const program = ts.createProgram([probe], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(probe));
  expect(errors.map(({ start, length }) => text.slice(start, start + length))).toEqual(['Buffer', 'process']);
});
