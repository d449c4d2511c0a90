import { dualGraph, type DualGraph } from '../../engines/arrangement/dual-graph';
import { subdivisionOf } from '../../engines/arrangement/subdivision';
import type { Arrangement } from '../../engines/planner';
import { curvesOf } from '../../model/curves';
import type { Shape } from '../../model/scene';
import { Cover, walkCover } from '../../referee/cover';

/** The size of the palette, in the panel and in SVG. */
const FACE_COLOURS = 6;
export const UNFILLED = 255;

/** Holes of polygons stay unfilled, and so does the outside of a bounded drawing. */
export function faceColours(arrangement: Arrangement, shapes: readonly Shape[]): Uint8Array {
  const graph = dualGraph(arrangement);
  const unfilled = new Uint8Array(arrangement.faceCount);
  if (shapes.some(({ parts }) => parts.some(({ kind }) => kind === 'hole'))) {
    const cover = new Cover([shapes], curvesOf(shapes));
    walkCover(subdivisionOf(arrangement), cover, (face) => {
      unfilled[face] = +cover.isHole;
    });
  }
  unfilled[0] = +unfilled.every((_, face) => face === 0 || arrangement.isBounded(face));
  return colourFaces(graph, unfilled);
}

/**
 * Gives neighbours different colours, in linear time. A planar graph always has a node with at most five
 * neighbours: take such nodes off one by one and colour them in reverse, and six colours are enough.
 */
function colourFaces(graph: DualGraph, unfilled: Uint8Array): Uint8Array {
  const { start, neighbour } = graph;
  const colours = new Uint8Array(unfilled.length).fill(UNFILLED);
  for (const face of peelingOrder(graph).reverse()) {
    if (unfilled[face]) continue;
    let taken = 0;
    for (let i = start[face]; i < start[face + 1]; i++) {
      if (colours[neighbour[i]] !== UNFILLED) taken |= 1 << colours[neighbour[i]];
    }
    // Starting from a different colour each time uses the whole palette.
    let colour = face % FACE_COLOURS;
    for (let tries = 1; tries < FACE_COLOURS && taken & (1 << colour); tries++) colour = (colour + 1) % FACE_COLOURS;
    colours[face] = colour;
  }
  return colours;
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
