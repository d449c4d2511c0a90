/** Disjoint sets over a `parent` array in which a root is its own parent, with path halving. */
export function find(parent: Int32Array, item: number): number {
  while (parent[item] !== item) {
    const grandparent = parent[parent[item]];
    parent[item] = grandparent;
    item = grandparent;
  }
  return item;
}

/** Joins two sets under the smaller root. False if they were one already. */
export function union(parent: Int32Array, a: number, b: number): boolean {
  const rootA = find(parent, a);
  const rootB = find(parent, b);
  if (rootA < rootB) parent[rootB] = rootA;
  else parent[rootA] = rootB;
  return rootA !== rootB;
}
