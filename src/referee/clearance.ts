import Flatbush from 'flatbush';
import { ChainTree } from '../engines/chains/chain-tree';
import { nearness } from '../engines/chains/contacts';
import { isRing } from '../model/rings';
import type { Part, Shape } from '../model/scene';
import { isModerate, ulpOf } from '../numbers/float';
import { largestCoordinate } from './operands';

const MARGIN_IN_ULPS = 16;

/**
 * True only if the shape is closed rings whose edges keep more than 5 ulps from each other, except at their joints.
 * Moving each vertex by under an ulp then takes none across an edge. So such a rounded result is valid, as the exact one is.
 */
export function hasClearance(shape: Shape): boolean {
  const { coords, parts } = shape;
  const largest = largestCoordinate([{ name: '', shapes: [shape] }]);
  if (!parts.every(isRing) || !isModerate(largest)) return false;
  const before = new Int32Array(coords.length / 2 - parts.length);
  const sides = new Float64Array(4 * before.length);
  let side = 0;
  for (const { start, end } of alongHilbertCurve(shape)) {
    for (let vertex = start; vertex < end - 1; vertex++, side++) {
      before[side] = vertex > start ? side - 1 : side + end - start - 2;
      for (let i = 0; i < 4; i++) sides[4 * side + i] = coords[2 * vertex + i];
    }
  }
  const tree = new ChainTree(sides, before, nearness(MARGIN_IN_ULPS * ulpOf(largest)));
  tree.markContacts(0);
  return tree.stayedWithin(0);
}

/** The tree needs neighbours in the list to be neighbours in the plane. Flatbush keeps its items in such an order. */
function alongHilbertCurve({ coords, parts }: Shape): Part[] {
  const index = new Flatbush(parts.length, 4);
  for (const { start } of parts) index.add(coords[2 * start], coords[2 * start + 1]);
  index.finish();
  return index.search(-Infinity, -Infinity, Infinity, Infinity).map((part) => parts[part]);
}
