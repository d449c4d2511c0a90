const LARGE = 2 ** 16;

/**
 * How many entries to give a table that must hold `needed`. Room that is never written costs no memory, while a copy
 * costs its first touch twice; so a table that is large at all gets capacity for `ample` at once.
 */
export const capacityFor = (needed: number, ample = 2 ** 21): number =>
  needed < LARGE ? needed : Math.max(needed, ample);
