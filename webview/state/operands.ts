// The operands that each tool takes until the user chooses.
import {
  candidatesOf,
  isOverlay,
  type Candidate,
  type Operation,
  type Picture,
  type Query,
  type RefereeQuery,
  type RefereeRequest,
  type ShapeSummary,
} from '../../src/protocol';

export const ROLES = ['expected', 'actual'] as const;

/** Compares the first expected shape with the first actual one, or else the first two shapes. */
export function defaultComparison(shapes: ShapeSummary[]): Query | undefined {
  const byRole = ROLES.map((role) => shapes.find((shape) => shape.role === role));
  const [expected, actual] = byRole.every(Boolean) ? byRole : shapes;
  return expected && actual && { kind: 'comparison', keys: [expected.key, actual.key] };
}

const OPERATION_WORDS: [Operation, RegExp][] = [
  ['delaunay', /delaunay/i],
  ['triangulation', /triangulat|triangles|earcut/i],
  ['hull', /hull/i],
  ['xor', /\bxor|sym\w*diff/i],
  ['difference', /difference|subtract/i],
  ['intersection', /intersection/i],
  ['union', /union/i],
];

/** Gives the fields that a request leaves out their defaults. */
export function withDefaults(
  { role, ...request }: RefereeRequest,
  picture: Pick<Picture, 'shapes' | 'groups' | 'scenes' | 'scene'>,
): RefereeQuery {
  const shapesOf = ({ start, end }: Candidate) => picture.shapes.slice(start, end);
  const isPoints = (candidate: Candidate) =>
    candidate.start < candidate.end && shapesOf(candidate).every(({ type, reading }) => /point/i.test(reading ?? type));
  const all = candidatesOf(picture).filter((candidate) => shapesOf(candidate).every(({ visible }) => visible));
  const wholes = all.filter(({ isMember }) => !isMember);
  const keysOf = (candidate: Candidate | undefined) => candidate && [candidate.key];
  if (request.kind === 'locatePoint') {
    const points = wholes.filter(isPoints).map(({ key }) => key);
    return request.at || points.length === 0 ? request : { points, ...request };
  }

  // One watch may hold both operands.
  const pool = wholes.length > 1 ? wholes : all.filter(({ isMember }) => isMember === all.length > 1);
  const result = request.kind === 'judge' ? likelyResult(pool, role) : undefined;
  const [a, b] = operandsAmong(
    pool.filter((candidate) => candidate !== result),
    request.kind === 'judge' ? 1 : 2,
  );
  const operands = { a: keysOf(a), b: keysOf(b) };
  if (request.kind === 'relate') return { ...operands, ...request };
  const op = likelyOperation([result?.name, picture.scenes[picture.scene]?.name], !b && !!a && isPoints(a));
  if (request.kind === 'overlay') return { ...operands, op: isOverlay(op) ? op : 'union', ...request };
  return { ...operands, op, result: keysOf(result), ...request };
}

function likelyResult(pool: Candidate[], first = 'actual'): Candidate | undefined {
  const named = (role: string) => pool.find((candidate) => candidate.role === role);
  return named(first) ?? named('expected') ?? (pool.length > 1 ? pool.at(-1) : undefined);
}

/** A test's expected and actual values are operands only when there are too few other shapes. */
function operandsAmong(pool: Candidate[], needed: number): Candidate[] {
  const inputs = pool.filter(({ role }) => !role);
  return inputs.length >= needed ? inputs : pool;
}

/** The operation that the first of the names to mention one suggests. */
function likelyOperation(names: (string | undefined)[], hasOnlyPoints: boolean): Operation {
  const mentioned = names.flatMap((name = '') => OPERATION_WORDS.filter(([, words]) => words.test(name)));
  return mentioned.at(0)?.[0] ?? (hasOnlyPoints ? 'hull' : 'union');
}
