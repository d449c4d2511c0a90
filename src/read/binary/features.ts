import type { Vertices } from '../../model/builder';
import type { Draft } from '../../model/draft';
import { notFinite } from '../../recognise/messages';
import { nameIn, type Attributes } from '../formats/maps/feature';
import { Source } from '../source';

export type { Attributes };

/** The geometry of one record. */
export interface Figure {
  type: string;
  vertices: Vertices;
}

/** Calls of `reached` between two calls of the progress callback. */
const PROGRESS_STEP = 1024;

/**
 * Collects the shapes and warnings of a binary file. There is no text for spans to point into, so they only count
 * up, which keeps the shapes in order and tells their vertices apart.
 */
export class Features {
  readonly drafts: Draft[] = [];
  /** The file of an archive, or the table of a database, that is being read, where there are several. */
  layer = '';
  private offset = 0;
  private steps = 0;
  private done = 0;
  private readonly notes = new Map<string, { layer: string; message: string; index?: number; count: number }>();

  constructor(private readonly progress?: (done: number) => void) {}

  /** Adds a record. Without a `name` attribute it is named by its layer's `stem` and its index. */
  add({ type, vertices }: Figure, stem: string, index: number, attributes: Attributes): void {
    const name = nameIn(attributes) ?? `${stem}[${index}]`;
    const { coords, spans } = vertices;
    const start = this.offset;
    for (let i = 0; i < coords.length; i++) {
      spans[i] = start + ((i + 1) >> 1);
      if (!Number.isFinite(coords[i])) this.warn(notFinite(coords[i]), index);
    }
    this.offset += coords.length / 2 + 1;
    if (this.layer) attributes.push(['layer', this.layer]);
    const span = { start, end: this.offset };
    this.drafts.push({ name, type, span, standard: true, feature: { index, attributes }, ...vertices });
  }

  /** Adds what another reader found, whose spans lie below `length`. */
  adopt(drafts: Draft[], length: number): void {
    const { offset, layer } = this;
    drafts.forEach((draft, index) => {
      const { attributes = [], ...place } = draft.feature ?? { index };
      this.drafts.push({
        ...draft,
        span: { start: draft.span.start + offset, end: draft.span.end + offset },
        spans: draft.spans.map((at) => at + offset),
        feature: { ...place, attributes: layer ? [...attributes, ['layer', layer]] : attributes },
      });
    });
    this.offset += length + 1;
  }

  /** A warning is given once, with the first feature that it holds for. */
  warn(message: string, index?: number): void {
    const key = `${this.layer}\n${message}`;
    const earlier = this.notes.get(key);
    if (earlier) earlier.count++;
    else this.notes.set(key, { layer: this.layer, message, index, count: 1 });
  }

  damaged(index: number): void {
    this.warn('Its bytes are damaged, so it is left out.', index);
  }

  cutShort(what: string): void {
    this.warn(`The ${what} is cut short. What is whole is shown.`);
  }

  /** Call it for each record, so that reading can be cancelled. */
  reached(done: number): void {
    this.done = Math.max(this.done, done);
    if (++this.steps % PROGRESS_STEP === 0) this.checkpoint();
  }

  /** Gives the caller a chance to cancel. */
  checkpoint(): void {
    this.progress?.(this.done);
  }

  /** An empty text that holds the warnings, and the span that covers all shapes. */
  finish() {
    const source = new Source('');
    for (const { layer, message, index, count } of this.notes.values()) {
      const place = [layer, index === undefined ? '' : `${layer ? 'f' : 'F'}eature ${index}`]
        .filter(Boolean)
        .join(', ');
      const more = count > 1 ? ` The same holds in ${count - 1} more of its kind.` : '';
      source.warn(`${place && `${place}: `}${message}${more}`, { start: 0, end: 0 });
    }
    return { source, span: { start: 0, end: this.offset } };
  }
}
