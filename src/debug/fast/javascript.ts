/**
 * Runs in the paused program, and gives a CapturedGraph with one block. It reads only own data properties, so it calls no getter
 * and consumes no iterator. It throws on private fields, which only the general route can see.
 */
const SERIALISE = String.raw`(root) => {
  const numbers = [];
  const known = new Map();
  const indices = new Map();
  const own = (value, key) => Object.getOwnPropertyDescriptor(value, key)?.value;
  const isObject = (value) => typeof value === 'object' && value !== null;
  const isList = (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
  const typeOf = (value) => {
    const prototype = Object.getPrototypeOf(value);
    if (!known.has(prototype)) {
      for (let p = prototype; p; p = Object.getPrototypeOf(p)) {
        const maker = own(p, 'constructor');
        if (typeof maker === 'function' && /\.#\w/.test(Function.prototype.toString.call(maker))) throw new Error('private');
      }
      const maker = prototype && own(prototype, 'constructor');
      known.set(prototype, maker && maker.name !== 'Object' && maker.name !== 'Array' ? String(maker.name) : undefined);
    }
    return known.get(prototype);
  };

  // The template of values that are all alike, or undefined. Their numbers are stored a column at a time.
  const columns = (values, depth, float) => {
    const first = values[0];
    if (values.every((value) => typeof value === 'number')) {
      const at = 8 * numbers.length;
      for (const value of values) numbers.push(value);
      return { at, step: 8, as: 'f64', float };
    }
    if (values.every((value) => value == null || typeof value === 'boolean' || typeof value === 'function' ||
      (typeof value === 'string' && value.length < 8))) return null;
    if (depth > 4 || !isObject(first) || first instanceof Map || first instanceof Set) return undefined;
    const list = isList(first);
    if (list && first.length > 8) return undefined;
    const keys = Object.keys(first);
    const prototype = Object.getPrototypeOf(first);
    const isAlike = (value) => isObject(value) && Object.getPrototypeOf(value) === prototype &&
      (list ? value.length === first.length : Object.keys(value).length === keys.length);
    if (keys.length > 16 || !values.every(isAlike)) return undefined;
    const items = [];
    for (const key of keys) {
      // Links among the values must stay links.
      if (!list && values.some((value) => isObject(own(value, key)) && key in own(value, key))) return undefined;
      const item = columns(values.map(list ? (value) => value[key] : (value) => own(value, key)), depth + 1, first instanceof Float32Array);
      if (item === undefined) return undefined;
      items.push(item);
    }
    return { type: typeOf(first), keys: list ? undefined : keys, items };
  };
  const list = (values, type, float, loose) => {
    const mark = numbers.length;
    const each = values.length > 8 || float ? columns(values, 0, float) : undefined;
    if (each) return { type, count: values.length, each, block: 0, loose };
    numbers.length = mark;
    return { type, items: values.map(visit), loose };
  };
  const visit = (value) => {
    if (typeof value === 'bigint') return { number: String(value) };
    if (typeof value === 'number') return Object.is(value, -0) ? { number: '-0' } : Number.isFinite(value) ? value : { number: String(value) };
    if (typeof value === 'string') return value;
    if (!isObject(value) || value === globalThis) return null;
    if (indices.size > 2e6) throw new Error('large');
    if (!indices.has(value)) indices.set(value, indices.size + 1);
    return { ref: indices.get(value) };
  };
  const open = (value) => {
    if (isList(value)) return list(Array.prototype.slice.call(value), typeOf(value), value instanceof Float32Array);
    if (value instanceof Set) return list([...Set.prototype.values.call(value)], undefined, false, true);
    if (value instanceof Map) {
      const entries = [...Map.prototype.entries.call(value)];
      if (entries.some(([key]) => isObject(key))) return list(entries.map(([key, value]) => ({ key, value })), undefined, false, true);
      return { keys: entries.map(([key]) => String(key)), items: entries.map(([, item]) => visit(item)), loose: true };
    }
    const keys = Object.keys(value);
    return { type: typeOf(value), keys, items: keys.map((key) => visit(own(value, key))) };
  };
  const objects = [visit(root)];
  for (const value of indices.keys()) objects.push(open(value));

  const base64 = (bytes) => {
    if (typeof Buffer === 'function') return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
    let text = '';
    for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
    return btoa(text);
  };
  const json = new TextEncoder().encode(JSON.stringify({ objects }));
  return ['planar', base64(json), base64(new Uint8Array(new Float64Array(numbers).buffer)), 'end'].join(':');
}`;

/** The line breaks keep a comment in the expression from reaching further. */
export const serialiseJavaScript = (expression: string) => `(${SERIALISE})((\n${expression}\n))`;
