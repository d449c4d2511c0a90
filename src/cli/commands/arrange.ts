import { counted } from '../../library/reports/words';
import type { Command } from '../command';
import { readPlanner } from '../input';
import { INPUT_OPTIONS, LIMIT_OPTION } from '../options';

export const arrange: Command = {
  name: 'arrange',
  summary: 'Build the whole arrangement and count its vertices, edges and faces',
  options: [...INPUT_OPTIONS, LIMIT_OPTION],
  async run(args) {
    const { vertices, edges, faces } = (await readPlanner(args)).arrangement().counts;
    return {
      json: { vertices, edges, faces },
      text: () => `${counted(vertices, 'vertex', 'vertices')}, ${counted(edges, 'edge')}, ${counted(faces, 'face')}`,
    };
  },
};
