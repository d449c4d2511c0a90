import type { Warn } from '../model/draft';
import type { Span, Warning } from '../model/scene';
import { FAR } from './chars';
import { MAX_WARNINGS, PROGRESS_STEP } from './limits';

/** Warnings whose lines are not known yet. Past a limit they are only counted. */
export class WarningList {
  readonly listed: Omit<Warning, 'line'>[] = [];
  private unlisted = 0;
  private firstUnlisted: Span | undefined;

  readonly warn: Warn = (message, { start, end, unread }, fix) => {
    if (this.listed.length < MAX_WARNINGS)
      this.listed.push({ message, span: { start, end }, ...(fix !== undefined && { fix }), ...(unread && { unread }) });
    else if (this.unlisted++ === 0) this.firstUnlisted = { start, end };
  };

  addAll(other: WarningList): void {
    for (const { message, span, fix, unread } of other.listed) this.warn(message, { ...span, unread }, fix);
    this.unlisted += other.unlisted;
    this.firstUnlisted ??= other.firstUnlisted;
  }

  all(): Omit<Warning, 'line'>[] {
    const sorted = this.listed.toSorted((a, b) => a.span.start - b.span.start);
    if (this.firstUnlisted)
      sorted.push({ message: `${this.unlisted} more warnings are not listed.`, span: this.firstUnlisted });
    return sorted;
  }
}

/** The text being read, with what every reader needs beside it. */
export class Source {
  readonly warnings = new WarningList();
  readonly warn = this.warnings.warn;
  private lastReport = 0;
  private done = 0;

  constructor(
    readonly text: string,
    private readonly progress?: (done: number) => void,
  ) {}

  /** Reports the share of the text that is read. It never falls, though several readers may pass over the text. */
  reached(offset: number): void {
    if (Math.abs(offset - this.lastReport) < PROGRESS_STEP) return;
    this.lastReport = offset;
    this.done = Math.max(this.done, offset / this.text.length);
    this.reportProgress();
  }

  /** Gives the caller a chance to cancel. */
  reportProgress(): void {
    this.progress?.(this.done);
  }
}

/** Gives the line, from 1, of each offset. It moves from the previous offset, so ask in order. */
export function lineCounter(text: string): (offset: number) => number {
  let at = 0;
  let line = 1;
  const breaksAt = (i: number) => {
    const c = text.charCodeAt(i);
    return c === 10 || (c === 13 && text.charCodeAt(i + 1) !== 10);
  };
  return (offset) => {
    if (offset - at > FAR && !text.slice(at, offset).includes('\r')) {
      const stretch = text.slice(at, offset);
      for (let i = stretch.indexOf('\n'); i >= 0; i = stretch.indexOf('\n', i + 1)) line++;
      at = offset;
    }
    for (; at < offset; at++) if (breaksAt(at)) line++;
    while (at > offset) if (breaksAt(--at)) line--;
    return line;
  };
}

/** The text with blanks for these spans, which are in order. Offsets stay. */
export function blanked(text: string, spans: Span[]): string {
  const pieces = spans.map(({ start, end }, i) => text.slice(spans[i - 1]?.end ?? 0, start) + ' '.repeat(end - start));
  return pieces.join('') + text.slice(spans.at(-1)?.end ?? 0);
}
