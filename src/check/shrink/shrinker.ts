import type { Geometry, Shape } from '../../model/scene';
import { apply, numbersOf, removal, rowsOf, type Edit } from './edits';

export interface ShrinkTest {
  /** Reads a candidate's text, which it may correct. Returns undefined if the text is no longer readable. */
  read(text: string): Candidate | undefined;
  stillFails(candidate: Candidate): boolean | Promise<boolean>;
  /** Called before each try, with the vertices that are left. False ends the search; it may throw to cancel. */
  shouldContinue(vertices: number): boolean;
}

export interface Candidate {
  text: string;
  geometry: Geometry;
}

export const shapesIn = ({ geometry }: Candidate): Shape[] => geometry.scenes.flatMap((scene) => scene.shapes);
export const verticesIn = (candidate: Candidate) =>
  shapesIn(candidate).reduce((sum, { coords }) => sum + coords.length / 2, 0);

/** Removes shapes, rings, vertices and digits, in ever smaller runs, for as long as the failure stays. */
export class Shrinker {
  tries = 0;
  /** False if it was stopped before nothing more could be removed. */
  finished = true;

  constructor(
    public best: Candidate,
    private readonly test: ShrinkTest,
  ) {}

  async run(): Promise<void> {
    for (let before; this.finished && before !== this.best;) {
      before = this.best;
      await this.removeItems();
      if (before === this.best) await this.removeDigits();
    }
  }

  private async removeItems(): Promise<void> {
    let rows = rowsOf(shapesIn(this.best));
    for (let index = 0; index < rows.length; index++) {
      for (let size = rows[index].items.length >> 1; size > 0; size >>= 1) {
        for (let first = 0; this.finished && first < (rows[index]?.items.length ?? 0);) {
          const row = rows[index];
          const end = Math.min(first + size, row.items.length);
          const fits = row.items.length - (end - first) >= row.least;
          if (fits && (await this.attempt(removal(row, first, end, this.best.text), true)))
            rows = rowsOf(shapesIn(this.best));
          else first = end;
        }
      }
    }
  }

  private async removeDigits(): Promise<void> {
    for (const spelled of [...numbersOf(shapesIn(this.best), this.best.text).keys()]) {
      const spans = numbersOf(shapesIn(this.best), this.best.text).get(spelled) ?? [];
      const rounded = Array.from({ length: 17 }, (_, i) => String(Number(Number(spelled).toPrecision(i + 1))));
      // In typed languages a whole number is not the same as one with a point.
      const alike = rounded.map((digits) =>
        /^-?\d+\.0$/.test(spelled) && !/[.e]/.test(digits) ? `${digits}.0` : digits,
      );
      for (const text of new Set(alike.filter((digits) => digits.length < spelled.length))) {
        if (
          !this.finished ||
          !spans.length ||
          (await this.attempt(
            spans.map((span) => ({ ...span, text })),
            false,
          ))
        )
          break;
      }
    }
  }

  private async attempt(edits: Edit[], removesVertices: boolean): Promise<boolean> {
    const { best, test } = this;
    const vertices = verticesIn(best);
    this.finished &&= test.shouldContinue(vertices);
    if (!this.finished) return false;
    const candidate = test.read(apply(best.text, edits));
    // A broken file would fail for another reason.
    if (!candidate || candidate.geometry.warnings.length > best.geometry.warnings.length) return false;
    const left = verticesIn(candidate);
    if (left === 0 || left > vertices - +removesVertices) return false;
    this.tries++;
    if (!(await test.stillFails(candidate))) return false;
    this.best = candidate;
    return true;
  }
}
