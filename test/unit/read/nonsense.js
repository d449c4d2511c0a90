// Generators of well-formed nonsense: values that look like geometry in part, spelled in each language and format.
import fc from 'fast-check';

const oneOf = (words) => fc.noBias(fc.constantFrom(...words.split(' ')));
const several = (item, minLength, maxLength) => fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));

export const names = oneOf(
  'segments edges lines points ring polygon polygons path paths rays circle box holes xs ys expected a b',
);
export const types = oneOf(
  'Point Point_2 Coordinate Segment Line_2 Ray_2 Vector_2 Circle Circle_2 LineString Polygon MultiPolygon MultiPoint ' +
    'MultiLineString box Rect Envelope Path64 Paths64 MakePath zip list np.array plt.plot Pair Other',
);
export const keySets = oneOf(
  'x,y x,y,z x,y,r x,y,next x1,y1,x2,y2 a,b start,end name,start,end min,max center,radius origin,direction ' +
    'shell,holes points vertices,holes type,coordinates type,geometry type,features x,y,width,height first,second',
).map((keys) => keys.split(','));
export const labels = fc.noBias(
  fc.constantFrom('north', '', 'Polygon', 'LineString', 'Feature', '0,0, 4,0, 2,3', 'POINT (1 2)', 'M0 0L1 2z'),
);

const digits = oneOf('0 1 2 3 4 -6 0.5');
const numbers = fc.oneof({ weight: 12, arbitrary: digits }, oneOf('1e999 1e308 5e-324 9007199254740993 NaN 1/3'));
const point = fc.tuple(numbers, numbers).map((items) => ({ items, tuple: true }));
const label = labels.map((text) => JSON.stringify(text));
const hole = oneOf('null None ... unknown f() a ring *ring points[0] a.x [] {}');

/** A string stands for itself. Anything else has `items`, and may have `keys` or a `type`. */
export function trees(depth) {
  const leaf = fc.oneof({ weight: 5, arbitrary: point }, numbers, label, hole);
  if (depth === 0) return leaf;
  const inner = trees(depth - 1);
  const items = fc.oneof(several(inner, 0, 4), several(numbers, 0, 8), several(point, 2, 4));
  return fc.oneof(
    leaf,
    fc.record({ items, tuple: fc.boolean() }),
    fc.record({ items, type: types }),
    fc.tuple(fc.oneof(label, hole, numbers), items).map(([first, rest]) => ({ items: [first, ...rest] })),
    // Long lists of like items are stored in another way than short ones.
    fc.tuple(depth > 2 ? point : inner, fc.constantFrom(2, 3, 17)).map(([item, n]) => ({ items: Array(n).fill(item) })),
    fc
      .tuple(keySets, several(inner, 4, 4), fc.option(types, { nil: undefined, freq: 2 }))
      .map(([keys, values, type]) => ({ keys, items: values.slice(0, keys.length), type })),
  );
}

/** In these patterns, N is a name, T a type and V the contents. */
const SCRIPT = { bind: 'N = V', list: '[V]', call: 'T(V)', record: '{V}', field: '"N": V' };
const SYNTAX = {
  'a.py': { ...SCRIPT, tuple: '(V)', typedRecord: 'T(V)', typedField: 'N=V' },
  'a.ts': { ...SCRIPT, bind: 'const N: T[] = V;', call: 'new T(V)', field: 'N: V' },
  'a.js': { ...SCRIPT, bind: 'var N = V; a.push(N); ring[0] = N;' },
  'a.cpp': { bind: 'vector<T> N = V;', list: '{V}', call: 'T(V)', record: '{V}', field: '.N = V', typedRecord: 'T{V}' },
  'a.rs': {
    ...SCRIPT,
    bind: 'let N = V;',
    list: 'vec![V]',
    tuple: '(V)',
    call: 'T::new(V)',
    record: 'T { V }',
    field: 'N: V',
  },
  'a.go': { bind: 'N := V', list: '[]T{V}', tuple: '{V}', call: 'T{V}', record: 'T{V}', field: 'N: V' },
  'A.java': { ...SCRIPT, bind: 'T[] N = V;', list: 'List.of(V)', tuple: '{V}', call: 'new T(V)' },
  'a.kt': { ...SCRIPT, bind: 'val N = V', list: 'listOf(V)', record: 'T(V)', field: 'N = V' },
  'A.cs': {
    bind: 'var N = V;',
    list: 'new[] {V}',
    tuple: '(V)',
    call: 'new T(V)',
    record: 'new T {V}',
    field: 'N = V',
  },
  'a.json': { ...SCRIPT, bind: '{"N": V}', call: '{"type": "T", "coordinates": [V]}' },
  'a.log': { ...SCRIPT, bind: 'N: V\nExpected: V\nReceived: V', tuple: '(V)', record: 'T[V]', field: 'N=V' },
  'a.csv': { ...SCRIPT, bind: 'id,x,y,geometry\nN,V', list: '\nV', tuple: 'V' },
  'a.txt': { ...SCRIPT, bind: '2\nV', list: '\nV', tuple: 'V', call: 'T V', separator: ' ' },
  'a.wkt': { ...SCRIPT, bind: 'GEOMETRYCOLLECTION (V)', list: '(V)', tuple: 'V', call: 'T (V)', pair: ' ' },
  'a.svg': {
    ...SCRIPT,
    bind: '<svg id="N">V</svg>',
    list: '<g id="a">V<use href="#a"/></g>',
    tuple: 'V',
    call: '<polygon points="V"/><path d="MV"/>',
    record: '<rect V/><line V/><circle V/>',
    field: 'N="V"',
    separator: ' ',
  },
};
export const FILE_NAMES = Object.keys(SYNTAX);

const fill = (pattern, parts) => pattern.replace(/\b[NT]\b|V/g, (letter) => parts[letter]);

function spell(tree, syntax) {
  if (typeof tree === 'string') return tree;
  const { items, keys, type, tuple } = tree;
  const field = (type && syntax.typedField) || syntax.field;
  const spelled = items.map((item, i) =>
    keys ? fill(field, { N: keys[i], V: spell(item, syntax) }) : spell(item, syntax),
  );
  const record = (type && syntax.typedRecord) || syntax.record;
  const pattern = keys ? record : type ? syntax.call : (tuple && syntax.tuple) || syntax.list;
  return fill(pattern, { T: type ?? 'Point', V: spelled.join((tuple && syntax.pair) || (syntax.separator ?? ', ')) });
}

/** A few named values, as a file of this name would spell them. */
export function programs(fileName) {
  const syntax = SYNTAX[fileName];
  const statement = fc
    .tuple(names, types, trees(3))
    .map(([N, T, tree]) => fill(syntax.bind, { N, T, V: spell(tree, syntax) }));
  return several(statement, 1, 3).map((statements) => statements.join('\n'));
}
