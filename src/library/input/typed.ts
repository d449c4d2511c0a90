// Readers for the short texts that a user types or points at. They are quick enough for the host's thread.
export { parseLine } from '../../read/line';
export { pairAt, parsePoint } from '../../read/point';
export { geometryStretch } from '../../read/stretch';
export { READABLE } from '../../read/readable';
