// ESLint rules for imports. Both judge the file that an import resolves to, and count imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import typescript from 'typescript';

/**
 * Keeps each folder to what it may import. The option maps a folder to `{folders, packages, node, vscode}`:
 * the other folders or files it may import, the only packages it may import (any, if absent), and whether it
 * may import Node's modules and the editor's API.
 */
const layers = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [table] = context.options;
    const file = projectPath(context, context.filename);
    const folder = Object.keys(table).find((candidate) => isWithin(file, candidate));
    if (!folder) {
      const message = `${file} is in no layer. Add its folder to eslint.config.mjs.`;
      return { Program: (node) => context.report({ node, message }) };
    }
    const { folders = [], packages, node: mayUseNode, vscode: mayUseVscode } = table[folder];

    function objection(specifier) {
      if (isPath(specifier)) {
        const target = projectPath(context, resolve(dirname(context.filename), specifier)).replace(/\.[jt]s$/, '');
        if ([folder, ...folders].some((allowed) => isWithin(target, allowed))) return undefined;
        return `${folder} may not import ${target}, only ${folders.join(', ') || 'its own files'}.`;
      }
      if (isBuiltin(specifier)) return mayUseNode ? undefined : `${folder} may not import Node's modules.`;
      if (specifier === 'vscode') return mayUseVscode ? undefined : `${folder} may not import vscode.`;
      if (!packages || packages.some((name) => isWithin(specifier, name))) return undefined;
      return `${folder} may not import the package ${specifier}.`;
    }
    return reportImports(context, objection);
  },
};

const noCycle = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    return reportImports(context, (specifier) => {
      const target = resolveFile(context.filename, specifier);
      const chain = target && shortestChain(target, context.filename);
      return chain && `Import cycle: ${[context.filename, ...chain].map((f) => projectPath(context, f)).join(' → ')}`;
    });
  },
};

export default { rules: { layers, 'no-cycle': noCycle } };

/** Visits every form of import, and reports the message that `objection` returns for its specifier, if any. */
function reportImports(context, objection) {
  const check = (node) => {
    const message = typeof node?.value === 'string' && objection(node.value);
    if (message) context.report({ node, message });
  };
  return {
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': (node) => check(node.source),
    TSImportType: (node) => check(node.source),
  };
}

const isPath = (specifier) => /^[./]/.test(specifier);
const isWithin = (path, folder) => path === folder || path.startsWith(`${folder}/`);
const projectPath = (context, path) => relative(context.cwd, path).replaceAll(sep, '/');

function resolveFile(importer, specifier) {
  if (!isPath(specifier)) return undefined;
  const base = resolve(dirname(importer), specifier).replace(/\.[jt]s$/, '');
  return [`${base}.ts`, join(base, 'index.ts')].find((path) => lookUp(path).exists);
}

/** The files from `start` to `goal`, each importing the next, or undefined. The search is breadth first. */
function shortestChain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

function importsOf(file) {
  const entry = lookUp(file);
  entry.imports ??= typescript
    .preProcessFile(entry.exists ? readFileSync(file, 'utf8') : '')
    .importedFiles.flatMap(({ fileName }) => resolveFile(file, fileName) ?? []);
  return entry.imports;
}

const files = new Map();

/** What is known of a file. That is forgotten after a second, since an editor's linter lives on. */
function lookUp(path) {
  if (!files.size) setTimeout(() => files.clear(), 1000).unref();
  if (!files.has(path)) files.set(path, { exists: existsSync(path) });
  return files.get(path);
}
