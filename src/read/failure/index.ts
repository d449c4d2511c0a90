import { ShapeBuilder } from '../../model/builder';
import type { Draft } from '../../model/draft';
import type { Geometry, Span } from '../../model/scene';
import type { Region } from '../assemble';
import { parsePoint } from '../snippets/point';
import type { Source } from '../source';
import { isCutShort, OMISSION, roundingIn } from './inexact';
import { MENTIONS_FAILURE } from './lines';
import { findFailures, type Failure } from './sides';
import { Transcript } from './transcript';

const SIDES = ['expected', 'actual'];
/** Jest names each array and object, and pytest's `approx` gives each number its tolerance. */
const NOISE = /\b(?:Array|Object) (?=[[{])|\bapprox(?=\()| ± \d+(?:\.\d+)?(?:e[-+]\d+)?/g;
/** A pair of WKT between its separators, or else an innermost pair of brackets. */
const PAIRS = /(?<=[(,] ?)[-\d.eE+]+ [-\d.eE+]+(?=[,)])|[([{](?![^()[\]{}]{0,400}\d [-\d.])[^()[\]{}]{1,400}[)\]}]/g;

type ReadText = (text: string) => Geometry;

/**
 * A scene for each failed comparison of geometry in a test runner's output, with the shapes `expected` and `actual`.
 * `coloured` is the source's text before its colour codes were blanked.
 */
export function readFailures(
  source: Source,
  coloured: string,
  range: Span,
  read: ReadText,
): { shapes: Draft[]; regions: Region[] } {
  const found: ReturnType<typeof readFailures> = { shapes: [], regions: [] };
  if (!MENTIONS_FAILURE.test(source.text.slice(range.start, range.end))) return found;
  const transcript = new Transcript(coloured, range);
  for (const failure of findFailures(transcript.text)) {
    const span = transcript.original(failure.span);
    const values = failure.sides.map((spans) => new Printed(transcript, spans, failure));
    const texts = values.map(({ text }) => text);
    const isCut = failure.cut || texts.some(isCutShort);
    const sides = values.map((value, side) =>
      isCut ? value.wholePoints(SIDES[side]) : value.shapes(SIDES[side], source, read),
    );
    const shapes = sides.flat();
    if (shapes.length === 0) continue;
    const doubt = isCut
      ? 'The test runner left out part of the values. Only the points printed whole are shown, unjoined.'
      : roundingIn(texts, failure.streamed);
    if (doubt) source.warn(doubt, span);
    for (const shape of shapes) found.shapes.push(doubt ? { ...shape, unsure: true } : shape);
    found.regions.push({ name: `failure ${found.regions.length + 1}`, span, numbered: true });
  }
  return found;
}

/** One side of a failure as a text of its own, which remembers where each character stands. */
class Printed {
  text = '';
  private readonly places: number[] = [];
  private readonly span: Span;

  constructor(transcript: Transcript, spans: Span[], failure: Failure) {
    const whole = transcript.text;
    this.span = transcript.original(failure.span);
    const put = (text: string, start: number, step: number) => {
      this.text += text;
      for (let i = 0; i < text.length; i++) this.places.push(transcript.placeOf(start + i * step));
    };
    if (failure.yaml) asBrackets(whole, spans.slice(1), put);
    else {
      spans.forEach(({ start, end }, i) => {
        if (i > 0 && /[\r\n]/.test(whole.slice(spans[i - 1].end, start))) put('\n', start, 0);
        put(
          whole.slice(start, end).replace(NOISE, (noise) => ' '.repeat(noise.length)),
          start,
          1,
        );
      });
    }
  }

  shapes(name: string, source: Source, read: ReadText): Draft[] {
    if (!/\d/.test(this.text)) return [];
    // A repr's first bracket would make `<POLYGON` an element of SVG.
    const { scenes, warnings } = read(this.text.replace(/^(\s*)</, '$1 '));
    const shapes = scenes.flatMap((scene) => scene.shapes);
    if (shapes.length > 0) for (const { message, span } of warnings) source.warn(message, this.spanOf(span));
    return shapes.map((shape, i) => ({
      ...shape,
      name: shapes.length > 1 ? `${name}[${i}]` : name,
      span: { start: this.span.start, end: this.spanOf(shape.span).end },
      spans: shape.spans.map((offset, k) => (k & 1 ? this.places[offset - 1] + 1 : this.places[offset])),
    }));
  }

  wholePoints(name: string): Draft[] {
    const builder = new ShapeBuilder();
    for (const { 0: group, index } of this.text.matchAll(PAIRS)) {
      const point = OMISSION.test(group) ? undefined : parsePoint(group.replace(/\s+/g, ' '));
      const { start, end } = this.spanOf({ start: index, end: index + group.length });
      if (point) builder.add(...point, start, end);
    }
    builder.endPart('points');
    return builder.count > 0 ? [{ name, type: 'points', span: this.span, ...builder.build() }] : [];
  }

  private spanOf({ start, end }: Span): Span {
    return {
      start: this.places[start] ?? this.span.start,
      end: (this.places[end - 1] ?? this.span.start) + 1,
    };
  }
}

/** TAP prints a list as a YAML map from indices to items. */
function asBrackets(whole: string, lines: Span[], put: (text: string, start: number, step: number) => void): void {
  const open: { indent: number; closer: string }[] = [];
  for (const { start, end } of lines) {
    const [head = '', spaces = '', key = ''] = /^( *)(\w+): ?/.exec(whole.slice(start, end)) ?? [];
    const isIndex = /^\d+$/.test(key);
    while (open.length > 0 && open.at(-1)!.indent > spaces.length) put(open.pop()!.closer, start - 2, 0);
    if (open.at(-1)?.indent === spaces.length) put(', ', start, 0);
    else {
      open.push({ indent: spaces.length, closer: isIndex ? ']' : '}' });
      put(isIndex ? '[' : '{', start + spaces.length, 0);
    }
    if (!isIndex) put(`${key}: `, start + spaces.length, 0);
    put(whole.slice(start + head.length, end), start + head.length, 1);
  }
  while (open.length > 0) put(open.pop()!.closer, lines.at(-1)!.end - 1, 0);
}
