// The data types that the front ends share with the library.
export { curvesOf } from '../model/curves';
export { InputError } from '../model/errors';
export { READINGS } from '../model/scene';
export type { Geometry, Reading, Scene, Shape, Span, Warning } from '../model/scene';
