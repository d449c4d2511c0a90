// How curves meet: crossings, T-junctions, overlaps and repeats.
import type { Arrangement } from '../engines/planner';
import { POINT } from '../model/curves';
import { roleOf } from '../model/roles';
import type { Cause } from './causes';
import type { CheckContext } from './context';
import type { Borders } from './coverage/borders';
import { placeOf, type Kind } from './findings';
import { areInOneMesh } from './mesh';

export function findZeroLengths(context: CheckContext): void {
  const { plane, curves, findings } = context;
  for (let curve = 0; curve < curves.count; curve++) {
    if (curves.kinds[curve] !== POINT || curves.from[curve] === curves.to[curve]) continue;
    findings.add('zero-length', () => ({
      at: plane.nearest(2 * curve),
      ...context.about([curve]),
      message: `${context.edge(curve)} starts and ends at the same point, so it has no direction. Remove the repeat.`,
    }));
  }
}

/** `originals` comes from `findOriginals`. There are no `borders` among fewer than two polygons. */
export function findContacts(
  context: CheckContext,
  arrangement: Arrangement,
  originals: Int32Array,
  borders?: Borders,
): void {
  const { plane, curves, findings, causes } = context;
  const { vertexCount, vertexPoint, firstVertex, lastVertex, origin } = arrangement;
  // The pieces of two arcs may overlap more than once.
  const reported = new Set<string>();
  const isExpectedOrSeen = (pair: number[]) =>
    areMeantToAgree(context, pair) ||
    (plane.isArc(pair[0]) && reported.size === reported.add(String(pair.toSorted())).size);
  const isOriginal = (curve: number) => originals[plane.sourceOf(curve)] === plane.sourceOf(curve);
  const hasMesh = context.shapes.some(({ mesh }) => mesh);
  const report = (
    kind: Kind,
    vertex: number,
    pair: () => number[],
    words: (a: string, b: string) => string,
    cause?: Cause,
  ) => {
    if ((kind === 'duplicate' || kind === 'overlap') && isExpectedOrSeen(pair().map((curve) => plane.sourceOf(curve))))
      return;
    const describe = () => {
      const [a, b] = pair();
      const place = vertex < 0 ? { at: plane.anchor(a) } : placeOf(plane, vertexPoint[vertex]);
      return { ...place, ...context.about([a, b]), message: words(context.edge(a), context.edge(b)) };
    };
    const isFolded = kind === 'crossing' && hasMesh && areInOneMesh(context, pair()[0], pair()[1]);
    findings.add(isFolded ? 'mesh-crossing' : kind, describe, cause);
  };

  const loosePointAt = new Map<number, number>();
  for (let curve = 0; curve < curves.count; curve++) {
    if (curves.kinds[curve] !== POINT || curves.from[curve] !== curves.to[curve]) continue;
    const earlier = loosePointAt.get(firstVertex[curve]);
    if (earlier === undefined) loosePointAt.set(firstVertex[curve], curve);
    else if (isOriginal(curve))
      report(
        'duplicate',
        firstVertex[curve],
        () => [curve, earlier],
        (a, b) => `${a} repeats ${b}.`,
      );
  }

  // Each curve is reported once, against one that it starts along.
  for (const chain of arrangement.overlapGroups().values()) {
    const group = chain
      .filter(isOriginal)
      .sort((a, b) => firstVertex[a] - firstVertex[b] || lastVertex[a] - lastVertex[b] || a - b);
    for (let i = 1, furthest = group[0]; i < group.length; i++) {
      const [curve, other] = [group[i], furthest];
      const start = firstVertex[curve];
      const isSame = (earlier: number | undefined) =>
        earlier !== undefined &&
        start === firstVertex[earlier] &&
        lastVertex[curve] === lastVertex[earlier] &&
        (!plane.isArc(curve) || haveSameEnds(context, curve, earlier));
      // A border that two polygons share is written twice by design. A third copy repeats one of the two.
      let twin = i - 1;
      while (isSame(group[twin]) && borders?.areOpposite(plane.sourceOf(curve), plane.sourceOf(group[twin]))) twin--;
      const before = group[twin];
      if (isSame(before))
        report(
          'duplicate',
          start,
          () => [curve, before],
          (a, b) => `${a} repeats ${b}. Code that counts crossings will count it twice.`,
          causes.ofMeeting(curve, before),
        );
      else if (twin === i - 1 && start < lastVertex[other])
        report(
          'overlap',
          start,
          () => [curve, other],
          (a, b) => `${a} runs along ${b}.`,
          causes.ofMeeting(curve, other),
        );
      if (lastVertex[curve] > lastVertex[furthest]) furthest = curve;
    }
  }

  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (vertex % 4096 === 0) context.progress?.(vertex / vertexCount);
    const isEnd = vertexPoint[vertex] < 2 * context.planner.count;
    if (!isEnd) {
      const pair = () => [...plane.parents.subarray(2 * vertexPoint[vertex], 2 * vertexPoint[vertex] + 2)];
      report(
        'crossing',
        vertex,
        pair,
        (a, b) => `${a} ${plane.isTangency(vertexPoint[vertex]) ? 'touches' : 'crosses'} ${b}.`,
        causes.ofMeeting(plane.parents[2 * vertexPoint[vertex]], plane.parents[2 * vertexPoint[vertex] + 1]),
      );
      continue;
    }
    const here = plane.isCurved ? arrangement.curvesAt(vertex) : [];
    if (here.some((curve) => plane.isArc(curve))) {
      const isEndAt = (end: number) => !plane.isCut(end) && (end & 1 ? lastVertex : firstVertex)[end >> 1] === vertex;
      const stops = (curve: number) => isEndAt(2 * curve) || isEndAt(2 * curve + 1);
      const passing = here.find((curve) => !stops(curve));
      const across =
        passing === undefined
          ? []
          : here.filter((curve) => plane.isPoint(curve) || !plane.sharesSupport(curve, passing));
      const [crosser, ender] = [across.find((curve) => !stops(curve)), across.find(stops)];
      if (crosser !== undefined)
        report(
          'crossing',
          vertex,
          () => [passing!, crosser],
          (a, b) => `${a} meets ${b}.`,
        );
      if (ender !== undefined) report('t-junction', vertex, () => [ender, passing!], endsOn);
      continue;
    }
    const halves = arrangement.around(vertex);
    if (halves.length < 2) continue;
    const passing = (half: number) => arrangement.sources(half >> 1).find((curve) => firstVertex[curve] !== vertex);
    const through = halves.flatMap((half) => (origin[half] === vertex && !(half & 1) ? (passing(half) ?? []) : []));
    if (through.length > 1)
      report(
        'crossing',
        vertex,
        () => through,
        (a, b) => `${a} crosses ${b}.`,
      );
    if (through.length === 0 || (halves.length === 2 * through.length && !loosePointAt.has(vertex))) continue;
    const ends = (curve: number) => firstVertex[curve] === vertex || lastVertex[curve] === vertex;
    const isAcross = (curve: number) => ends(curve) && (plane.isPoint(curve) || plane.turn(curve, through[0]) !== 0);
    const pair = () => [arrangement.curvesAt(vertex).find(isAcross) ?? vertexPoint[vertex] >> 1, through[0]];
    report('t-junction', vertex, pair, endsOn);
  }
}

function areMeantToAgree({ shapes, curves }: CheckContext, pair: number[]): boolean {
  const roles = pair.map((curve) => roleOf(shapes[curves.shape[curve]].name));
  return roles.includes('expected') && roles.includes('actual');
}

const endsOn = (a: string, b: string) => `${a} ends exactly on ${b}, which has no vertex there.`;

/** For two arcs or circles that share a piece, this makes them the same. */
function haveSameEnds({ plane, curves }: CheckContext, ...pieces: number[]): boolean {
  const [a, b] = pieces.map((piece) => {
    const at = 4 * plane.sourceOf(piece);
    return [at, at + 2]
      .map((end) => curves.coords.subarray(end, end + 2).join())
      .sort()
      .join();
  });
  return a === b;
}
