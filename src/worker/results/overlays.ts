import type { Planner } from '../../engines/planner';
import { SIDES_PER_PAGE, type EnvelopeDetails, type Study, type StudyAnswer } from '../../protocol';
import type { CurveNames } from '../../library/scene/curve-names';
import { faceSet } from './face-arrays';
import { positionOf } from './face-details';
import { timed } from './timed';
import { trapezoidArrays, xOfWall } from './trapezoids';

export function answerStudy(
  study: Study & { kind: 'zone' | 'decomposition' | 'envelope' },
  planner: Planner,
  names: CurveNames,
): StudyAnswer {
  switch (study.kind) {
    case 'zone': {
      const [{ engine, faces }, milliseconds] = timed(() => planner.zone(study.query));
      return { ...study, faces: faceSet(faces, planner), engine, milliseconds };
    }
    case 'decomposition': {
      const { at } = study;
      const [found, milliseconds] = timed(() => (at ? planner.faceDecomposition(...at) : planner.decomposition()));
      const trapezoids = trapezoidArrays(found.list(), planner);
      return { kind: 'decomposition', trapezoids, engine: found.engine, milliseconds };
    }
    case 'envelope':
      return envelope(study.which, planner, names);
  }
}

function envelope(which: 'lower' | 'upper', planner: Planner, names: CurveNames): EnvelopeDetails {
  const [{ engine, pieces, points, unbounded }, milliseconds] = timed(() => planner.envelope(which));
  const bounds = pieces.flatMap(({ left, right }) => [
    xOfWall(left, planner) ?? -Infinity,
    xOfWall(right, planner) ?? Infinity,
  ]);
  return {
    kind: 'envelope',
    pieces: {
      curves: Uint32Array.from(pieces, ({ curve }) => planner.plane.sourceOf(curve)),
      halves: Int8Array.from(pieces, ({ curve }) => planner.plane.halfOf(curve)),
      axes: new Uint8Array(pieces.length),
      bounds: Float64Array.from(bounds),
    },
    named: pieces.slice(0, SIDES_PER_PAGE).map(({ curve }) => names.of(planner.plane.sourceOf(curve))),
    points: points.map((point) => positionOf(planner, point)),
    unbounded,
    engine,
    milliseconds,
  };
}
