import { plannerOf, ZONE_ENGINES } from '../../library/engines';
import { InputError, type Shape } from '../../library/model';
import { faceJson, faceText } from '../../library/reports/face';
import { zoneQueryOf, type ZoneRequest } from '../../library/scene/zone-query';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { plannerOptions, readShapes } from '../input';
import { GEOMETRY_OPTION, INPUT_OPTIONS, LIMIT_OPTION } from '../options';

const FORM = 'X1,Y1,X2,Y2';

export const zone: Command = {
  name: 'zone',
  summary: 'List the faces that a line, segment or path meets, in order along it',
  options: [
    { name: 'line', value: FORM, help: 'the line through two points' },
    { name: 'segment', value: FORM, help: 'the segment between two points' },
    { name: 'path', value: `${FORM},...`, help: 'the path through these points' },
    { name: 'along', value: 'NAME', help: 'the edges of the shape of this name' },
    { name: 'engine', value: 'NAME', help: ZONE_ENGINES.join(', ') },
    GEOMETRY_OPTION,
    ...INPUT_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const chosen = args.choice('engine', ZONE_ENGINES);
    const given = readQuery(args);
    const shapes = (await readShapes(args)).shapes.map(({ shape }) => shape);
    const planner = plannerOf(shapes, plannerOptions(args));
    const { engine, faces } = planner.zone(zoneQueryOf(given ?? along(args.text('along')!, shapes), shapes), chosen);
    const withGeometry = args.has('geometry');
    return {
      json: { engine, faces: faces.map((face) => faceJson(planner, face, withGeometry)) },
      text: () =>
        [...faces.map((face, i) => `face ${i}: ${faceText(planner, face, withGeometry)}`), `engine: ${engine}`].join(
          '\n',
        ),
    };
  },
};

function along(name: string, shapes: Shape[]): ZoneRequest {
  const named = shapes.filter((shape) => shape.name === name);
  if (named.length !== 1)
    throw new InputError(`--along needs the name of one shape, and ${named.length} are named "${name}".`);
  return { kind: 'shape', key: named[0].key };
}

/** Undefined for `--along`, which needs the shapes. */
function readQuery(args: Arguments): ZoneRequest | undefined {
  if (['line', 'segment', 'path', 'along'].filter((name) => args.has(name)).length !== 1)
    throw new InputError(`zone needs either --line=${FORM} or --segment=${FORM}, or else --path or --along.`);
  if (args.has('along')) return undefined;
  const [path] = args.numbers('path', `${FORM},...`);
  if (path)
    return { kind: 'path', points: Array.from({ length: path.length / 2 }, (_, i) => [path[2 * i], path[2 * i + 1]]) };
  const kind = args.has('line') ? 'line' : 'segment';
  const [[x1, y1, x2, y2]] = args.numbers(kind, FORM);
  if (x1 === x2 && y1 === y2) throw new InputError(`--${kind} needs two different points.`);
  return { kind, from: [x1, y1], to: [x2, y2] };
}
