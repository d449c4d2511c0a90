import type { Part } from './scene';

export const isRing = ({ kind }: Pick<Part, 'kind'>): boolean => kind === 'shell' || kind === 'hole';

/** Whether the part's last vertex equals its first. */
export const isClosed = (coords: Float64Array, { start, end }: Part): boolean =>
  coords[2 * start] === coords[2 * end - 2] && coords[2 * start + 1] === coords[2 * end - 1];
