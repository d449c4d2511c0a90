// A last check on each test about geometry: what was read must be what its names speak of.
import type { Span } from '../../model/scene';
import { subjectOf } from '../../recognise/subject';
import type { Placed, Region } from '../assemble';
import type { Source } from '../source';
import { firstFrom, holds, type Leaf } from './findings';

const PAIR = /(?<![\w.])\d[\d./]*f?, ?-?\d/g;
/** Tests of these have pairs of numbers that are no positions. */
const OTHER_NUMBERS =
  /matri|mat\d|transf|affine|vec(?!tor<|!)|3d|colou?r|(?<![.>])size|(?<!tri|rect)angle|rotat|scale|rand|range|shape\b|quat|(?<!new )plot\(/i;
const ON_POINTS = /point|vec|dist|orient|coll?inear|angle/i;
const RELATION = /contain|inside|outside|within|intersect/i;
const [MIN_PAIRS, REACH] = [2, 4000];

export function warnOfMissing(source: Source, tests: readonly Leaf[], shapes: Placed[]): void {
  if (tests.length === 0) return;
  const placed = new Map<Region, Placed[]>();
  const inPlace = shapes.filter(({ scene }) => !scene).sort((a, b) => a.span.start - b.span.start);
  for (const shape of shapes)
    if (shape.scene) (placed.get(shape.scene) ?? placed.set(shape.scene, []).get(shape.scene)!).push(shape);
  for (const test of tests) {
    const { span } = test.scene;
    const own = inPlace
      .slice(firstFrom(inPlace, span.start), firstFrom(inPlace, span.end))
      .concat(placed.get(test.scene) ?? []);
    if (own.some(({ parts }) => parts.length === 0 || parts.some(({ kind }) => kind !== 'points'))) continue;
    const missing = own.length > 0 ? missingFigure(test, own) : unreadPairs(source.text, test);
    if (missing && !source.warnings.listed.some((warning) => holds(span, warning.span)))
      source.warn(missing.message, { ...missing.span, unread: {} });
  }
}

type Missing = { message: string; span: Span } | undefined;

function missingFigure({ topics, scene }: Leaf, points: Placed[]): Missing {
  const [own, all] = [[scene.name], topics].map((names) => subjectOf(names).nouns.at(0));
  const isOnPoints = ON_POINTS.test(scene.name) && !RELATION.test(scene.name);
  const noun = (own ?? (isOnPoints ? undefined : all))?.find((one) => one !== 'point');
  // A list of loose points may well be the input of a figure.
  const written = points.every(({ coords }) => coords.length === 2)
    ? points.find(({ span }) => holds(scene.span, span))
    : undefined;
  return (
    noun &&
    written && {
      message: `The names around this test speak of a ${noun}, but only points were read.`,
      span: written.span,
    }
  );
}

function unreadPairs(text: string, { topics, scene }: Leaf): Missing {
  const { start, end } = scene.span;
  const body = text.slice(start, Math.min(end, start + REACH));
  if (!subjectOf(topics).isGeometry) return undefined;
  const pairs = Array.from(body.matchAll(PAIR));
  if (pairs.length < MIN_PAIRS || OTHER_NUMBERS.test(body)) return undefined;
  const [{ index, 0: first }] = pairs;
  const message = 'The numbers of this test look like coordinates, but no shape was read from them.';
  return { message, span: { start: start + index, end: start + index + first.length } };
}
