import { LINK_FIELDS, MAX_DEPTH } from '../captured-value';

/**
 * Runs in the paused program, in a namespace of its own, and gives a CapturedValue with one block. It reads stored fields, and
 * calls no property but `__geo_interface__`. It looks only into containers that iterating does not use up.
 */
const SERIALISE = String.raw`
import base64, collections, itertools, json, math, operator, struct, sys, types
numpy, array = sys.modules.get('numpy'), sys.modules.get('array')
LINKS = ${JSON.stringify(LINK_FIELDS)}
LISTS = (list, tuple, set, frozenset, collections.deque) + ((array.array,) if array else ())
OPAQUE = (type, types.ModuleType, types.FunctionType, types.GeneratorType)
block = bytearray()
budget = itertools.count(2000000, -1)

def name(value):
    kind = type(value)
    return None if kind in (list, tuple, dict) else kind.__name__

def fields(value):
    kind = type(value)
    if isinstance(value, dict):
        return dict(dict.items(value))
    if isinstance(value, tuple):
        return dict(zip(getattr(kind, '_fields', ()), value))
    found = {}
    for base in kind.__mro__:
        for key, slot in vars(base).items():
            if isinstance(slot, types.MemberDescriptorType) and not key.startswith('__') and hasattr(value, key):
                found[key] = slot.__get__(value)
    if kind.__dictoffset__:
        found.update(object.__getattribute__(value, '__dict__'))
    return found

def is_list(value):
    return isinstance(value, LISTS) and not hasattr(type(value), '_fields')

def is_sibling(a, b):
    return type(a) is type(b) and (not isinstance(a, dict) or a.keys() == b.keys())

def link_of(value, own):
    plain = lambda key: str(key).lower().replace('m_', '', 1).replace('_', '')
    return next((key for key in own if plain(key) in LINKS and is_sibling(own[key], value)), None)

def label(key):
    return str(key).rpartition('__')[2] or str(key)

def is_array(value):
    return numpy is not None and isinstance(value, numpy.ndarray)

# The template of values that are all alike. Their numbers are stored a column at a time.
def columns(values, depth):
    kinds = set(map(type, values))
    first = values[0]
    if all(issubclass(kind, float) or kind is int for kind in kinds):
        if int in kinds and any(type(value) is int and abs(value) > 2 ** 53 for value in values):
            raise LookupError
        at = len(block)
        block.extend(struct.pack('<%dd' % len(values), *values))
        return {'at': at, 'step': 8, 'as': 'f64'}
    if kinds <= {bool, type(None)} or (kinds == {str} and max(map(len, values)) < 8):
        return None
    if len(kinds) > 1 or depth > 4 or isinstance(first, OPAQUE) or hasattr(type(first), '__geo_interface__'):
        raise LookupError
    if isinstance(first, (list, tuple)):
        if len(first) > 8 or len(set(map(len, values))) > 1:
            raise LookupError
        items = [columns(list(map(operator.itemgetter(i), values)), depth + 1) for i in range(len(first))]
        return {'type': name(first), 'keys': getattr(type(first), '_fields', None), 'items': items}
    own = fields(first)
    if not 0 < len(own) <= 16 or link_of(first, own):
        raise LookupError
    plain = not isinstance(first, dict) and not any(hasattr(type(first), key) for key in own)
    rows = values if type(first) is dict else list(map(vars if plain else fields, values))
    items = [columns(list(map(operator.itemgetter(key), rows)), depth + 1) for key in own]
    return {'type': name(first), 'keys': list(map(label, own)), 'items': items}

def sequence(value, around):
    values, mark = list(value), len(block)
    if getattr(value, 'typecode', None) == 'f':
        return {'items': [{'number': repr(number), 'float': True} for number in values]}
    if len(values) > 8:
        try:
            return {'type': name(value), 'count': len(values), 'each': columns(values, 0), 'block': 0}
        except LookupError:
            del block[mark:]
    return {'type': name(value), 'items': [visit(item, around) for item in values]}

def grid(value, around):
    encoding = {'f8': 'f64', 'f4': 'f32', 'i8': 'i64', 'i4': 'i32', 'u8': 'u64', 'u4': 'u32'}.get(value.dtype.str[1:])
    if value.dtype.names and value.ndim:
        return {'items': [{'keys': value.dtype.names, 'items': [visit(part, around) for part in row]} for row in value]}
    if not encoding or not value.ndim or not value.size:
        return visit(value.tolist(), around)
    if value[0].size > 64:
        return {'items': [grid(row, around) for row in value]}
    places = itertools.count(len(block), value.itemsize)
    block.extend(value.astype(value.dtype.newbyteorder('<')).tobytes())
    def template(shape):
        if shape:
            return {'items': [template(shape[1:]) for _ in range(shape[0])]}
        return {'at': next(places), 'step': value[0].size * value.itemsize, 'as': encoding}
    return {'count': len(value), 'each': template(value.shape[1:]), 'block': 0}

def record(value, own, around):
    return {'type': name(value), 'keys': list(map(label, own)), 'items': [visit(item, around) for item in own.values()]}

def chain(first, link, around):
    nodes, node = {}, first
    while is_sibling(node, first) and id(node) not in nodes:
        nodes[id(node)] = node
        node = fields(node).get(link)
    order = list(nodes.values()) + ([node] if id(node) in nodes and node is not first else [])
    own = lambda other: {key: item for key, item in fields(other).items() if not is_sibling(item, first)}
    return {'type': 'Ring' if node is first else None, 'items': [record(other, own(other), around + (id(other),)) for other in order]}

def visit(value, around):
    if next(budget) < 0 or len(around) > ${MAX_DEPTH}:
        raise OverflowError
    if isinstance(value, (bool, OPAQUE)) or value is None or id(value) in around:
        return None
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, int):
        return {'number': str(int(value))}
    if isinstance(value, float) or (numpy and isinstance(value, numpy.floating)):
        number = float(value)
        digits = repr(number) if math.isfinite(number) else json.dumps(number)
        return {'number': digits, 'float': getattr(value, 'itemsize', 8) == 4}
    if numpy and isinstance(value, numpy.integer):
        return {'number': str(int(value))}
    if type(value).__name__ in ('Fraction', 'Decimal'):
        return {'number': repr(float(value)), 'inexact': type(value)(float(value)) != value}
    if isinstance(value, complex):
        return {'keys': ['x', 'y'], 'items': [visit(value.real, around), visit(value.imag, around)]}
    inner = around + (id(value),)
    if is_array(value):
        return grid(numpy.asarray(value), inner)
    if hasattr(type(value), '__geo_interface__'):
        return visit(value.__geo_interface__, inner)
    if is_list(value):
        return sequence(value, inner)
    own = fields(value)
    link = link_of(value, own)
    return chain(value, link, around) if link else record(value, own, inner)

def serialise(value):
    parts = [json.dumps(visit(value, ())).encode(), bytes(block)]
    return ':'.join(['planar'] + [base64.b64encode(part).decode() for part in parts] + ['end'])
`;

/** As base64 the source is one line with no quotes, which every adapter passes on unchanged. */
export function serialisePython(expression: string): string {
  const source = `__import__('base64').b64decode('${btoa(SERIALISE)}')`;
  const run = `(__import__('builtins').exec(${source}, scope), scope['serialise'](value))[1]`;
  return `(lambda scope, value: ${run})({}, (\n${expression}\n))`;
}
