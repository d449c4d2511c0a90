import { SVGPathData, SVGPathDataParser, type SVGCommand } from 'svg-pathdata';
import type { Span } from '../../../model/scene';
import { isLetter, isSpace } from '../../chars';
import { direction, radiansOf, TURN, type Point } from '../curves/flattening';
import { samePoint, type EllipticArc, type Pen } from '../curves/pen';

export interface Piece extends Span {
  /** Escaped white space lies before it. */
  spaced?: boolean;
}

export interface Traced {
  /** Commands that draw, not counting moves. */
  strokes: number;
  /** The end of the last whole command. */
  end: number;
  /** All of the text was path data. */
  complete: boolean;
}

/** Draws the path data that these pieces of the text make together. As a browser does, it stops at the first error. */
export function tracePath(text: string, pieces: readonly Piece[], pen: Pen): Traced {
  const parser = new SVGPathDataParser();
  const tracer = new Tracer(pen);
  const commands: SVGCommand[] = [];
  let start = pieces[0].start;
  let end = start;

  // The parser tells no offsets, so it is fed a character at a time. A command comes out at the character after it.
  const drawParsed = (at: number) => {
    for (const command of commands) {
      const closes = command.type === SVGPathData.CLOSE_PATH;
      while (start < at && (text[start] === ',' || isSpace(text.charCodeAt(start)))) start++;
      end = closes ? at + 1 : at;
      tracer.draw(command, { start: closes ? at : start, end });
      start = end;
    }
    commands.length = 0;
  };
  let at = start;
  try {
    for (const piece of pieces) {
      if (piece.spaced) parser.parse(' ', commands);
      drawParsed(at);
      for (at = piece.start; at < piece.end; at++) {
        const c = text.charCodeAt(at);
        parser.parse(c === 0x2212 ? '-' : isSpace(c) ? ' ' : text[at], commands);
        if (commands.length > 0) drawParsed(at);
        if (isLetter(c) && (c | 32) !== 101 && (c | 32) !== 122) start = at;
      }
    }
    parser.finish(commands);
    drawParsed(at);
    return { strokes: tracer.strokes, end, complete: true };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    drawParsed(at);
    return { strokes: tracer.strokes, end, complete: false };
  }
}

class Tracer {
  strokes = 0;
  /** The last control point, which a smooth curve of the same degree mirrors. */
  private control: { point: Point; cubic: boolean } | undefined;

  constructor(private readonly pen: Pen) {}

  draw(command: SVGCommand, span: Span): void {
    const { pen, control } = this;
    this.control = undefined;
    if (command.type === SVGPathData.CLOSE_PATH) return pen.close(span);
    const from = pen.at;
    const absolute = (x: number, y: number): Point => (command.relative ? [from[0] + x, from[1] + y] : [x, y]);
    const mirrored = (cubic: boolean): Point =>
      control?.cubic === cubic ? [2 * from[0] - control.point[0], 2 * from[1] - control.point[1]] : from;
    if (command.type === SVGPathData.MOVE_TO) return pen.moveTo(absolute(command.x, command.y), span);
    this.strokes++;
    if (command.type === SVGPathData.HORIZ_LINE_TO) return pen.lineTo([absolute(command.x, 0)[0], from[1]], span);
    if (command.type === SVGPathData.VERT_LINE_TO) return pen.lineTo([from[0], absolute(0, command.y)[1]], span);
    const to = absolute(command.x, command.y);
    switch (command.type) {
      case SVGPathData.LINE_TO:
        return pen.lineTo(to, span);
      case SVGPathData.CURVE_TO:
        return this.bezier([from, absolute(command.x1, command.y1), absolute(command.x2, command.y2), to], span);
      case SVGPathData.SMOOTH_CURVE_TO:
        return this.bezier([from, mirrored(true), absolute(command.x2, command.y2), to], span);
      case SVGPathData.QUAD_TO:
        return this.bezier([from, absolute(command.x1, command.y1), to], span);
      case SVGPathData.SMOOTH_QUAD_TO:
        return this.bezier([from, mirrored(false), to], span);
      case SVGPathData.ARC: {
        if (samePoint(from, to)) return;
        const arc = arcBetween(from, to, command);
        return arc ? pen.arcTo(to, arc, span) : pen.lineTo(to, span);
      }
    }
  }

  private bezier(points: Point[], span: Span): void {
    this.control = { point: points.at(-2)!, cubic: points.length === 4 };
    this.pen.bezierTo(points.slice(1), span);
  }
}

/** Finds the centre of an arc that is given by its ends. Radii that are too small grow to fit, as SVG demands. */
function arcBetween(
  from: Point,
  to: Point,
  { rX, rY, xRot, lArcFlag, sweepFlag }: Extract<SVGCommand, { rX: number }>,
): EllipticArc | undefined {
  const [cos, sin] = direction(radiansOf(xRot));
  const [halfX, halfY] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  // Half the chord, in the frame where the ellipse is a unit circle.
  const [px, py] = [(cos * halfX + sin * halfY) / rX, (cos * halfY - sin * halfX) / rY];
  const half = Math.hypot(px, py);
  if (!(half > 0 && half < Infinity)) return undefined;
  const growth = Math.max(1, half);
  const reach = half / growth;
  const offset = ((lArcFlag === sweepFlag ? -1 : 1) * Math.sqrt(1 - reach * reach)) / half;
  const [cx, cy] = [offset * py, -offset * px];
  const u: Point = [growth * rX * cos, growth * rX * sin];
  const v: Point = [-growth * rY * sin, growth * rY * cos];
  const small = 2 * Math.asin(reach);
  return {
    centre: [to[0] + halfX + cx * u[0] + cy * v[0], to[1] + halfY + cx * u[1] + cy * v[1]],
    u,
    v,
    start: Math.atan2(py / growth - cy, px / growth - cx),
    sweep: (sweepFlag ? 1 : -1) * (lArcFlag ? TURN - small : small),
  };
}
