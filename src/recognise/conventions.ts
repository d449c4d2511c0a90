// What a text as a whole shows about a name that libraries use in different ways.
import { importedWords } from './subject';

const NUMBER = String.raw`\s{0,20}(-?[\d.]{1,20})[fF]?\s{0,20}`;
const SEGMENT_TYPE =
  /\b(?:import|use)\b[^;\n]{0,200}\b(?:Line)?Segment\b|\b(?:[nN]ew|[mM]ake)?(?:Line)?Segment(?:2[dDf]?)?(?:::new|\.new| \w{1,40})?[({]/;
const ENDS = /[.>](?:get_?)?(?:length\(|start|end\b(?!\()|mid_?point)|end_?point/i;
/** The `Line` of these has ends, whatever other types the text has. */
const LIBRARY_WITH_ENDS = /\b(?:geo|geo_types|kurbo)::|\bjava\.awt\b/;
const NO_ENDS = /intercept(?![a-z]{2})|infinite line/i;
/** Each name costs a search, which stays within the start of the text. */
const [MAX_NAMES, REACH] = [8, 200_000];
/** So many boxes that could all be corners would be a coincidence if they were sizes. */
const ENOUGH = 3;

export type BoxReading = 'size' | 'corners';

export class Conventions {
  private readonly boxes = new Map<string, BoxReading | undefined>();
  private words: string[] | undefined;
  private line: Conventions['ofLine'] | undefined;

  constructor(private readonly text = '') {}

  /** The words for geometry in the imports. */
  get imported(): readonly string[] {
    this.words ??= importedWords(this.text);
    return this.words;
  }

  /** Whether a `Line` has no ends. That is sure beside a type for segments, and surely not so if it has a length. */
  get ofLine(): { isEndless: boolean; isSure: boolean } {
    if (this.line) return this.line;
    const text = this.text.slice(0, REACH);
    const isKnown = LIBRARY_WITH_ENDS.test(text);
    const [hasSegments, hasEnds] = [!isKnown && SEGMENT_TYPE.test(text), isKnown || ENDS.test(text)];
    this.line = { isEndless: hasSegments || (!hasEnds && NO_ENDS.test(text)), isSure: hasSegments || hasEnds };
    return this.line;
  }

  /** What the last two of the four numbers are, by all the boxes of this type. */
  ofBox(name: string): BoxReading | undefined {
    if (!this.boxes.has(name) && this.boxes.size < MAX_NAMES && /^\w+$/.test(name))
      this.boxes.set(name, this.surveyed(name));
    return this.boxes.get(name);
  }

  private surveyed(name: string): BoxReading | undefined {
    const numbers = [NUMBER, NUMBER, NUMBER, NUMBER].join(',');
    const pattern = new RegExp(String.raw`\b${name}(?:::new|\.new| \w{1,40}(?: =)?)? ?[({]${numbers}[)}]`, 'g');
    const all = new Set(Array.from(this.text.slice(0, REACH).matchAll(pattern), (found) => found.slice(1).join()));
    let [sizes, corners] = [0, 0];
    for (const box of all) {
      const [x, y, u, v] = box.split(',').map(Number);
      if (u > 0 && v > 0 && (u <= x || v <= y)) sizes++;
      else if (u > x && v > y) corners += u <= 0 || v <= 0 ? ENOUGH : +(x > 0 || y > 0);
    }
    return sizes > 0 && corners < ENOUGH * ENOUGH * sizes ? 'size' : corners >= ENOUGH ? 'corners' : undefined;
  }
}
