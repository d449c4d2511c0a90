import { check } from '../../../src/check';
import { Planner } from '../../../src/engines/planner';
import { curvesOf } from '../../../src/model/curves';
import { read } from '../read/support';

export function checked(text, { fileName, ...options } = {}, plannerOptions) {
  const { shapes } = read(text, fileName);
  return check(shapes, new Planner(curvesOf(shapes), plannerOptions), options);
}

export const ofKind = ({ findings }, kind) => findings.filter((finding) => finding.kind === kind);

/** The places of one kind of finding, as sorted text. */
export const placesOf = (report, kind) =>
  ofKind(report, kind)
    .map(({ at }) => String(at))
    .sort();

export const listOf = (points) => `(${points.map((point) => point.join(' ')).join(', ')})`;
export const polygonOf = (points) => `POLYGON (${listOf([...points, points[0]])})`;
