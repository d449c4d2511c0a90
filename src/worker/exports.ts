import { SEVERITY_OF, type Finding } from '../check/findings';
import { TooLargeError, type Planner } from '../engines/planner';
import type { Face } from '../engines/types';
import { EQUATION, LINE, POINT, RAY, type Curves } from '../model/curves';
import type { PartKind, Shape } from '../model/scene';
import { UNFILLED, type Exportable } from '../protocol';
import { write, type Format, type Written } from '../write';
import { figureOf, figureOfFace, type Figure, type Pair } from '../write/figure';
import { svgOf } from '../write/svg';
import { faceColours } from './arrangement-arrays';

export interface ExportRequest {
  what: Exportable;
  format: Format;
  language?: string;
}

const PART_OF: Record<number, PartKind> = {
  [POINT]: 'points',
  [RAY]: 'rays',
  [LINE]: 'lines',
  [EQUATION]: 'equations',
};

export function exportText(
  { what, format, language }: ExportRequest,
  shapes: readonly Shape[],
  planner: Planner,
): Written {
  if (what.kind === 'scene') return write(shapes, format, language);
  if (what.kind === 'curves') return write([figureOfCurves(planner.curves, what.curves)], format, language);
  return planner.transient(() => {
    const { faces } = what.kind === 'face' ? planner.faces(what.at) : planner.zone(what.query);
    const figures = faces.map((face, i) => figureOfFace(`face ${i}`, face, (corner) => planner.plane.nearest(corner)));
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
    ...(faces.every((face) => face.bounded)
      ? []
      : ['Of an unbounded face, only the sides between vertices are written.']),
  ];
}

function figureOfCurves({ kinds, coords }: Curves, curves: number[]): Figure {
  const runs = curves.map((curve) => {
    const [a, b, c, d] = coords.subarray(4 * curve, 4 * curve + 4);
    const points: Pair[] =
      kinds[curve] === POINT
        ? [[a, b]]
        : [
            [a, b],
            [c, d],
          ];
    return { kind: PART_OF[kinds[curve]] ?? 'segments', points };
  });
  return figureOf('selection', runs);
}

/** The scene with its bounded faces, and a ring around each error and warning. */
export function renderScene(
  title: string,
  shapes: readonly Shape[],
  planner: Planner,
  findings: Finding[],
  yDown = false,
): Written {
  const faces: Parameters<typeof svgOf>[0]['faces'] = [];
  const notes = [];
  try {
    const arrangement = planner.arrangement();
    faceColours(arrangement, shapes).forEach((colour, index) => {
      if (colour === UNFILLED || !arrangement.isBounded(index)) return;
      const cycles = arrangement
        .face(index)
        .boundaries.map(({ corners }) => corners.map((corner) => planner.plane.nearest(corner)));
      faces.push({ colour, cycles });
    });
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    notes.push(`${error.message} Only the input is drawn.`);
  }
  const marks = findings
    .filter(({ kind }) => SEVERITY_OF[kind] !== 'info')
    .map(({ kind, at, message }) => ({ at, text: message, isError: SEVERITY_OF[kind] === 'error' }));
  return {
    text: svgOf({ title, curves: planner.curves, names: shapes.map(({ name }) => name), yDown, faces, marks }),
    notes,
  };
}
