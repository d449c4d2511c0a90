import type { QueryResult, Query } from '../../src/protocol';
import { Observable, observe } from './observable';
import type { Model } from './model';

/** One standing question and its answer. It is asked again about each new picture. */
export class LiveQuery<Q extends Query = Query> {
  readonly query = new Observable<Q | undefined>(undefined);
  readonly result = new Observable<QueryResult | undefined>(undefined);
  /** While an answer is awaited: the share of the work that is done. */
  readonly progress = new Observable<number | undefined>(undefined);
  private running?: AbortController;

  constructor(protected readonly model: Model) {
    observe([model.picture], () => this.clearResult());
    observe([model.settled, model.picture, this.query], () => void this.run());
  }

  choose(query: Q | undefined): void {
    this.clearResult();
    this.query.value = query;
  }

  /** For a question that changes with every move: the last answer stays, and one under way is let finish. */
  follow(query: Q): void {
    this.query.value = query;
  }

  clear(): void {
    this.choose(undefined);
  }

  cancel(): void {
    this.clearResult();
    this.result.value = { kind: 'unavailable', reason: 'Cancelled.' };
  }

  protected clearResult(): void {
    this.running?.abort();
    this.running = undefined;
    this.result.value = undefined;
    this.progress.value = undefined;
  }

  private async run(): Promise<void> {
    const query = this.query.value;
    if (!query || !this.model.settled.value || this.running) return;
    const running = new AbortController();
    this.running = running;
    this.progress.value = 0;
    const result = await this.model.query(query, running.signal, (done) => this.progress.set(done));
    if (this.running !== running) return;
    this.running = undefined;
    this.progress.value = undefined;
    if (result) this.result.value = result;
    if (query !== this.query.value) await this.run();
  }
}
