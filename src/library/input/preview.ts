// Outlines and previews of a document, for the CodeLenses and hovers in its editor.
import { curvesOf } from '../../model/curves';
import type { Geometry, Span, Warning } from '../../model/scene';
import { readGeometry } from '../../read';
import { sketch } from '../../write/sketch';
import type { Input } from './types';

export interface SceneOutline {
  /** The offset of its CodeLens. */
  start: number;
  /** The text of each shape, in order. */
  shapes: Span[];
}

export interface Preview {
  name: string;
  type: string;
  curves: number;
  warnings: number;
  svg?: string;
}

let last: { key: string; geometry: Geometry } | undefined;

export function readCached(input: Input): Geometry {
  const key = JSON.stringify(input);
  if (last?.key !== key) last = { key, geometry: readGeometry(input.text, input) };
  return last.geometry;
}

export function outline(input: Input): SceneOutline[] {
  return readCached(input).scenes.map(({ span, shapes }) => ({
    start: span.start === 0 && span.end === input.text.length ? (shapes[0]?.span.start ?? 0) : span.start,
    shapes: shapes.map((shape) => shape.span),
  }));
}

/** The warnings about coordinates that are in no shape. */
export function unread(input: Input): Warning[] {
  return readCached(input).warnings.filter((warning) => warning.unread);
}

export function preview(request: { input: Input; scene: number; shape: number; colour: string }): Preview {
  const { scenes, warnings } = readCached(request.input);
  const { shapes, yDown = false } = scenes[request.scene];
  const { name, type, span } = shapes[request.shape];
  const curves = curvesOf([shapes[request.shape]]);
  return {
    name,
    type,
    curves: curves.count,
    warnings: warnings.filter((warning) => warning.span.start >= span.start && warning.span.start <= span.end).length,
    svg: sketch(curves, [request.colour], yDown),
  };
}
