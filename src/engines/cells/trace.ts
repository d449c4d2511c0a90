import type { Chain } from '../hulls/chain';
import type { HullSearch } from '../hulls/hull-search';
import { CityDecomposition, trapezoidOf } from '../incremental/decomposition';
import type { CellsTrace, DualTrace, Point } from '../types';
import type { Cutting } from './cutting';

export function traceCell(cutting: Cutting, cell: number): CellsTrace {
  const { history, sample } = cutting;
  let curves: Int32Array = new Int32Array();
  cutting.distribute([[cell]], (_, found) => {
    curves = found;
  });
  return { sample, trapezoids: new CityDecomposition(history).list(), cell: trapezoidOf(history, cell), curves };
}

export function traceDual(search: HullSearch, point: Point): DualTrace {
  const { tree } = search;
  const { curves, plane } = tree.set;
  const listed = (chain: Chain) => Array.from({ length: chain.length }, (_, i) => chain.curveAt(i));
  const [floor, ceiling] = search.hullsAround(point).map(listed);
  return {
    at: plane.nearest(point),
    leaves: tree.leaves().map((lines) => lines.map((line) => curves[line])),
    crossed: search.crossed,
    floor,
    ceiling,
    path: search.path?.map((line) => curves[line]),
  };
}
