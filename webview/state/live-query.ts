import type { QueryResult, Query } from '../../src/protocol';
import { Cell, watch } from './observable';
import type { Model } from './model';

/** One standing question and its answer. It is asked again about each new picture. */
export class Inquiry<Asked extends Query = Query> {
  readonly question = new Cell<Asked | undefined>(undefined);
  readonly answer = new Cell<QueryResult | undefined>(undefined);
  /** While an answer is awaited: the share of the work that is done. */
  readonly progress = new Cell<number | undefined>(undefined);
  private asking?: AbortController;

  constructor(protected readonly model: Model) {
    watch([model.picture], () => this.forgetAnswer());
    watch([model.settled, model.picture, this.question], () => void this.ask());
  }

  choose(question: Asked | undefined): void {
    this.forgetAnswer();
    this.question.value = question;
  }

  /** For a question that changes with every move: the last answer stays, and one under way is let finish. */
  follow(question: Asked): void {
    this.question.value = question;
  }

  clear(): void {
    this.choose(undefined);
  }

  cancel(): void {
    this.forgetAnswer();
    this.answer.value = { kind: 'unavailable', reason: 'Cancelled.' };
  }

  protected forgetAnswer(): void {
    this.asking?.abort();
    this.asking = this.progress.value = this.answer.value = undefined;
  }

  private async ask(): Promise<void> {
    const question = this.question.value;
    if (!question || !this.model.settled.value || this.asking) return;
    const asking = (this.asking = new AbortController());
    this.progress.value = 0;
    const answer = await this.model.ask(question, asking.signal, (done) => (this.progress.value = done));
    if (this.asking !== asking) return;
    this.asking = this.progress.value = undefined;
    if (answer) this.answer.value = answer;
    if (question !== this.question.value) await this.ask();
  }
}
