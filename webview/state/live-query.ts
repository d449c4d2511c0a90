import type { QueryResult, Query } from '../../src/protocol';
import { Observable, observe } from './observable';
import type { Model } from './model';

export const CANCELLED: QueryResult = { kind: 'unavailable', reason: 'Cancelled.' };

/** A query and its result. The query runs again for each new picture. */
export class LiveQuery<Q extends Query = Query> {
  readonly query = new Observable<Q | undefined>(undefined);
  readonly result = new Observable<QueryResult | undefined>(undefined);
  /** The fraction of the work that is done, or undefined if no query is running. */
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

  /** Changes the query during a drag. The last result stays, and a running query finishes before the next starts. */
  follow(query: Q): void {
    this.query.value = query;
  }

  clear(): void {
    this.choose(undefined);
  }

  cancel(): void {
    this.clearResult();
    this.result.value = CANCELLED;
  }

  retry(): void {
    this.choose(this.query.value && { ...this.query.value });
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
