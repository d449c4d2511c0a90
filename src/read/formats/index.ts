import type { Draft } from '../../model/draft';
import type { Recogniser } from '../../recognise';
import type { Reading, Span } from '../../model/scene';
import { readEmbedded } from '../embedded';
import { MAX_CODE_CHARACTERS, tooLarge } from '../limits';
import { Source } from '../source';
import { readClipper } from './clipper';
import { readCounted } from './counted';
import { formatByContent, formatByName, isNoncommittal, type Format } from './detect';
import { readDxf } from './dxf';
import type { Found } from './found';
import { holdsMap, readJson } from './json';
import { readJts } from './jts';
import { readGml } from './maps/gml';
import { readGpx } from './maps/gpx';
import { readKml } from './maps/kml';
import { readObj } from './mesh/obj';
import { readOff } from './mesh/off';
import { readPly } from './mesh/ply';
import { readOsmosis, readTriangle } from './poly';
import { overlap, selectedOf } from './selection';
import { readSvg } from './svg';
import { readTable } from './table';
import { warnOfUnread } from './unread';

export interface FormatOptions {
  fileName?: string;
  languageId?: string;
  selected: boolean;
  as?: Reading;
  recognise(): Recogniser;
}

/** Reads a text that is in a format with its own grammar. Gives undefined for any other. */
export function readFormat(source: Source, range: Span, options: FormatOptions): Found | undefined {
  const named = formatByName(options.fileName, options.languageId);
  if (warnOfUnread(source, range)) return { shapes: [], regions: [] };
  if (!options.selected) return readFile(source, range, named, options);
  // Whether other selected JSON than a map is geometry is decided as for selected code.
  const format = formatByContent(source.text, range);
  return (
    readSelectionInFile(source, range, named, options) ??
    (format === 'json' && !holdsMap(source.text.slice(range.start, range.end))
      ? undefined
      : readAs(format, source, range, options, false))
  );
}

function readFile(source: Source, range: Span, named: Format | undefined, options: FormatOptions): Found | undefined {
  if (named)
    return readAs(named, source, range, options, true) ?? (named === 'table' ? readCounted(source, range) : undefined);
  if (!isNoncommittal(options.fileName)) return undefined;
  return readAs(formatByContent(source.text, range), source, range, options, false);
}

/** A part of a drawing or table means nothing without its header, transforms or blocks, so the whole is read. */
function readSelectionInFile(source: Source, range: Span, named: Format | undefined, options: FormatOptions) {
  const all = { start: 0, end: source.text.length };
  const format = named ?? (isNoncommittal(options.fileName) ? formatByContent(source.text, all) : undefined);
  if (!format || all.end > MAX_CODE_CHARACTERS || (format === 'json' && !holdsMap(source.text))) return undefined;
  const whole = new Source(source.text, () => source.reportProgress());
  const found = readAs(format, whole, all, options, named !== undefined);
  const shapes = found?.shapes.flatMap((shape) => selectedOf(shape, range));
  if (!found || !shapes?.length) return undefined;
  for (const { message, span } of whole.warnings.listed) if (overlap(span, range)) source.warn(message, span);
  return { shapes, regions: found.regions };
}

/** `named` says that the format is known by name, and not guessed from the content. */
function readAs(
  format: Format | undefined,
  source: Source,
  range: Span,
  options: FormatOptions,
  named: boolean,
): Found | undefined {
  const fileName = options.fileName === '-' ? '' : (options.fileName ?? '');
  const inOneScene = (shapes: Draft[] | undefined) => shapes && { shapes, regions: [] };
  const facingDown = (shapes: Draft[]): Found => ({
    shapes,
    regions: [{ name: options.selected ? 'selection' : fileName || 'text', span: range, yDown: true }],
  });
  // These are held as trees, which take more memory than rows do.
  if (/^(?:json|svg|jts|dxf|kml|gml|gpx)$/.test(format ?? '') && range.end - range.start > MAX_CODE_CHARACTERS)
    throw tooLarge('JSON, XML and DXF', MAX_CODE_CHARACTERS);
  switch (format) {
    case 'json': {
      const stem = fileName.replace(/\.\w+$/, '');
      return readJson(source, range, { stem, chosen: options.as !== undefined, recogniser: options.recognise() });
    }
    case 'svg':
      return facingDown(readSvg(source, range));
    case 'path data':
      return facingDown(readEmbedded(source, range).shapes);
    case 'jts':
      return readJts(source, range);
    case 'dxf':
      return inOneScene(readDxf(source, range));
    case 'kml':
      return inOneScene(readKml(source, range));
    case 'gpx':
      return inOneScene(readGpx(source, range));
    case 'gml':
      return inOneScene(readGml(source, range));
    case 'obj':
      return inOneScene(readObj(source, range));
    case 'off':
      return inOneScene(readOff(source, range));
    case 'ply':
      return inOneScene(readPly(source, range));
    case 'clipper':
      return readClipper(source, range);
    case 'poly':
      return inOneScene(readOsmosis(source, range) ?? readTriangle(source, range, true)) ?? readCounted(source, range);
    case 'table':
      return inOneScene(readTable(source, range, named, options.recognise));
    case undefined:
      return (
        inOneScene(readTriangle(source, range, false)) ??
        readCounted(source, range) ??
        inOneScene(readTable(source, range, false, options.recognise))
      );
  }
}
