import { BOTH_WAYS, MAX_ROW, SHORT_ROW } from '../matrix';
import { LIBRARIES } from './python-libraries';

/**
 * Runs in the paused program, in a namespace of its own, and gives a CapturedGraph with one block. It reads stored fields, and
 * calls no property but `__geo_interface__` and those of the libraries that it knows. It looks only into containers that iterating does not use up.
 */
const SERIALISE = String.raw`
import base64, collections, itertools, json, math, numbers, operator, struct, sys, types
numpy, array = sys.modules.get('numpy'), sys.modules.get('array')
LISTS = (list, tuple, set, frozenset, collections.deque) + ((array.array,) if array else ())
OPAQUE = (type, types.ModuleType, types.FunctionType, types.GeneratorType)
block = bytearray()
waiting, indices, warnings = [], {}, []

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
    if len(kinds) > 1 or depth > 4 or isinstance(first, OPAQUE + (set, frozenset)) or is_array(first) or translator(first):
        raise LookupError
    if isinstance(first, complex):
        return {'keys': ['x', 'y'], 'items': [columns([getattr(z, part) for z in values], depth) for part in ('real', 'imag')]}
    if isinstance(first, numbers.Number):
        raise LookupError
    if isinstance(first, (list, tuple)):
        if len(first) > 8 or len(set(map(len, values))) > 1:
            raise LookupError
        items = [columns(list(map(operator.itemgetter(i), values)), depth + 1) for i in range(len(first))]
        return {'type': name(first), 'keys': getattr(type(first), '_fields', None), 'items': items}
    own = fields(first)
    if not 0 < len(own) <= 16 or not all(isinstance(key, str) for key in own):
        raise LookupError
    plain = not isinstance(first, dict) and not any(hasattr(type(first), key) for key in own)
    rows = values if type(first) is dict else list(map(vars if plain else fields, values))
    parts = [list(map(operator.itemgetter(key), rows)) for key in own]
    # Links among the values must stay links.
    if len(set(map(len, rows))) > 1 or any(type(part[0]) is type(first) and fields(part[0]).keys() == own.keys() for part in parts):
        raise LookupError
    items = [columns(part, depth + 1) for part in parts]
    return {'type': name(first), 'keys': list(map(label, own)), 'items': items}

def sequence(value):
    values, mark = list(value), len(block)
    head = {'type': name(value), 'loose': True} if isinstance(value, (set, frozenset)) else {'type': name(value)}
    if getattr(value, 'typecode', None) == 'f':
        return {'items': [{'number': repr(number), 'float': True} for number in values]}
    if len(values) > 8:
        try:
            return dict(head, count=len(values), each=columns(values, 0), block=0)
        except LookupError:
            del block[mark:]
    return dict(head, items=list(map(visit, values)))

def grid(value):
    encoding = {'f8': 'f64', 'f4': 'f32', 'i8': 'i64', 'i4': 'i32', 'u8': 'u64', 'u4': 'u32'}.get(value.dtype.str[1:])
    if value.dtype.names and value.ndim:
        return {'items': [{'keys': value.dtype.names, 'items': list(map(visit, row))} for row in value]}
    # OpenCV wraps each point of a contour, and each line, in a list of its own.
    if value.ndim == 3 and value.shape[1] == 1:
        value = value[:, 0]
    if not value.ndim or not value.size or value.dtype.kind not in 'fiu':
        return visit(value.tolist())
    if not encoding:
        if value.itemsize > 8:
            warnings.append('Numbers of type longdouble are rounded to doubles.')
        return grid(value.astype('f8'))
    if value[0].size > ${MAX_ROW}:
        return {'items': [grid(row) for row in value]}
    places = itertools.count(len(block), value.itemsize)
    block.extend(value.astype(value.dtype.newbyteorder('<')).tobytes())
    def template(shape):
        if shape:
            return {'items': [template(shape[1:]) for _ in range(shape[0])]}
        return {'at': next(places), 'step': value[0].size * value.itemsize, 'as': encoding}
    return {'count': len(value), 'each': template(value.shape[1:]), 'block': 0}

# The rule is that of "transposed" in matrix.ts.
def matrix(value):
    rows, size = value.shape if value.ndim == 2 else (0, 0)
    is_open = rows == 2 and 2 < size <= ${SHORT_ROW} and value.dtype.kind == 'f'
    if is_open:
        warnings.append('${BOTH_WAYS}')
    return {'keys': ['T'], 'items': [grid(value.T)]} if is_open or (rows in (2, 3) and size > ${SHORT_ROW}) else grid(value)

def record(kind, **own):
    return {'type': kind, 'keys': list(own), 'items': list(map(visit, own.values()))}

def rounded(number, is_exact):
    return {'number': repr(number) if math.isfinite(number) else json.dumps(number), 'inexact': not is_exact}
${LIBRARIES}
def visit(value):
    if type(value) is float and math.isfinite(value) and value:
        return value
    if isinstance(value, (bool, OPAQUE)) or value is None:
        return None
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, int) or (numpy and isinstance(value, numpy.integer)):
        return {'number': str(int(value))}
    if isinstance(value, float) or (numpy and isinstance(value, numpy.floating)):
        return dict(rounded(float(value), float(value) == value or value != value), float=getattr(value, 'itemsize', 8) == 4)
    if type(value).__name__ in ('Fraction', 'Decimal'):
        return rounded(float(value), type(value)(float(value)) == value)
    if isinstance(value, complex) or (numpy and isinstance(value, numpy.complexfloating)):
        return record(None, x=value.real, y=value.imag)
    if id(value) not in indices:
        if len(waiting) > 2000000:
            raise OverflowError
        waiting.append(value)
        indices[id(value)] = len(waiting)
    return {'ref': indices[id(value)]}

def unpack(value):
    translate = translator(value)
    if translate:
        return translate(value)
    if is_array(value):
        return matrix(numpy.asarray(value))
    if is_list(value):
        return sequence(value)
    own = fields(value)
    if not all(isinstance(key, (str, int)) for key in own):
        return dict(sequence([{'key': key, 'value': item} for key, item in own.items()]), loose=True)
    keys, is_map = list(map(label, own)), isinstance(value, dict)
    return {'type': name(value), 'keys': keys, 'items': list(map(visit, own.values())), 'loose': is_map}

def serialise(value):
    objects = [visit(value)]
    # The list grows while it is read, and keeps each object alive so that no id is used twice.
    objects.extend(unpack(other) for other in waiting)
    parts = [json.dumps({'objects': objects, 'warnings': warnings}).encode(), bytes(block)]
    return ':'.join(['planar'] + [base64.b64encode(part).decode() for part in parts] + ['end'])
`;

/** As base64 the source is one line with no quotes, which every adapter passes on unchanged. */
export function serialisePython(expression: string): string {
  const source = `__import__('base64').b64decode('${btoa(SERIALISE)}')`;
  const run = `(__import__('builtins').exec(${source}, scope), scope['serialise'](value))[1]`;
  return `(lambda scope, value: ${run})({}, (\n${expression}\n))`;
}
