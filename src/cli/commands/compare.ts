import { Planner, type Face } from '../../library/engines';
import { InputError, type Shape } from '../../library/model';
import {
  compare as compareShapes,
  describeMove,
  expectedFirst,
  mergeShapes,
  totalArea,
  type Vertex,
} from '../../library/reports/compare';
import { faceJson } from '../../library/reports/face';
import { counted } from '../../library/reports/words';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { nameOf, readShapes } from '../input';
import { GEOMETRY_OPTION, INPUT_OPTIONS, LIMIT_OPTION } from '../options';

export const compare: Command = {
  name: 'compare',
  summary: 'Say how an actual shape differs from the expected one',
  options: [
    { name: 'with', value: 'FILE', help: 'the actual geometry, if it is not the second shape of FILE' },
    { name: 'any-spelling', help: 'succeed if they differ only in start vertex, direction or order' },
    GEOMETRY_OPTION,
    ...INPUT_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const [expected, actual] = await readPair(args);
    const result = compareShapes(
      expected,
      actual,
      (curves) => new Planner(curves, { maxVertices: args.wholeNumber('max-vertices', 1) }),
    );
    const { verdict, ways, message, planner, onlyExpected, onlyActual, moved, missing, extra } = result;
    const region = (faces: Face[]) => ({
      area: totalArea(faces),
      faces: faces.map((face) => faceJson(planner, face, args.has('geometry'))),
    });
    const only = (faces: Face[], name: string) =>
      faces.length ? [`only in ${name}: area ${totalArea(faces)} in ${counted(faces.length, 'face')}`] : [];
    const alone =
      (name: string) =>
      ({ index, at }: Vertex) =>
        `vertex ${index} (${at.join(', ')}) is only in ${name}`;
    return {
      json: {
        verdict,
        ways,
        message,
        onlyExpected: region(onlyExpected),
        onlyActual: region(onlyActual),
        moved,
        missing,
        extra,
      },
      status: verdict === 'identical' || (verdict === 'respelled' && args.has('any-spelling')) ? 0 : 1,
      text: () =>
        [
          message,
          ...only(onlyExpected, expected.name),
          ...only(onlyActual, actual.name),
          ...moved.map(describeMove),
          ...missing.map(alone(expected.name)),
          ...extra.map(alone(actual.name)),
        ].join('\n'),
    };
  },
};

async function readPair(args: Arguments): Promise<Shape[]> {
  const shapesIn = async (file: string) => (await readShapes(args, file)).shapes.map(({ shape }) => shape);
  const other = args.text('with');
  if (other !== undefined)
    return [
      mergeShapes(await shapesIn(args.file), nameOf(args.file)),
      mergeShapes(await shapesIn(other), nameOf(other)),
    ];
  const shapes = await shapesIn(args.file);
  if (shapes.length !== 2) {
    const advice = 'Choose two with --scene and --shape, or give --with=FILE.';
    throw new InputError(`compare needs two shapes, and ${nameOf(args.file)} has ${shapes.length}. ${advice}`);
  }
  if (!args.has('shape')) return expectedFirst(shapes);
  const order = args.texts('shape');
  return shapes.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}
