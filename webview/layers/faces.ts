import { fillFaces } from '../draw/face-set';
import type { Layer } from '../draw/layer';
import type { Panel } from '../state/panel';

/** The colours of the whole arrangement give way to those of a study. */
export function facesLayer({ model, options, workbench: { study, trace } }: Panel): Layer {
  return {
    name: 'faces',
    inputs: [model.arrangement, options.faces, study.answer, trace.answer],
    sliced: true,
    isEmpty: () =>
      !options.faces.value ||
      !model.arrangement.value ||
      (!!study.answer.value && 'faces' in study.answer.value) ||
      !!trace.answer.value,
    draw(pen) {
      const arrangement = model.arrangement.value!;
      // UNFILLED lies past the end of the palette.
      const colourOf = (face: number) => pen.theme.faces.at(arrangement.colours[face]);
      return fillFaces(pen, model.picture.value!.curves, arrangement, colourOf);
    },
  };
}
