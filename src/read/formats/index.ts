import type { Draft } from '../../model/draft';
import type { Recogniser } from '../../model/recognise';
import type { Reading, Span } from '../../model/scene';
import type { Region } from '../assemble';
import type { Source } from '../source';

export interface FormatOptions {
  fileName?: string;
  languageId?: string;
  selected: boolean;
  as?: Reading;
  recognise(): Recogniser;
}

/** Reads a text that is in a format with its own grammar. Gives undefined for any other. */
export const readFormat: (
  source: Source,
  range: Span,
  options: FormatOptions,
) => { shapes: Draft[]; regions: Region[] } | undefined = () => undefined;
