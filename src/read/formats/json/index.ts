import type { Span } from '../../../model/scene';
import type { Value } from '../../../model/value';
import type { Recogniser } from '../../../recognise';
import { cutShort } from '../../../recognise/messages';
import { readEmbedded } from '../../embedded';
import { blanked, Source } from '../../source';
import type { Found } from '../found';
import { MapRecords } from './maps';
import { JsonParser } from './parser';

export { holdsMap } from './maps';
export { parseQuotedJson } from './parser';

export interface JsonOptions {
  /** The file's name without its extension, which describes a list that is all the file holds. */
  stem: string;
  /** The user said how to read it, which is evidence that it is geometry. */
  chosen: boolean;
  recogniser: Recogniser;
}

/** Reads one JSON value, or several as in JSON Lines. Gives undefined, and no warning, for text that is not JSON. */
export function readJson(source: Source, range: Span, { stem, chosen, recogniser }: JsonOptions): Found | undefined {
  const warned = source.warnings.listed.length;
  const json = source.text.slice(range.start, range.end);
  const maps = new MapRecords(source, json);
  const parser = new JsonParser(source, json, recogniser, range.start, maps.take);
  const first = parser.value('', 0);
  const value = first && (parser.done || parser.fault ? first : parser.lines(first));
  const { fault } = parser;
  if (!value || (fault && maps.taken.length === 0)) {
    // The tolerant scanner goes over the same text, and warns again.
    source.warnings.listed.length = warned;
    return undefined;
  }
  if (fault) {
    const isLast = source.text.slice(fault.end, range.end).trim() === '';
    source.warn(isLast ? cutShort('JSON') : 'The JSON has an error here. The rest of it is left out.', fault);
  }
  recogniser.add({ value, name: value.kind === 'list' ? stem : undefined, alone: true, chosen });
  const recognised = recogniser.finish();
  maps.describe(recognised);
  const { shapes, regions } = maps.read();
  const embedded = parser.sawLongText ? embeddedOutside(source, range, maps.taken) : [];
  return { shapes: recognised.concat(shapes, embedded), regions };
}

/** The attributes of a map stay text, even where they look like WKT. */
function embeddedOutside(source: Source, range: Span, taken: Span[]) {
  if (taken.length === 0) return readEmbedded(source, range).shapes;
  const outside = new Source(blanked(source.text, taken), () => source.reportProgress());
  const { shapes } = readEmbedded(outside, range);
  source.warnings.addAll(outside.warnings);
  return shapes;
}

/** Reads JSON that stands for the source's text from `offset` on, character for character. */
export function parseJsonAt(source: Source, json: string, offset: number, recogniser: Recogniser): Value | undefined {
  const parser = new JsonParser(source, json, recogniser, offset);
  const value = parser.value('', 0);
  return parser.done ? value : undefined;
}
