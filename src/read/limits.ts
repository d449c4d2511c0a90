import { InputError } from '../model/errors';

/** Characters read at once: the selection, or else the whole text. */
export const MAX_CHARACTERS = 500_000_000;

/** Characters of source code, JSON, XML or DXF, whose values take more memory than rows and WKT do. */
export const MAX_CODE_CHARACTERS = 128_000_000;

/** Bytes that the files which are read from one ZIP archive may unpack to. */
export const MAX_UNPACKED_BYTES = 250_000_000;

/** Brackets within brackets. */
export const MAX_NESTING = 200;

/** Vertices that SVG's <use> and DXF's INSERT may add to those that are written out, by a rough count. */
export const MAX_COPIED_VERTICES = 10_000_000;

/** Warnings listed one by one; the rest are counted. */
export const MAX_WARNINGS = 100;

/** Characters between two calls of the progress callback. */
export const PROGRESS_STEP = 1 << 20;

export const tooDeep = () => new InputError(`The text is nested too deeply: the limit is ${MAX_NESTING} levels.`);

export const tooLarge = (what: string, limit: number) =>
  new InputError(`The text is too large: the limit for ${what} is ${limit} characters.`);

export function refuseBytes(size: number): void {
  if (size > MAX_CHARACTERS) throw new InputError(`The file is too large: the limit is ${MAX_CHARACTERS} bytes.`);
}
