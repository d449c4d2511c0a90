import { compare as compareShapes, describeMove, totalArea, type Vertex } from '../../check/compare';
import { Planner } from '../../engines/planner';
import type { Face } from '../../engines/types';
import { ShapeBuilder } from '../../model/builder';
import { InputError } from '../../model/errors';
import type { Shape } from '../../model/scene';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { faceJson, GEOMETRY_OPTION } from '../../library/reports/face';
import { counted, INPUT_OPTIONS, LIMIT_OPTION, nameOf, readShapes } from '../input';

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
  if (other !== undefined) return [merged(await shapesIn(args.file), args.file), merged(await shapesIn(other), other)];
  const shapes = await shapesIn(args.file);
  if (shapes.length !== 2) {
    const advice = 'Choose two with --scene and --shape, or give --with=FILE.';
    throw new InputError(`compare needs two shapes, and ${nameOf(args.file)} has ${shapes.length}. ${advice}`);
  }
  const order = args.has('shape') ? args.texts('shape') : ['expected', 'actual'];
  return shapes.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

function merged(shapes: Shape[], file: string): Shape {
  const builder = new ShapeBuilder();
  for (const shape of shapes) {
    for (const { kind, start, end } of shape.parts) {
      for (let vertex = start; vertex < end; vertex++) builder.copy(shape, vertex);
      builder.endPart(kind, false);
    }
  }
  return { ...shapes[0], name: nameOf(file), bends: undefined, ...builder.build() };
}
