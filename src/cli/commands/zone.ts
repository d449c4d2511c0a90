import { ZONE_ENGINES, type ZoneQuery } from '../../library/engines';
import { InputError } from '../../library/model';
import { faceJson, faceText } from '../../library/reports/face';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { readPlanner } from '../input';
import { GEOMETRY_OPTION, INPUT_OPTIONS, LIMIT_OPTION } from '../options';

const FORM = 'X1,Y1,X2,Y2';

export const zone: Command = {
  name: 'zone',
  summary: 'List the faces that a line or segment meets, in order along it',
  options: [
    { name: 'line', value: FORM, help: 'the line through two points' },
    { name: 'segment', value: FORM, help: 'the segment between two points' },
    { name: 'engine', value: 'NAME', help: ZONE_ENGINES.join(', ') },
    GEOMETRY_OPTION,
    ...INPUT_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const chosen = args.choice('engine', ZONE_ENGINES);
    const query = readQuery(args);
    const planner = await readPlanner(args);
    const { engine, faces } = planner.zone(query, chosen);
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

function readQuery(args: Arguments): ZoneQuery {
  if (args.has('line') === args.has('segment'))
    throw new InputError(`zone needs either --line=${FORM} or --segment=${FORM}.`);
  const kind = args.has('line') ? 'line' : 'segment';
  const [[x1, y1, x2, y2]] = args.numbers(kind, FORM);
  if (x1 === x2 && y1 === y2) throw new InputError(`--${kind} needs two different points.`);
  return { kind, from: [x1, y1], to: [x2, y2] };
}
