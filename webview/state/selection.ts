import type { Answer, Question } from '../../src/protocol';
import type { Point } from '../view/camera';
import { Cell, watch } from './cell';
import type { Model } from './model';

/** What the user has picked, and the worker's answer about it. */
export class Selection {
  /** A point outlives edits and is asked about again; the index of a curve or vertex would not mean the same. */
  readonly point = new Cell<Point | undefined>(undefined);
  readonly question = new Cell<Question | undefined>(undefined);
  readonly answer = new Cell<Answer | undefined>(undefined);
  /** The side of the chosen face whose row has the pointer or the focus. */
  readonly side = new Cell<number | undefined>(undefined);

  constructor(private readonly model: Model) {
    watch([model.picture], () => (this.point.value ? this.forgetAnswer() : this.clear()));
    watch([model.settled, model.picture, this.question], () => void this.ask());
  }

  locate({ x, y }: Point): void {
    this.choose({ kind: 'locate', x, y });
  }

  choose(question: Question | undefined): void {
    this.point.value = question?.kind === 'locate' ? { x: question.x, y: question.y } : undefined;
    this.question.value = question;
    this.forgetAnswer();
  }

  clear(): void {
    this.choose(undefined);
  }

  private forgetAnswer(): void {
    this.answer.value = undefined;
    this.side.value = undefined;
  }

  private async ask(): Promise<void> {
    const question = this.question.value;
    if (!question || !this.model.settled.value) return;
    const answer = await this.model.ask(question);
    if (answer && question === this.question.value) this.answer.value = answer;
  }
}
