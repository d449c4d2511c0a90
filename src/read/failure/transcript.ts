import type { Span } from '../../model/scene';
import { TIME_STAMP } from '../log/stamps';

/** The escape character, also as `cat -v`, JSON and XML reports spell it. */
const ESCAPE = String.raw`(?:[\x1b␛]|\^\[|\\u001[bB]|\\x1[bB]|#x1B)`;
/** Colours, and the links and times that terminals and Buildkite hide in the text. */
const CODES = String.raw`${ESCAPE}\[[\d;:?]{0,40}[A-Za-z]|\x1b[\]_][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)`;
/** A log that has lost its escape characters still shows the code that ends each colour. */
const BARE_RESET = /(?<![\x1b␛])\[(?:0|39|39;49;00)m/; // eslint-disable-line no-control-regex
const BARE_CODE = String.raw`\[[\d;]{1,20}m`;
/** Docker Compose, Maven, CTest and the task runners of monorepos say whose line it is. */
const SPEAKER = String.raw`(?:[a-z][\w.-]{0,60} {1,40}\||\[(?:ERROR|INFO|WARNING)\]|\d{1,5}:|[\w@/.-]{1,80}[: ]test:)(?: |$)`;
const MARGIN = `^(?:${TIME_STAMP}|${SPEAKER}){1,3}`;

/** What a test runner wrote, without the colours and margins that were added to it. */
export class Transcript {
  readonly text: string;
  private readonly steps: Removal[];

  constructor(
    whole: string,
    private readonly range: Span,
  ) {
    // A log that is copied from a web page has no-break spaces.
    const text = whole.slice(range.start, range.end).replaceAll('\u00a0', ' ');
    const colours = new Removal(text, new RegExp(BARE_RESET.test(text) ? `${CODES}|${BARE_CODE}` : CODES, 'g'));
    const margins = new Removal(colours.rest, new RegExp(MARGIN, 'gm'));
    this.steps = [margins, colours];
    this.text = margins.rest;
  }

  /** Where a character stands in the whole text. */
  placeOf(offset: number): number {
    return this.range.start + this.steps.reduce((place, step) => step.placeOf(place), offset);
  }

  original({ start, end }: Span): Span {
    return { start: this.placeOf(start), end: this.placeOf(end - 1) + 1 };
  }
}

/** A text less all matches of a pattern. */
class Removal {
  readonly rest: string;
  /** For each match, its offset in the rest, and how many characters are gone up to its end. */
  private readonly offsets = [0];
  private readonly totals = [0];

  constructor(text: string, pattern: RegExp) {
    let total = 0;
    this.rest = text.replace(pattern, (match: string, offset: number) => {
      this.offsets.push(offset - total);
      total += match.length;
      this.totals.push(total);
      return '';
    });
  }

  placeOf(offset: number): number {
    let [low, high] = [0, this.offsets.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.offsets[middle] <= offset) low = middle;
      else high = middle;
    }
    return offset + this.totals[low];
  }
}
