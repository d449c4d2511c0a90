/** A program's value as every route delivers it: plain JSON, so that it can be kept, and sent to the worker. */
export type CapturedValue = number | string | null | Scalar | Compound | Table | Link;

/** Each object that a value leads to is listed once, so cycles and long chains need no nesting. */
export interface CapturedGraph {
  /** The first is the value itself. */
  objects: CapturedValue[];
  warnings?: string[];
}

export interface Link {
  /** An index into `CapturedGraph.objects`. */
  ref: number;
}

/** A number that JSON cannot hold, or that has more to say. */
export interface Scalar {
  number: string;
  float?: boolean;
  /** The program holds a fraction or a root, of which this is the nearest double. */
  inexact?: boolean;
}

/** A list, or with `keys` a record. */
export interface Compound {
  type?: string;
  keys?: string[];
  items: CapturedValue[];
  /** Items are missing at its end. */
  cut?: boolean;
  /** It is a set or a map, whose order joins nothing. */
  loose?: boolean;
}

/** A list whose items all have one structure, with their numbers in a block of bytes. */
export interface Table {
  type?: string;
  count: number;
  each: Template;
  /** An index into `Capture.blocks`. */
  block: number;
  loose?: boolean;
}

export type Template = null | Cell | { type?: string; keys?: string[]; items: Template[] };

/** Item i has this number at byte `at + i * step`, little-endian. */
export interface Cell {
  at: number;
  step: number;
  as: Encoding;
  /** It was a float before it was stored. */
  float?: boolean;
}

export const ENCODINGS = {
  f64: { size: 8, read: (view: DataView, at: number) => view.getFloat64(at, true) },
  f32: { size: 4, read: (view: DataView, at: number) => view.getFloat32(at, true) },
  i64: { size: 8, read: (view: DataView, at: number) => view.getBigInt64(at, true) },
  u64: { size: 8, read: (view: DataView, at: number) => view.getBigUint64(at, true) },
  i32: { size: 4, read: (view: DataView, at: number) => view.getInt32(at, true) },
  u32: { size: 4, read: (view: DataView, at: number) => view.getUint32(at, true) },
  i16: { size: 2, read: (view: DataView, at: number) => view.getInt16(at, true) },
  u16: { size: 2, read: (view: DataView, at: number) => view.getUint16(at, true) },
};
export type Encoding = keyof typeof ENCODINGS;

/** One reading of one expression. */
export interface Capture {
  /** A CapturedGraph as JSON, which is parsed off the extension host's thread. */
  json: string;
  /** In base64. */
  blocks: string[];
  /** Where the debugger gave less than the program holds. */
  warnings: string[];
  route: 'expression' | 'memory' | 'variables';
  requests: number;
}

/** Lists and records within each other. */
export const MAX_DEPTH = 24;

/** Fields that only wrap what a user thinks of as the value: `std::array`, Rust's tuples, base classes, smart pointers. */
export const WRAPPER =
  /^(_*0|_M_\w+|__elems_?|_Elems|\w*[<:].*|m?_?(base|rep|data|[vV]alue|values|v|ptr|pointer|storage)|array|T)$/;
