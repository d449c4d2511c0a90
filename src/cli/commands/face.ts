import { ENGINES, type Location } from '../../library/engines';
import { InputError } from '../../library/model';
import { faceJson, faceText } from '../../library/reports/face';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { nameOf, placeOf, printWarnings, readFile, readPlanner } from '../input';
import { GEOMETRY_OPTION, INPUT_OPTIONS, LIMIT_OPTION } from '../options';

export const face: Command = {
  name: 'face',
  summary: 'Find the face that holds each given point',
  options: [
    { name: 'at', value: 'X,Y', repeatable: true, help: 'a point to locate' },
    { name: 'points', value: 'FILE', help: 'a file of points to locate, after those of --at' },
    { name: 'engine', value: 'NAME', help: ENGINES.join(', ') },
    {
      name: 'space',
      value: 'R',
      help: 'for partition-tree: cut the plane by R curves, for more space and quicker queries',
    },
    GEOMETRY_OPTION,
    ...INPUT_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const chosen = args.choice('engine', ENGINES);
    const queries = await readQueries(args);
    const planner = await readPlanner(args);
    const { engine, locations, faces } = planner.faces(queries, chosen);
    const withGeometry = args.has('geometry');
    const where = (location: Location) =>
      location.on === 'face' ? `in face ${location.face}` : location.on === 'edge' ? 'on an edge' : 'on a vertex';
    return {
      json: { engine, locations, faces: faces.map((face) => faceJson(planner, face, withGeometry)) },
      text: () =>
        [
          ...locations.map((location, i) => `(${queries[2 * i]}, ${queries[2 * i + 1]}) is ${where(location)}`),
          ...faces.map((face, i) => `face ${i}: ${faceText(planner, face, withGeometry)}`),
          `engine: ${engine}`,
        ].join('\n'),
    };
  },
};

async function readQueries(args: Arguments): Promise<number[]> {
  const queries = args.numbers('at', 'X,Y').flat();
  const file = args.text('points');
  if (file === undefined) {
    if (queries.length === 0) throw new InputError('face needs --at=X,Y or --points=FILE.');
    return queries;
  }
  if (file === '-' && args.file === '-') throw new InputError('FILE and --points cannot both be standard input.');
  const { scenes, warnings } = await readFile(file, 'points');
  printWarnings(file, warnings);
  if (scenes.length === 0) throw new InputError(`--points: no geometry found in ${nameOf(file)}.`);
  for (const shape of scenes.flatMap((scene) => scene.shapes)) {
    if (shape.parts.some((part) => part.kind !== 'points')) {
      throw new InputError(`--points: ${placeOf(file, shape.line)} holds ${shape.type}, where only points may stand.`);
    }
    for (const value of shape.coords) queries.push(value);
  }
  return queries;
}
