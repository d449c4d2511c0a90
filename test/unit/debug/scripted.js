// A debug adapter over plain data, with the habits of adapters that cannot be installed for the tests.
import { capture } from '../../../src/debug/capture';
import { shapesOf } from '../../../src/debug/shapes';
import { curvesOf } from '../../../src/model/curves';

const element = (_, index) => `[${index}]`;
const HABITS = {
  cppdbg: {
    source: 'a.cpp',
    summary: () => '{...}',
    children: (items) => items.slice(0, 1000),
  },
  'cppdbg with Natvis': {
    source: 'a.cpp',
    summary: (list) => `{ size=${list.length} }`,
    listType: () => 'std::vector<Pt>',
    children: function page(items) {
      return items.length > 50 ? [...items.slice(0, 50), ['[More...]', { group: page(items.slice(50)) }]] : items;
    },
  },
  CodeLLDB: {
    source: 'a.rs',
    summary: (list) => `size=${list.length}`,
    children: (items) => [
      ...items.slice(0, 700),
      ...(items.length > 700 ? [['[timed out]', null]] : []),
      ['[raw]', { x: 9, y: 9 }],
    ],
  },
  Java: { source: 'A.java', index: (_, i) => String(i), paged: true, number: (n) => n.toFixed(6), concatenates: true },
  'Java without evaluation': { source: 'A.java', paged: true, number: (n) => n.toFixed(6), evaluates: false },
  'cppdbg with an array': {
    source: 'a.cpp',
    summary: (list) => `[${list.length}]`,
    listType: (list) => `Pt [${list.length}]`,
    children: (items) => items.slice(0, 1000),
    missing: '-var-create: unable to create variable object',
  },
  'CodeLLDB with pointers': { source: 'a.cpp', nothing: { value: '<null>', type: 'Item *', variablesReference: 1 } },
  Delve: { source: 'a.go', number: (n) => `${n} = 0x${n.toString(16)}`, type: 'uint32' },
  vsdbg: {
    source: 'A.cs',
    summary: (list) => `{Pt[${list.length}]}`,
    children: function page(items) {
      return items.length > 25 ? [...items.slice(0, 25), ['[More]', { group: page(items.slice(25)) }]] : items;
    },
    name: (key, item) => (typeof item === 'number' ? `${key} [double]` : key),
  },
  netcoredbg: { source: 'A.cs', number: (n) => String(Number(n.toPrecision(16))) },
  'netcoredbg without arithmetic': {
    source: 'A.cs',
    number: (n) => String(Number(n.toPrecision(16))),
    subtracts: false,
  },
  '.NET': {
    source: 'A.cs',
    summary: (list) => `Count = ${list.length}`,
    children: (items) => [...items, ['Raw View', { _size: 1 }]],
    fields: (fields) => [
      ['Non-Public members', { group: fields }],
      ['Static members', { x: 0, y: 0 }],
    ],
  },
};

export function scripted(name, locals, { capabilities = {}, onRequest, respond } = {}) {
  const habit = { index: element, number: String, children: (all) => all, fields: (all) => all, ...HABITS[name] };
  const handles = [undefined, { group: Object.entries(locals), path: '' }];
  const byPath = new Map(Object.entries(locals));
  const show = (name, value, path) => {
    if (!value?.group) byPath.set(path, value);
    const base = { name: habit.name?.(name, value) ?? name, evaluateName: path, variablesReference: 0 };
    if (typeof value === 'number') return { ...base, value: habit.number(value), type: habit.type ?? 'double' };
    if (value === null && habit.nothing) return { ...base, ...habit.nothing };
    if (value === null || typeof value === 'string') return { ...base, value: JSON.stringify(value), type: 'string' };
    const variablesReference = handles.push(value.group ? { ...value, path } : { value, path }) - 1;
    if (!Array.isArray(value)) return { ...base, variablesReference, value: '{...}', type: 'Item' };
    const indexedVariables = habit.paged ? value.length : undefined;
    return {
      ...base,
      variablesReference,
      indexedVariables,
      value: habit.summary?.(value) ?? 'list',
      type: habit.listType?.(value),
    };
  };
  const commands = {
    scopes: () => ({ scopes: [{ name: 'Locals', variablesReference: 1 }] }),
    evaluate({ expression }) {
      if (habit.concatenates && expression.startsWith('"" + ')) {
        const numbers = [...expression.matchAll(/\((.*?)\)/g)].map(([, path]) => byPath.get(path));
        return { result: `"${numbers.join(' ')}"`, variablesReference: 0 };
      }
      const [, path, digits] = /^\((.*)\) - \((.*)\)$/.exec(expression) ?? [];
      if (path && habit.subtracts !== false) return { result: habit.number(byPath.get(path) - Number(digits)) };
      if (expression === '0.1 + 0.2') return { result: habit.number(0.1 + 0.2) };
      if (habit.missing && !byPath.has(expression)) return { result: habit.missing, variablesReference: 0 };
      if (habit.evaluates === false || !byPath.has(expression)) throw new Error(`error: cannot evaluate ${expression}`);
      const variable = show(expression, byPath.get(expression), expression);
      return { ...variable, result: variable.value };
    },
    variables({ variablesReference, start = 0, count = Infinity }) {
      const { value, group, path } = handles[variablesReference];
      const items = Array.isArray(value) && value.map((item, i) => [habit.index(item, i), item]);
      const all = group ?? (items ? habit.children(items) : habit.fields(Object.entries(value)));
      const listed = habit.paged ? all.slice(start, start + count) : all;
      return {
        variables: listed.map(([key, item]) => show(key, item, item?.group ? path : path ? `${path}.${key}` : key)),
      };
    },
  };
  const log = [];
  const request = async (command, args) => {
    log.push(command);
    await onRequest?.(command);
    return respond?.(command, args) ?? commands[command](args);
  };
  const adapter = { type: 'unknown', capabilities, request };
  return {
    log,
    async read(expression, options) {
      const found = await capture(adapter, { id: 1, source: habit.source }, expression, options);
      const { shapes, warnings } = shapesOf(expression, found, { chosen: true });
      return { route: found.route, warnings, coords: [...curvesOf(shapes).coords] };
    },
  };
}
