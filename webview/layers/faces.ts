import { facePaints } from '../draw/face-paints';
import { fillFaces } from '../draw/face-set';
import type { Layer } from '../draw/layer';
import type { Panel } from '../state/panel';

/** Shades the faces of the arrangement, unless a tool or a replay shades faces of its own. */
export function facesLayer({ model, options, activeTool }: Panel): Layer {
  const { trace } = activeTool;
  return {
    name: 'faces',
    inputs: [model.arrangement, options.faces, activeTool.name, activeTool.result, trace.result],
    sliced: true,
    isEmpty: () =>
      !options.faces.value ||
      !model.arrangement.value ||
      (!!activeTool.result.value && 'faces' in activeTool.result.value) ||
      ['relate', 'overlay', 'judge'].includes(activeTool.name.value) ||
      !!trace.result.value,
    draw(pen) {
      const arrangement = model.arrangement.value!;
      const paintOf = facePaints(pen);
      const colourOf = (face: number) => paintOf(arrangement.colours[face]);
      return fillFaces(pen, model.picture.value!.curves, arrangement, colourOf);
    },
  };
}
