/** The functions with which R, MATLAB and Julia make vectors and matrices. */

import { field, listOf, resolve, type Value } from '../../../model/value';
import type { Arguments, Builtin } from './dialect';
import { besideEachOther, filled, joined, stacked, transposed } from './matrices';

/** Labels name the rows or columns, and do not change them. */
const allOf = ({ items, labelled, copy }: Arguments) => (labelled ? [...items, ...copy(labelled)] : items);
const record = ({ labelled, span }: Arguments) => labelled && { ...labelled, ...span };
const numberOf = (value: Value | undefined) => (value?.kind === 'number' ? value.value : undefined);

const same: Builtin = ({ items }) =>
  items.length === 1 && resolve(items[0]).kind !== 'unknown' ? items[0] : undefined;
const rows: Builtin = (args) => stacked(allOf(args), args);
const turned: Builtin = (args) => (args.items.length === 1 ? transposed(args.items[0], args) : undefined);

const columns: Builtin = (args) => {
  const matrix = besideEachOther(allOf(args), args);
  // Two columns of data are no evidence of geometry, unless they are called x and y.
  return matrix && { ...matrix, incidental: args.labelled?.keys.join().toLowerCase() !== 'x,y' };
};

/** R gives the arguments without labels to the parameters that are left, in order. */
const matrix: Builtin = (args) => {
  const { labelled, text } = args;
  const rest = args.items.slice(0, 4);
  const [data, nrow, ncol, byrow] = ['data', 'nrow', 'ncol', 'byrow'].map((name) => {
    const key = labelled?.keys.find((label) => label.length > 1 && name.startsWith(label));
    return key ? field(labelled!, key) : rest.shift();
  });
  const order = byrow ? text.slice(byrow.start, byrow.end) : 'F';
  if (!data || !/^(?:T|TRUE|F|FALSE)$/.test(order)) return undefined;
  const table = filled(data, numberOf(nrow), numberOf(ncol), order[0] === 'T', args);
  return table && data.kind === 'list' && data.incidental ? { ...table, incidental: true } : table;
};

const reshape: Builtin = (args) => {
  const [data, height, width] = args.items;
  return args.items.length === 3 ? filled(data, numberOf(height), numberOf(width), false, args) : undefined;
};

export const R_BUILTINS = new Map<string, Builtin>([
  ['c', (args) => (args.items.length === 0 && record(args)) || joined(allOf(args), args)],
  ['list', (args) => (args.items.length === 0 && record(args)) || listOf(allOf(args), args.span)],
  ['rbind', rows],
  ['cbind', columns],
  ['matrix', matrix],
  ['t', turned],
  ['as_matrix', same],
  ['as_numeric', same],
  ...['data_frame', 'data_table', 'tibble'].map((name): [string, Builtin] => [
    name,
    (args) => (args.items.length === 0 ? record(args) : undefined),
  ]),
]);

export const MATLAB_BUILTINS = new Map<string, Builtin>([
  ['vertcat', rows],
  ['transpose', turned],
  ['reshape', reshape],
]);

export const JULIA_BUILTINS = new Map<string, Builtin>([
  ...MATLAB_BUILTINS,
  ['permutedims', turned],
  ['SVector', ({ items, span }) => listOf(items, span)],
]);
