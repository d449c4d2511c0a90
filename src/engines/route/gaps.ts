// Where an outline is open: the links that would part two points of one face.
import { boxAroundPoints, curveMissesBox } from '../../kernel/bounds';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Face, type Progress } from '../types';
import { Forest } from './forest';
import { LinkSearch } from './link-search';
import { byWidth, contactOf, type Link, Parities, widthOf } from './links';

const GROWTH = 2;
/** A dashed outline may have very many gaps, and each is tested against all curves. */
const MAX_RECHECKED = 500;
/** The node at which all endless curves meet. */
const INFINITY = -1;

/** `searchedUpTo` is given if the search gave up. No gaps of that width or less would do. */
export type Gaps = { links: Link[]; searchedUpTo?: number };

/**
 * Joins the face's curves as its boundaries do, and then adds links from the shortest up, as Kruskal does, until one
 * closes a loop of odd parity. The links of that loop are the gaps: the widest is as narrow as can be.
 * Takes straight curves. `segment` runs between the two points.
 */
export function gapsBetween(plane: Plane, face: Face, segment: number, progress?: Progress): Gaps {
  const parities = new Parities(plane, segment);
  const forest = new Forest();
  for (const { kind, sides, corners } of face.boundaries) {
    for (const [i, side] of sides.entries()) {
      const [curve, corner, before] = [side >> 1, corners[i], sides.at(i - 1)! >> 1];
      if (corner !== AT_INFINITY)
        forest.join(before, curve, parities.at(before, corner) !== parities.at(curve, corner));
      else forest.join(INFINITY, curve, parities.at(curve, AT_INFINITY, !!(side & 1)));
      if (kind === 'open' && i === sides.length - 1)
        forest.join(INFINITY, curve, parities.at(curve, AT_INFINITY, !(side & 1)));
    }
  }
  const curves = [...new Set(face.boundaries.flatMap(({ sides }) => sides.map((side) => side >> 1)))];
  const classes = new Map(curves.map((curve) => [curve, forest.classOf(curve)]));
  const search = new LinkSearch(plane, curves, forest, parities, progress);
  for (
    let [searched, reach] = [0, search.firstReach];
    searched < search.lastReach;
    [searched, reach] = [reach, GROWTH * reach]
  ) {
    const links = search.within(reach);
    if (!links) return { links: [], searchedUpTo: searched };
    for (const link of links) {
      const [a, b] = link.curves;
      if (forest.join(a, b, link.isOdd, link)) continue;
      return { links: needed(plane, [link, ...forest.linksBetween(a, b)].sort(byWidth).reverse(), classes, parities) };
    }
  }
  return { links: [] };
}

/** A link that touches a further curve on its way may close a smaller loop, and spare some of the others. */
function needed(plane: Plane, links: Link[], classes: Map<number, number>, parities: Parities): Link[] {
  const joinsOf = (link: Link) => {
    const [[own], start, reach] = [link.curves, plane.fractionOf(link.tip), 2 * widthOf(link)];
    const { left, right, bottom, top } = boxAroundPoints(plane, [link.tip]);
    const box = { left: left - reach, right: right + reach, bottom: bottom - reach, top: top + reach };
    return [...classes.keys()].flatMap((curve) => {
      const contact =
        !link.curves.includes(curve) && !curveMissesBox(plane, curve, box) && contactOf(plane, link, curve);
      const isOdd =
        curve === link.curves[1] ? link.isOdd : contact ? !!parities.between(own, start, curve, contact) : undefined;
      const [a, b] = [classes.get(own)!, classes.get(curve)!];
      return isOdd === undefined ? [] : [[a >> 1, b >> 1, ((a ^ b) & 1) !== +isOdd] as const];
    });
  };
  if (links.length > MAX_RECHECKED) return links;
  const joins = new Map(links.map((link) => [link, joinsOf(link)]));
  const close = (some: Link[]) => {
    const forest = new Forest();
    return some.some((link) => joins.get(link)!.some((join) => !forest.join(...join)));
  };
  return links.reduce((kept, link) => {
    const rest = kept.filter((other) => other !== link);
    return close(rest) ? rest : kept;
  }, links);
}
