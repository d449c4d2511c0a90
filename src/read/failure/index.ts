import { ShapeBuilder } from '../../model/builder';
import type { Draft } from '../../model/draft';
import type { Geometry, Span } from '../../model/scene';
import type { Region } from '../assemble';
import { parsePoint } from '../snippets/point';
import type { Source } from '../source';
import { findFailures, MENTIONS_FAILURE, type Failure } from './sides';

const SIDES = ['expected', 'actual'];
const OMISSION = /\.{3}|…|@@|\[(Array|Object)\]/;

type ReadText = (text: string) => Geometry;

/** A scene for each failed comparison of geometry in a test runner's output, with the shapes `expected` and `actual`. */
export function readFailures(source: Source, range: Span, read: ReadText): { shapes: Draft[]; regions: Region[] } {
  const found: ReturnType<typeof readFailures> = { shapes: [], regions: [] };
  if (!MENTIONS_FAILURE.test(source.text.slice(range.start, range.end))) return found;
  for (const failure of findFailures(source.text, range)) {
    const values = failure.sides.map((spans) => new Printed(source.text, spans, failure));
    const isCut = values.some(({ text }) => OMISSION.test(text));
    const sides = values.map((value, side) =>
      isCut ? value.wholePoints(SIDES[side]) : value.shapes(SIDES[side], source, read),
    );
    if (sides.every((shapes) => shapes.length === 0)) continue;
    if (isCut)
      source.warn(
        'The test runner left out part of the values. Only the points printed whole are shown, unjoined.',
        failure.span,
      );
    else if (values[0].text === values[1].text)
      source.warn('Both values print the same, so the test runner has rounded them.', failure.span);
    found.shapes.push(...sides.flat());
    found.regions.push({ name: `failure ${found.regions.length + 1}`, span: failure.span, numbered: true });
  }
  return found;
}

/** One side of a failure as a text of its own, which remembers where each character stands. */
class Printed {
  text = '';
  private readonly places: number[] = [];

  constructor(
    whole: string,
    spans: Span[],
    private readonly failure: Failure,
  ) {
    const put = (text: string, start: number, step: number) => {
      this.text += text;
      for (let i = 0; i < text.length; i++) this.places.push(start + i * step);
    };
    if (failure.yaml) asBrackets(whole, spans.slice(1), put);
    else {
      spans.forEach(({ start, end }, i) => {
        if (i > 0 && start > spans[i - 1].end + 1) put('\n', start, 0);
        else if (i > 0 && whole[start - 1] === '\n') put('\n', start, 0);
        // Jest names each array and object.
        put(
          whole.slice(start, end).replace(/\b(Array|Object) (?=[[{])/g, (word) => ' '.repeat(word.length)),
          start,
          1,
        );
      });
    }
  }

  shapes(name: string, source: Source, read: ReadText): Draft[] {
    if (!/\d/.test(this.text)) return [];
    const { scenes, warnings } = read(this.text);
    const shapes = scenes.flatMap((scene) => scene.shapes);
    if (shapes.length > 0) for (const { message, span } of warnings) source.warn(message, this.spanOf(span));
    return shapes.map((shape, i) => ({
      ...shape,
      name: shapes.length > 1 ? `${name}[${i}]` : name,
      span: { start: this.failure.span.start, end: this.spanOf(shape.span).end },
      spans: shape.spans.map((offset, k) => (k & 1 ? this.places[offset - 1] + 1 : this.places[offset])),
    }));
  }

  wholePoints(name: string): Draft[] {
    const builder = new ShapeBuilder();
    for (const { 0: group, index } of this.text.matchAll(
      /[([{][^()[\]{}]{1,400}[)\]}]|(?<=[(,] ?)[-\d.e+]+ [-\d.e+]+(?=[,)])/g,
    )) {
      const point = OMISSION.test(group) ? undefined : parsePoint(group.replace(/\s+/g, ' '));
      const { start, end } = this.spanOf({ start: index, end: index + group.length });
      if (point) builder.add(...point, start, end);
    }
    builder.endPart('points');
    return builder.count > 0 ? [{ name, type: 'points', span: this.failure.span, ...builder.build() }] : [];
  }

  private spanOf({ start, end }: Span): Span {
    return {
      start: this.places[start] ?? this.failure.span.start,
      end: (this.places[end - 1] ?? this.failure.span.start) + 1,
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
