import { STEPS_PER_CURVE } from '../../../model/beziers';
import type { Draft } from '../../../model/draft';
import { InputError } from '../../../model/errors';
import type { Span } from '../../../model/scene';
import type { Source } from '../../source';
import { compose, IDENTITY, rotation, scaling, translation, type Affine } from '../curves/affine';
import { Flattening, STEPS_PER_TURN } from '../curves/flattening';
import { joinRoundedEnds } from '../curves/joining';
import { Pen } from '../curves/pen';
import { checkExpansion } from '../expansion';
import { Omissions } from '../omissions';
import { drawingOf, type Block, type Entity } from './drawing';
import { ENTITIES, planeOf } from './entities';
import { recordsOf } from './records';

/** Reads the model of a DXF drawing, with its blocks inserted: a shape for each layer. */
export function readDxf(source: Source, range: Span): Draft[] {
  if (source.text.startsWith('AutoCAD Binary DXF', range.start))
    throw new InputError('This is a binary DXF file. Save it as ASCII DXF.');
  const omissions = new Omissions();
  const warn = omissions.note;
  const flattening = new Flattening();
  const { model, blocks } = drawingOf(recordsOf(source, range), warn);
  const blockOf = ({ fields }: Entity) => blocks.get(fields.block?.toUpperCase() ?? '');
  const circular = checkExpansion<Block | Entity>(model, {
    childrenOf: (node) =>
      'entities' in node ? node.entities.filter(({ type }) => type === 'INSERT') : [blockOf(node) ?? []].flat(),
    sizeOf: (node) => ('entities' in node ? node.entities.reduce((sum, entity) => sum + sizeOf(entity), 1) : 1),
    repeatsOf: (node) => ('entities' in node ? 1 : gridOf(node)[0] * gridOf(node)[1]),
  });
  const layers = new Map<string, { pen: Pen; span: Span }>();
  let drawn = 0;

  /** `top` is the entity of the model that this is, or is inserted by. Layer 0 stands for the layer of the insert. */
  function draw(entity: Entity, outer: Affine, outerLayer: string, top: Entity): void {
    if (++drawn % 4096 === 0) source.reportProgress();
    const name = entity.layer === '0' ? outerLayer : entity.layer;
    const plane = planeOf(entity);
    const transform = plane === IDENTITY ? outer : compose(outer, plane);
    if (entity.type === 'INSERT') return insert(entity, transform, name, top);
    const trace = ENTITIES.get(entity.type);
    if (!trace) return warn(`The entity ${entity.type.slice(0, 40)} is not supported. It is left out.`, entity);
    const layer = layers.get(name) ?? { pen: new Pen(warn, flattening), span: { start: top.start, end: top.end } };
    layers.set(name, layer);
    layer.span.end = top.end;
    layer.pen.transform = transform;
    trace(entity, layer.pen, warn);
    layer.pen.lift();
  }

  function insert(entity: Entity, outer: Affine, layer: string, top: Entity): void {
    const { fields } = entity;
    const block = blockOf(entity);
    if (!block?.entities.length)
      return warn(`The block "${fields.block ?? ''}" has no entities in this file. Its INSERT is left out.`, entity);
    if (circular.has(entity)) return warn(`The block "${fields.block}" inserts itself. That is left out.`, entity);
    const place = compose(outer, translation(fields.x ?? 0, fields.y ?? 0), rotation(fields.rotation ?? 0));
    const fit = compose(scaling(fields.scaleX ?? 1, fields.scaleY ?? 1), translation(-block.base[0], -block.base[1]));
    const [columns, rows] = gridOf(entity);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const cell = translation(column * (fields.columnSpacing ?? 0), row * (fields.rowSpacing ?? 0));
        const transform = compose(place, cell, fit);
        for (const inner of block.entities) draw(inner, transform, layer, top);
      }
    }
  }

  for (const entity of model.entities) draw(entity, IDENTITY, '0', entity);
  omissions.report(source.warn);
  flattening.report(source.warn);
  const drawings = [...layers].flatMap(([name, { pen, span }]) => {
    const vertices = pen.finish();
    return vertices ? [{ name, span, vertices, ends: pen.roundedEnds }] : [];
  });
  joinRoundedEnds(drawings, source.warn);
  return drawings.map(({ name, span, vertices }) => ({ name, type: 'layer', span, ...vertices }));
}

const gridOf = ({ fields }: Entity) => [fields.columnCount, fields.rowCount].map((n) => Math.max(1, Math.ceil(n || 1)));

function sizeOf({ type, spans, fields }: Entity): number {
  if (type === 'CIRCLE' || type === 'ARC' || type === 'ELLIPSE') return STEPS_PER_TURN;
  const curved = type === 'SPLINE' || fields.vertices?.some(({ bulge }) => bulge);
  return 1 + spans.length * (curved ? STEPS_PER_CURVE : 1);
}
