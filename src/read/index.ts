import { ShapeBuilder } from '../model/builder';
import type { Draft } from '../model/draft';
import { InputError } from '../model/errors';
import { Recogniser, type RecogniserOptions } from '../recognise';
import type { Geometry, Span } from '../model/scene';
import { assemble, type Choices, type Region } from './assemble';
import { readCode } from './code';
import { FREE_TEXT } from './code/languages/dialects';
import { dialectOf, isProgram } from './code/languages/detect';
import { piecesOf, respelled } from './code/languages/markdown';
import { readEmbedded } from './embedded';
import { readQuotedGeoJson } from './embedded/geojson';
import { readFailures } from './failure';
import { markInexact } from './failure/inexact';
import { readFormat } from './formats';
import { MAX_CHARACTERS } from './limits';
import { withoutColours } from './log/colours';
import { readPlain } from './plain';
import { parsePoint } from './snippets/point';
import { blanked, Source } from './source';
import { uncomment } from './uncomment';

export { decodeText } from './decode';
export { pairAt, parsePoint } from './snippets/point';
export { READABLE } from './readable';

export interface ReadOptions extends Choices, Pick<RecogniserOptions, 'observe'> {
  fileName?: string;
  languageId?: string;
  /** Only this is read, and selecting it counts as evidence that it is geometry. An empty one is ignored. */
  selection?: Span;
  /** The user's own types and constructors, and what each makes: `{ Vec2d: 'point' }`. */
  names?: Readonly<Record<string, string>>;
  /** The text is known to hold no test runner's comparison. */
  isValue?: boolean;
  /** Called now and then with the share that is done, from 0 to 1. It may throw to cancel. */
  progress?: (done: number) => void;
}

/** Finds the geometry in a text. Offsets and lines refer to the whole text. Throws InputError only past a limit. */
export function readGeometry(text: string, options: ReadOptions = {}): Geometry {
  const selection = within(text, options.selection);
  const range = selection ?? { start: 0, end: text.length };
  if (range.end - range.start > MAX_CHARACTERS)
    throw new InputError(`The text is too large: the limit is ${MAX_CHARACTERS} characters.`);
  const coloured = selection ? uncomment(text, selection) : text;
  const source = new Source(withoutColours(coloured), options.progress);
  const fileName = options.fileName?.split(/[\\/]/).at(-1) ?? '';
  const { shapes, regions } = findShapes(source, range, { ...options, fileName, selection }, coloured);
  if (selection && shapes.length === 0) shapes.push(...selectedPoint(source.text, selection));
  const name = selection ? 'selection' : fileName && fileName !== '-' ? fileName : 'text';
  return assemble(source, shapes, { name, span: range }, regions, options);
}

function within(text: string, selection: Span | undefined): Span | undefined {
  const span = selection && { start: Math.max(0, selection.start), end: Math.min(text.length, selection.end) };
  return span && span.start < span.end ? span : undefined;
}

/** The fields of a point, selected without their braces. */
function selectedPoint(text: string, span: Span): Draft[] {
  const selected = text.slice(span.start, span.end);
  const point = /^[^{}()[\]]{1,200}$/.test(selected) ? parsePoint(selected) : undefined;
  if (!point) return [];
  const builder = new ShapeBuilder();
  builder.add(...point, span.start, span.end);
  builder.endPart('points');
  return [{ name: 'point', type: 'point', span, ...builder.build() }];
}

type Embedded = ReturnType<typeof readEmbedded>;

/** Where the text of the second lies around that of the first, it is taken as a whole. */
function together(first: Embedded, second: Embedded): Embedded {
  if (second.taken.length === 0) return first;
  const taken: Span[] = [];
  for (const span of [...first.taken, ...second.taken].sort((a, b) => a.start - b.start))
    if (span.start >= (taken.at(-1)?.end ?? 0)) taken.push(span);
  return { shapes: [...first.shapes, ...second.shapes].sort((a, b) => a.span.start - b.span.start), taken };
}

/** Plain rows go before code, because they must be quick. The other readers get only the stretch that is not such rows. */
function findShapes(
  source: Source,
  range: Span,
  options: ReadOptions,
  coloured = source.text,
): { shapes: Draft[]; regions: Region[] } {
  const { fileName, languageId, as, names, observe } = options;
  const selected = options.selection !== undefined;
  const budget = 5_000_000 + 16 * (range.end - range.start);
  const recognise = () =>
    new Recogniser({
      warn: source.warn,
      text: source.text,
      budget,
      onProgress: () => source.reportProgress(),
      names,
      observe,
    });
  const format = readFormat(source, range, { fileName, languageId, selected, as, recognise });
  if (format) return format;

  const dialect = dialectOf(fileName, languageId, source.text) ?? (selected ? FREE_TEXT : undefined);
  if (dialect === FREE_TEXT && !options.isValue) {
    const readValue = (text: string) =>
      readGeometry(text, { as, names, isValue: true, selection: { start: 0, end: text.length } });
    const failures = readFailures(source, coloured, range, readValue);
    if (failures.shapes.length > 0) {
      const outside = new Source(
        blanked(
          source.text,
          failures.regions.map(({ span }) => span),
        ),
      );
      const rest = findShapes(outside, range, { ...options, isValue: true });
      source.warnings.addAll(outside.warnings);
      return { shapes: [...failures.shapes, ...rest.shapes], regions: [...failures.regions, ...rest.regions] };
    }
  }
  let plain = dialect === FREE_TEXT || selected ? readPlain(source, range) : undefined;
  // In a program, `x = 5` is no line.
  const program = !!plain?.foreign && isProgram(source.text, plain.foreign);
  const rest = plain?.convincing && !program ? plain.foreign : range;
  let shapes: Draft[] = [];
  let regions: Region[] = [];
  if (rest) {
    const embedded = together(readEmbedded(source, rest), readQuotedGeoJson(source, rest, recognise));
    shapes = embedded.shapes;
    if (dialect) {
      const pieces = dialect === FREE_TEXT ? piecesOf(source.text, rest) : [{ range: rest, dialect }];
      const settings = {
        taken: embedded.taken,
        embedded: shapes,
        stem: fileName?.replace(/\.\w+$/, '') ?? '',
        selected,
      };
      const spelled = respelled(source, pieces);
      const read = (chosen: boolean) => readCode(spelled, pieces, { ...settings, chosen, recogniser: recognise() });
      let code = read(!selected && as !== undefined);
      // Selecting a whole function does not make a point of each pair in it, unless there is nothing else.
      if (selected && !code.shapes.some(({ coords }) => coords.length > 0)) code = read(true);
      if (program && code.shapes.length > shapes.length) plain = undefined;
      shapes = code.shapes;
      regions = code.regions;
    }
    if (plain?.convincing && shapes.length + embedded.taken.length > 0) {
      const taken = embedded.taken.concat(shapes.map(({ span }) => span)).sort((a, b) => a.start - b.start);
      plain = readPlain(source, range, taken);
    }
  }
  if (plain?.convincing) {
    source.warnings.addAll(plain.warnings);
    shapes = shapes.concat(plain.shapes);
  }
  markInexact(source, shapes, dialect === FREE_TEXT);
  return { shapes, regions };
}
