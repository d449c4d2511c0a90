const LARGE = 2 ** 16;

/**
 * The capacity for a table that must hold `needed` entries. The system commits memory only when it is first written,
 * whereas growing a table writes each entry again. So a large table gets `ample` entries at once.
 */
export const capacityFor = (needed: number, ample = 2 ** 21): number =>
  needed < LARGE ? needed : Math.max(needed, ample);
