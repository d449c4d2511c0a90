import { ShapeBuilder, type Vertices } from '../../../model/builder';
import type { Draft, Warn } from '../../../model/draft';
import { InputError } from '../../../model/errors';
import type { PartKind } from '../../../model/scene';
import type { RecordValue, Value } from '../../../model/value';
import { MAX_COPIED_VERTICES } from '../../limits';
import type { Found } from '../found';
import { nameIn } from '../maps/feature';
import {
  attributesOf,
  fieldOf,
  gridOf,
  isIncomplete,
  itemsOf,
  placedOn,
  positionOf,
  textOf,
  writtenOf,
} from './values';
import type { Grid } from './values';

/** The type may come last, and so be missing from a text that is cut short. */
export function isTopology(record: RecordValue): boolean {
  const type = textOf(fieldOf(record, 'type'));
  const has = (key: string) => record.keys.includes(key);
  if (!record.incomplete) return type === 'Topology' && has('objects');
  return type === 'Topology' || (type === undefined && has('arcs') && (has('objects') || has('transform')));
}

/** Reads TopoJSON: a shape for each geometry. Where there are several layers, each is a scene. */
export function readTopology(text: string, topology: RecordValue, warn: Warn): Found {
  const found: Found = { shapes: [], regions: [] };
  const [objects, transform] = [fieldOf(topology, 'objects'), fieldOf(topology, 'transform')];
  const grid = gridOf(transform);
  const { arcs, areWhole } = arcsOf(fieldOf(topology, 'arcs'), grid, warn);
  // Steps between positions must not be drawn as positions.
  if (!grid && (transform?.kind === 'record' || (topology.incomplete && areWhole))) {
    warn('This TopoJSON is left out: its arcs or its transform are missing or cannot be read.', transform ?? topology);
    return found;
  }
  if (objects?.kind !== 'record') return found;
  const tracer = new Tracer(arcs, grid, warn);
  const layers = objects.keys.map((name, i) => ({ name, object: objects.items.at(i)! }));
  const isCollection = (object: Value) => textOf(fieldOf(object, 'type')) === 'GeometryCollection';
  const isLayered = layers.length > 1 && layers.some(({ object }) => isCollection(object));
  for (const { name, object } of layers) {
    if (isLayered) found.regions.push({ name, span: { start: object.start, end: object.end } });
    const geometries = isCollection(object) ? itemsOf(fieldOf(object, 'geometries')) : [object];
    geometries.forEach((geometry, index) => {
      if (isIncomplete(geometry)) return;
      const attributes = attributesOf(text, fieldOf(geometry, 'properties'));
      const id = fieldOf(geometry, 'id');
      if (id && id.kind !== 'unknown') attributes.unshift(['id', writtenOf(text, id)]);
      found.shapes.push({
        name: nameIn(attributes) ?? (geometry === object ? name : (textOf(id) ?? `${name}[${index}]`)),
        type: textOf(fieldOf(geometry, 'type'))?.toLowerCase() ?? '',
        span: { start: geometry.start, end: geometry.end },
        feature: { index, attributes },
        ...tracer.verticesOf(geometry),
      });
    });
  }
  found.shapes = found.shapes.filter(({ coords }) => coords.length > 0);
  return found;
}

/** Each arc is a part. `areWhole` says that no number has a fraction, as in quantised arcs. */
function arcsOf(list: Value | undefined, grid: Grid | undefined, warn: Warn): { arcs: Vertices; areWhole: boolean } {
  const builder = new ShapeBuilder();
  let areWhole = true;
  for (const arc of itemsOf(list)) {
    if (isIncomplete(arc)) break;
    let [x, y] = [0, 0];
    const start = builder.count;
    for (const position of itemsOf(arc)) {
      const pair = positionOf(position, warn);
      areWhole &&= pair.every(Number.isInteger);
      x += pair[0];
      y += pair[1];
      builder.add(...(grid ? placedOn(grid, x, y) : pair), position.start, position.end);
    }
    builder.parts.push({ kind: 'path', start, end: builder.count });
  }
  return { arcs: builder.build(), areWhole };
}

class Tracer {
  private builder = new ShapeBuilder();
  private isPartial = false;
  private copied = 0;

  constructor(
    private readonly arcs: Vertices,
    private readonly grid: Grid | undefined,
    private readonly warn: Warn,
  ) {}

  verticesOf(geometry: Value): Vertices & Pick<Draft, 'standard' | 'unsure'> {
    this.builder = new ShapeBuilder();
    this.isPartial = false;
    this.trace(geometry);
    return { ...this.builder.build(), standard: true, unsure: this.isPartial };
  }

  private trace(geometry: Value): void {
    const { parts } = this.builder;
    const [arcs, coordinates] = [fieldOf(geometry, 'arcs'), fieldOf(geometry, 'coordinates')];
    const type = textOf(fieldOf(geometry, 'type'));
    const members = (value: Value | undefined) => (type?.startsWith('Multi') ? itemsOf(value) : value ? [value] : []);
    if (type === 'GeometryCollection')
      for (const member of itemsOf(fieldOf(geometry, 'geometries'))) this.trace(member);
    else if (type === 'Point' || type === 'MultiPoint') for (const point of members(coordinates)) this.addPoint(point);
    else if (type === 'LineString' || type === 'MultiLineString')
      for (const path of members(arcs)) this.addRun(path, 'path');
    else if (type === 'Polygon' || type === 'MultiPolygon') {
      const first = parts.length;
      for (const polygon of members(arcs)) {
        const shell = parts.length;
        itemsOf(polygon).forEach((ring, i) => {
          this.addRun(ring, i === 0 ? 'shell' : parts[shell]?.kind === 'shell' ? 'hole' : 'path');
        });
        if (shell > first && parts[shell]?.kind === 'shell') parts[shell].joined = true;
      }
    } else if (type) this.warn(`TopoJSON has no type "${type.slice(0, 40)}". This object is left out.`, geometry);
  }

  private addPoint(position: Value): void {
    const pair = positionOf(position, this.warn);
    this.builder.add(...(this.grid ? placedOn(this.grid, ...pair) : pair), position.start, position.end);
    this.builder.endPart('points', true);
  }

  /** Each arc starts where the one before it ends. The index ~i means arc i backwards. */
  private addRun(indices: Value, kind: PartKind): void {
    const { builder, arcs } = this;
    let isWhole = true;
    for (const index of indices.kind === 'list' ? itemsOf(indices) : [indices]) {
      const number = index.kind === 'number' && index !== indices ? index.value : NaN;
      const arc = arcs.parts[number < 0 ? -number - 1 : number];
      if (!arc) {
        this.warn('This names an arc that is not there. Its edges are left out.', index);
        builder.endPart('path');
        isWhole = false;
        continue;
      }
      this.count(arc.end - arc.start);
      for (let k = 0; k < arc.end - arc.start; k++) {
        const vertex = number < 0 ? arc.end - 1 - k : arc.start + k;
        const last = k === 0 ? builder.lastOfOpenPart() : undefined;
        if (last?.[0] !== arcs.coords[2 * vertex] || last[1] !== arcs.coords[2 * vertex + 1])
          builder.copy(arcs, vertex);
      }
    }
    this.isPartial ||= !isWhole;
    builder.endPart(isWhole ? kind : 'path');
  }

  private count(vertices: number): void {
    this.copied += vertices;
    if (this.copied - this.arcs.coords.length / 2 > MAX_COPIED_VERTICES)
      throw new InputError(
        `Arcs that repeat make this map too large: the limit is ${MAX_COPIED_VERTICES} copied vertices.`,
      );
  }
}
