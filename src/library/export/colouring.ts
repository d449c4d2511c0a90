import { dualGraph, type DualGraph } from '../../engines/arrangement/dual-graph';
import type { Arrangement } from '../../engines/planner';
import { InputError } from '../../model/errors';
import { colourCovered, opensPolygon, type ColouredScene } from './cover-colours';

/** The size of the palette, in the panel and in SVG. */
const FACE_COLOURS = 6;
export const UNFILLED = 255;

/**
 * Where there are polygons, a face takes its colour from the shapes that cover it, and is unfilled if none does.
 * Otherwise neighbours get different colours, and only the outside of a bounded drawing is unfilled.
 */
export function faceColours(arrangement: Arrangement, scene: ColouredScene): Uint16Array {
  const colours = new Uint16Array(arrangement.faceCount).fill(UNFILLED);
  if (scene.shapes.some(({ parts }) => parts.some(opensPolygon))) {
    try {
      colourCovered(colours, arrangement, scene);
    } catch (error) {
      // Too many curves overlap to tell the covers, and no fill is better than a wrong one.
      if (!(error instanceof InputError)) throw error;
    }
  } else {
    const hasOneOutside = colours.every((_, face) => face === 0 || arrangement.isBounded(face));
    colourApart(colours, dualGraph(arrangement), hasOneOutside);
  }
  return colours;
}

/**
 * Gives neighbours different colours, in linear time. A planar graph always has a node with at most five
 * neighbours: take such nodes off one by one and colour them in reverse, and six colours are enough.
 */
function colourApart(colours: Uint16Array, graph: DualGraph, skipsOutside: boolean): void {
  const { start, neighbour } = graph;
  for (const face of peelingOrder(graph).reverse()) {
    if (face === 0 && skipsOutside) continue;
    let taken = 0;
    for (let i = start[face]; i < start[face + 1]; i++) {
      if (colours[neighbour[i]] !== UNFILLED) taken |= 1 << colours[neighbour[i]];
    }
    // Starting from a different colour each time uses the whole palette.
    let colour = face % FACE_COLOURS;
    for (let tries = 1; tries < FACE_COLOURS && taken & (1 << colour); tries++) colour = (colour + 1) % FACE_COLOURS;
    colours[face] = colour;
  }
}

function peelingOrder({ start, neighbour }: DualGraph): Uint32Array {
  const order = new Uint32Array(start.length - 1);
  const degree = order.map((_, face) => start[face + 1] - start[face]);
  let queued = 0;
  for (let face = 0; face < order.length; face++) if (degree[face] < FACE_COLOURS) order[queued++] = face;
  for (let peeled = 0; peeled < queued; peeled++) {
    for (let i = start[order[peeled]]; i < start[order[peeled] + 1]; i++) {
      if (degree[neighbour[i]]-- === FACE_COLOURS) order[queued++] = neighbour[i];
    }
  }
  return order;
}
