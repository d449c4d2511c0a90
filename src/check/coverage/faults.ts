// Where polygons that share borders fail to tile: thin gaps, and places covered twice.
import { roughly } from '../../numbers/roughly';
import { walkCover } from '../../referee/cover';
import type { CheckContext } from '../context';
import { placeOf } from '../findings';
import type { ThinFace } from '../proximity/slivers';
import type { Borders } from './borders';
import { PolygonCover } from './polygon-cover';

/** By face: two of the polygons that cover it. */
type DoubleCovers = Map<number, number[]>;

export function findGapsAndOverlaps(context: CheckContext, borders: Borders, thinFaces: readonly ThinFace[]): void {
  if (!borders.hasCoverage) return;
  const thinByFace = new Map(thinFaces.map((thin) => [thin.face, thin]));
  /** By coverage: how many of its polygons are around the place. */
  const depth = new Map<number, number>();
  const doubled = new Set<number>();
  const cover = new PolygonCover(context.shapes, context.curves, (polygon, change) => {
    const coverage = borders.coverageOf(polygon);
    if (coverage === undefined) return;
    const count = (depth.get(coverage) ?? 0) + change;
    depth.set(coverage, count);
    if (count > 1) doubled.add(coverage);
    else doubled.delete(coverage);
  });
  const nameOf = polygonNames(context, cover);
  const twoOf = (polygons: Set<number>, coverage: number) =>
    firstTwo(polygons, (polygon) => borders.coverageOf(polygon) === coverage);

  const seenThin = new Set<number>();
  const checkGap = (face: number) => {
    // A curve of no coverage, such as a road, may cut a gap in two, or a thin piece off a lake.
    const faces = floodFrom(
      borders,
      face,
      (half) => !borders.isBorder(half >> 1),
      (part) => thinByFace.has(part),
    );
    for (const part of faces) seenThin.add(part);
    const thin = widestIfThin(faces, thinByFace);
    if (!thin) return;
    const beside = new Set(faces.flatMap((part) => borders.halvesOf(part)).flatMap((half) => borders.facing(half ^ 1)));
    for (const coverage of new Set([...beside].map((polygon) => borders.coverageOf(polygon)))) {
      const polygons = coverage === undefined || depth.get(coverage) ? [] : twoOf(beside, coverage);
      if (polygons.length === 2) addThin(context, 'gap', thin, `${polygons.map(nameOf).join(' and ')} leave a gap`);
    }
  };

  const byCoverage = new Map<number, DoubleCovers>();
  let visited = 0;
  walkCover(borders.subdivision, cover, (face) => {
    if (++visited % 1024 === 0) context.progress?.(visited / borders.arrangement.faceCount);
    if (thinByFace.has(face) && !seenThin.has(face)) checkGap(face);
    for (const coverage of doubled) {
      if (!byCoverage.has(coverage)) byCoverage.set(coverage, new Map());
      byCoverage.get(coverage)!.set(face, twoOf(cover.around, coverage));
    }
  });

  // Faces that are covered twice and adjoin are one overlap.
  const { faceOf } = borders.arrangement;
  for (const covers of byCoverage.values()) {
    for (const first of covers.keys()) {
      const faces = floodFrom(borders, first, (half) => covers.has(faceOf[half ^ 1]));
      const polygons = [...new Set(faces.flatMap((face) => covers.get(face)!))].sort((a, b) => a - b);
      for (const face of faces) covers.delete(face);
      const names = polygons.slice(0, 2).map(nameOf);
      const subject = polygons.length > 2 ? `${names.join(', ')} and more` : names.join(' and ');
      const thin = widestIfThin(faces, thinByFace);
      if (thin) addThin(context, 'polygon-overlap', thin, `${subject} overlap in a strip`);
      else addOverlap(context, borders, faces, subject);
    }
  }
}

/** The faces that can be reached from one, across the half-edges and through the faces that pass the tests. */
function floodFrom(
  borders: Borders,
  first: number,
  mayCross: (half: number) => boolean,
  mayLeave = (_face: number) => true,
): number[] {
  const { faceOf } = borders.arrangement;
  const faces = new Set([first]);
  for (const face of faces) {
    if (!mayLeave(face)) continue;
    for (const half of borders.halvesOf(face)) if (mayCross(half)) faces.add(faceOf[half ^ 1]);
  }
  return [...faces];
}

function widestIfThin(faces: number[], thinByFace: Map<number, ThinFace>): ThinFace | undefined {
  if (!faces.every((face) => thinByFace.has(face))) return undefined;
  return faces.map((face) => thinByFace.get(face)!).reduce((a, b) => (b.width > a.width ? b : a));
}

function addThin(context: CheckContext, kind: 'gap' | 'polygon-overlap', thin: ThinFace, words: string): void {
  const describe = () => ({
    ...placeOf(context.plane, thin.corner),
    ...context.aboutPoint(thin.corner, thin.curves.slice(0, 3)),
    distance: thin.width,
    message: `${words} ${roughly(thin.width)} wide. Give them the same vertices along their border.`,
  });
  context.findings.add(kind, describe, thin.cause);
}

function addOverlap(context: CheckContext, borders: Borders, faces: number[], subject: string): void {
  context.findings.add('polygon-overlap', () => {
    const { arrangement } = borders;
    const { origin, vertexPoint, curveOf } = arrangement;
    const halves = faces.flatMap((face) => borders.halvesOf(face)).filter((half) => borders.isBorder(half >> 1));
    // A corner that only one ring passes is the likeliest to be out of place.
    const half =
      halves.find(
        (half) => arrangement.curvesAt(origin[half]).length === 2 && context.isInput(vertexPoint[origin[half]]),
      ) ?? halves[0];
    const corner = vertexPoint[origin[half]];
    const area = faces.reduce((sum, face) => sum + arrangement.face(face).area!, 0);
    return {
      ...placeOf(context.plane, corner),
      ...context.aboutPoint(corner, [curveOf[half >> 1]]),
      message: `${subject} overlap in an area of ${roughly(area)}. They are among polygons that share borders, which should not overlap.`,
    };
  });
}

function firstTwo(polygons: Iterable<number>, passes: (polygon: number) => boolean): number[] {
  const found = [];
  for (const polygon of polygons) if (passes(polygon) && found.push(polygon) === 2) break;
  return found.sort((a, b) => a - b);
}

/** A shape's only polygon goes by the shape's name. Several are numbered from 0, as edges are. */
function polygonNames(context: CheckContext, { shapeOf, shellOf }: PolygonCover): (polygon: number) => string {
  const counts = new Int32Array(context.shapes.length);
  const ordinals = shellOf.map((shell, ring) => (shell === ring ? counts[shapeOf[ring]]++ : 0));
  return (polygon) => {
    const name = context.nameOf(shapeOf[polygon]);
    return counts[shapeOf[polygon]] > 1 ? `part ${ordinals[polygon]} of ${name}` : name;
  };
}
