import library, { type Fields } from 'dxf/lib/handlers/entities.js';
import type { Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import type { Point } from '../curves/flattening';
import { groupOf, type DxfRecord } from './records';

export interface Entity extends Span {
  type: string;
  layer: string;
  fields: Fields;
  /** The text of each of its points. */
  spans: Span[];
  /** Its z in its own plane; undefined if its points are in world coordinates. */
  elevation: number | undefined;
  /** The points that a spline passes through. */
  fitPoints?: Point[];
}

export interface Block {
  base: Point;
  entities: Entity[];
}

export interface Drawing {
  model: Block;
  /** By name, in upper case. */
  blocks: Map<string, Block>;
}

const decode = typeof library === 'function' ? library : library.default;

const IN_OWN_PLANE = new Set(['LWPOLYLINE', 'POLYLINE', 'CIRCLE', 'ARC', 'SOLID', 'INSERT']);
const DRAWN = new Set([...IN_OWN_PLANE, 'LINE', 'POINT', 'ELLIPSE', 'SPLINE', '3DFACE']);
const [THREE_DIMENSIONAL, SPLINE_FRAME] = [8, 16];

const numberOf = (record: DxfRecord, code: number) => Number(groupOf(record, code) ?? 0);

/** Gathers the entities of the model and of each block. */
export function drawingOf(records: Iterable<DxfRecord>, warn: Warn): Drawing {
  const drawing: Drawing = { model: { base: [0, 0], entities: [] }, blocks: new Map() };
  // Entities that are pasted without their section belong to the model.
  let block: Block | undefined = drawing.model;
  let pending: DxfRecord[] = [];
  const flush = () => {
    if (pending.length > 0) block?.entities.push(entityOf(pending));
    pending = [];
  };
  for (const record of records) {
    const { type } = record;
    if (type === 'VERTEX' && pending[0]?.type === 'POLYLINE') {
      if (!(numberOf(record, 70) & SPLINE_FRAME)) pending.push(record);
      continue;
    }
    flush();
    const name = String(groupOf(record, 2) ?? '').toUpperCase();
    if (type === 'SECTION') block = name === 'ENTITIES' ? drawing.model : undefined;
    else if (type === 'ENDSEC' || type === 'ENDBLK') block = undefined;
    else if (type === 'BLOCK') {
      block = { base: [numberOf(record, 10), numberOf(record, 20)], entities: [] };
      drawing.blocks.set(name, block);
    } else if (!block || type === 'SEQEND') continue;
    else if (block === drawing.model && numberOf(record, 67) === 1)
      warn('An entity in paper space is left out: only the model is read.', record);
    else pending = [record];
  }
  flush();
  return drawing;
}

function entityOf(records: DxfRecord[]): Entity {
  const [record, ...vertices] = records;
  const { type, start } = record;
  const flat = IN_OWN_PLANE.has(type) && !(type === 'POLYLINE' && numberOf(record, 70) & THREE_DIMENSIONAL);
  const entity: Entity = {
    type,
    layer: String(groupOf(record, 8) || '0'),
    fields: DRAWN.has(type) ? decode(vertices.length > 0 ? records.flatMap(decodable) : decodable(record))[0] : {},
    spans: type === 'POLYLINE' ? vertices.map((vertex) => vertex.points[0] ?? vertex) : record.points,
    elevation: flat ? numberOf(record, type === 'LWPOLYLINE' ? 38 : 30) : undefined,
    start,
    end: records.at(-1)!.end,
  };
  if (type === 'SPLINE') {
    const ys = record.groups.filter(([code]) => code === 21);
    entity.fitPoints = record.groups.filter(([code]) => code === 11).map(([, x], i) => [Number(x), Number(ys[i]?.[1])]);
  }
  return entity;
}

/** The library throws on a y or a bulge that comes before any x. */
function decodable({ type, groups }: DxfRecord): DxfRecord['groups'] {
  if (type !== 'LWPOLYLINE' && type !== 'SPLINE') return groups;
  const first = groups.findIndex(([code]) => code === 10);
  return groups.filter(([code], i) => (first >= 0 && i >= first) || (code !== 20 && code !== 30 && code !== 42));
}
