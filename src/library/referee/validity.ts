import { faultOf } from '../../check/fault';
import { isRing } from '../../model/rings';
import type { Shape } from '../../model/scene';
import { hasClearance } from '../../referee/clearance';
import { Labels } from '../../referee/labels';
import type { Rounded } from '../../referee/overlay';
import { suspectShapes } from '../../referee/suspects';
import type { RefereeOptions } from '../../referee/types';
import { pointText } from '../../referee/words';

const RULE = 'Each ring is filled by the even-odd rule, and a polygon is its shell less its holes.';
const MAX_WARNINGS = 10;
/** Rounding to whole numbers moves a point by up to half a unit on each axis. */
const GRID_TOLERANCE = 0.5;

/** A warning for each unsure or invalid shape. Under a fill rule any rings have a meaning, and made triangles are judged anyway. */
export function invalidOperands(labels: Labels, options: RefereeOptions): string[] {
  const suspects = suspectShapes(labels);
  const warnings = labels.layers
    .flatMap(({ shapes }) => shapes.filter(({ unsure }) => unsure))
    .slice(0, MAX_WARNINGS)
    .map(({ name }) => `${name} may differ from what the program holds: not all of it could be followed.`);
  for (const shape of labels.layers.flatMap(({ shapes, fill }) => (fill ? [] : shapes))) {
    const fault = suspects.has(shape) && shape.type !== 'triangles' && faultOf(shape, options);
    if (fault && warnings.length >= MAX_WARNINGS) return [...warnings, 'More shapes are not valid.'];
    if (fault) warnings.push(`${shape.name} is not valid, so libraries may differ on it: ${fault.message} ${RULE}`);
  }
  return warnings;
}

/** What rounding does to an exact result, which is always valid. */
export function roundingOf(
  { shape, moved }: Rounded,
  options: RefereeOptions,
): { validWhenRounded: boolean; validOnGrid?: boolean; sentences: string[] } {
  const sentences = [];
  if (moved)
    sentences.push(
      `No doubles hold the crossing near ${pointText(moved)}, so a rounded result cannot lie on both lines.`,
    );
  const inDoubles = moved && !hasClearance(shape) && faultAt(shape, options);
  if (inDoubles) sentences.push(`The exact result is valid, but not once rounded to doubles: see ${inDoubles}.`);
  if ((options.tolerance ?? 0) < GRID_TOLERANCE) return { validWhenRounded: !inDoubles, sentences };
  const onGrid = faultAt({ ...shape, coords: shape.coords.map(Math.round) }, options);
  if (onGrid) sentences.push(`The exact result is valid, but not once rounded to whole numbers: see ${onGrid}.`);
  return { validWhenRounded: !inDoubles, validOnGrid: !onGrid, sentences };
}

function faultAt(shape: Shape, { maxVertices, progress }: RefereeOptions): string | undefined {
  // A path may round to a single point, which only a standard shape is tested for.
  const standard = { ...shape, standard: true };
  const isClear = () => suspectShapes(new Labels([{ shapes: [standard] }], { maxVertices, progress })).size === 0;
  const fault = shape.parts.every(isRing) && isClear() ? undefined : faultOf(standard, { maxVertices, progress });
  return fault && `the ${fault.kind.replaceAll('-', ' ')} at ${pointText(fault.at)}`;
}
