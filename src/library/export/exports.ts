import type { Planner } from '../../engines/planner';
import type { Face } from '../../engines/types';
import { ARC, arcPoints, CIRCLE, EQUATION, LINE, POINT, RAY, type Curves } from '../../model/curves';
import type { PartKind, Shape } from '../../model/scene';
import { write, type Format, type Written } from '../../write';
import { bendAt, figureOf, type Corner, type Figure } from '../../write/figure';
import { zoneQueryOf, type ZoneRequest } from '../scene/zone-query';
import { figureOfFace } from './face-figure';

export { faithfulText, write, type Format, type Written } from '../../write';

export interface ExportRequest {
  what:
    | { kind: 'scene' }
    | { kind: 'curves'; curves: number[] }
    | { kind: 'face'; at: [number, number] }
    | { kind: 'zone'; query: ZoneRequest };
  format: Format;
  language?: string;
}

const PART_OF: Record<number, PartKind> = {
  [POINT]: 'points',
  [RAY]: 'rays',
  [LINE]: 'lines',
  [EQUATION]: 'equations',
  [ARC]: 'path',
  [CIRCLE]: 'circles',
};

export function exportText(
  { what, format, language }: ExportRequest,
  shapes: readonly Shape[],
  planner: Planner,
): Written {
  if (what.kind === 'scene') return write(shapes, format, language);
  if (what.kind === 'curves') return write([figureOfCurves(planner.curves, what.curves)], format, language);
  return planner.transient(() => {
    const { faces } = what.kind === 'face' ? planner.faces(what.at) : planner.zone(zoneQueryOf(what.query, shapes));
    const figures = faces.map((face, i) => figureOfFace(`face ${i}`, face, planner.plane));
    const { text, notes } = write(figures, format, language);
    return { text, notes: [...notesOn(faces, planner), ...notes] };
  });
}

function notesOn(faces: Face[], { plane }: Planner): string[] {
  const corners = faces.flatMap((face) => face.boundaries.flatMap((boundary) => boundary.corners));
  return [
    ...(corners.some((corner) => corner >= 0 && !plane.isDouble(corner))
      ? ['Crossings are rounded to the nearest doubles.']
      : []),
    ...(faces.some((face) => face.boundaries.some(({ sides }) => sides.some((side) => plane.isArc(side >> 1))))
      ? ['Arcs are written through rounded points.']
      : []),
    ...(faces.every((face) => face.bounded)
      ? []
      : ['Of an unbounded face, only the sides between vertices are written.']),
  ];
}

function figureOfCurves(all: Curves, curves: number[]): Figure {
  const runs = curves.map((curve) => {
    const kind = all.kinds[curve];
    const [a, b, c, d] = all.coords.subarray(4 * curve, 4 * curve + 4);
    const points: Corner[] = [[a, b]];
    if (kind === ARC) points.push(bendAt(arcPoints(all, curve).slice(2)));
    if (kind !== POINT) points.push([c, d]);
    return { kind: PART_OF[kind] ?? 'segments', points };
  });
  return figureOf('selection', runs);
}
