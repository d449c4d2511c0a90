/** The engines for faces that take no arcs. */
export const STRAIGHT_ENGINES = ['sampling', 'cutting', 'partition-tree', 'spanning-tree'] as const;
export const ENGINES = ['auto', 'arrangement', 'incremental', ...STRAIGHT_ENGINES] as const;
export const ZONE_ENGINES = ['auto', 'arrangement', 'incremental', 'forests'] as const;

export type StraightEngine = (typeof STRAIGHT_ENGINES)[number];
export type Engine = (typeof ENGINES)[number];
export type ZoneEngine = (typeof ZONE_ENGINES)[number];

/** The code by which each engine finds faces. Two that name nothing in common are independent opinions. */
export const METHODS: Record<Exclude<Engine, 'auto'>, string> = {
  arrangement: 'sweep',
  incremental: 'insertion',
  sampling: 'recursion',
  cutting: 'hulls, insertion',
  'partition-tree': 'hulls, insertion',
  'spanning-tree': 'hulls',
};
