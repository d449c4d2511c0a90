import { SEVERITY_OF, type Finding } from '../../check/findings';
import { TooLargeError, type Planner } from '../../engines/planner';
import type { Shape } from '../../model/scene';
import type { Written } from '../../write';
import { svgOf, type Illustration } from '../../write/svg';
import { faceColours, UNFILLED } from './colouring';
import { coverOf } from './cover-colours';
import { cornersOf } from './face-figure';

/** The scene with its bounded faces, and a ring around each error and warning. */
export function renderScene(
  title: string,
  shapes: readonly Shape[],
  planner: Planner,
  findings: Finding[],
  yDown = false,
): Written {
  const faces: Illustration['faces'] = [];
  const notes = [];
  try {
    const arrangement = planner.arrangement();
    faceColours(arrangement, { shapes, curves: planner.curves }).forEach((colour, index) => {
      if (colour === UNFILLED || !arrangement.isBounded(index)) return;
      const cycles = arrangement.face(index).boundaries.map((boundary) => cornersOf(boundary, planner.plane));
      faces.push({ colour, cover: coverOf(colour), cycles });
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
