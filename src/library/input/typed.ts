// Readers for the short texts that a user types or points at. They are quick enough for the host's thread.
export { parseLine } from '../../read/snippets/line';
export { pairAt, parsePoint } from '../../read/snippets/point';
export { geometrySpan } from '../../read/snippets/geometry-span';
export { READABLE } from '../../read/readable';
export { refuseMeaning } from '../../recognise/signature';
