// Routes, rays and envelopes, as JSON and as text.
import { AT_INFINITY } from '../../engines/types';
import { curvesOf } from '../../model/curves';
import { Planner, xOfWall, type PlannerOptions } from '../engines';
import type { Selection } from '../input/select';
import { CurveNames } from '../scene/curve-names';
import { placeText } from './face';
import { counted } from './words';

type Pair = [number, number];

/** The shapes of a selection, with names for their curves. */
export class NamedScene {
  private readonly planner: Planner;
  private readonly names: CurveNames;

  constructor({ shapes: chosen, text = '' }: Selection, options: PlannerOptions) {
    const shapes = chosen.map(({ shape }) => shape);
    const curves = curvesOf(shapes);
    const summaries = shapes.map(() => ({ count: 0 }));
    for (const shape of curves.shape) summaries[shape].count++;
    this.planner = new Planner(curves, options);
    this.names = new CurveNames(
      { shapes, summaries, curves },
      [text],
      shapes.map(() => 0),
    );
  }

  route(from: Pair, to: Pair) {
    const { connected, path, locations, note, ...found } = this.planner.route(from, to);
    const gaps = found.gaps.map((gap) => ({ ...gap, curves: gap.curves.map(this.named) }));
    const apart = locations.findIndex(({ on }) => on !== 'face');
    const why = apart < 0 ? 'They lie in different faces.' : `(${[from, to][apart].join(', ')}) lies on a curve.`;
    const verdict =
      gaps.length > 0 ? `${counted(gaps.length, 'gap')} would part them.` : (note ?? 'No gaps would part them.');
    const rows = gaps.map(
      (gap) =>
        `${gap.distance} wide, from (${gap.from.join(', ')}) to (${gap.to.join(', ')}): ${gap.curves.map(inWords).join(' and ')}`,
    );
    return {
      json: { connected, path, gaps, note },
      text: () => (connected ? [`Connected. ${verdict}`, ...rows].join('\n') : `Not connected. ${why}`),
    };
  }

  ray(from: Pair, to: Pair) {
    const { planner } = this;
    const { engine, hit } = planner.shoot(from, to);
    const curves = hit === AT_INFINITY ? [] : planner.curvesThrough(hit).map(this.named);
    return {
      json: { engine, hit: hit === AT_INFINITY ? null : planner.plane.nearest(hit), curves },
      text: () =>
        hit === AT_INFINITY
          ? 'It hits nothing.'
          : `It hits at ${placeText(planner.plane, hit)}: ${curves.map(inWords).join('; ')}`,
    };
  }

  envelope(which: 'lower' | 'upper') {
    const { plane } = this.planner;
    const found = this.planner.envelope(which);
    const xOf = (wall: number) => xOfWall(wall, this.planner) ?? null;
    const pieces = found.pieces.map(({ curve, left, right }) => ({
      from: xOf(left),
      to: xOf(right),
      curve: this.named(plane.sourceOf(curve)),
    }));
    const unbounded = found.unbounded.map(this.named);
    const rows = () => [
      ...pieces.map(({ from, to, curve }) => `x from ${from ?? '-infinity'} to ${to ?? 'infinity'}: ${inWords(curve)}`),
      ...found.points.map((point) => `the point ${placeText(plane, point)}`),
      ...unbounded.map((curve) => `infinite along ${inWords(curve)}`),
    ];
    return {
      json: { engine: found.engine, pieces, points: found.points.map((point) => plane.nearest(point)), unbounded },
      text: () => rows().join('\n'),
    };
  }

  private readonly named = (curve: number) => {
    const { name, line } = this.names.of(curve);
    return { name, line };
  };
}

const inWords = ({ name, line }: { name: string; line?: number }) => (line ? `${name} (line ${line})` : name);
