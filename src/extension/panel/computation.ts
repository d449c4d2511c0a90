import type { Status } from '../../protocol';
import type { QueryOptions, WorkerClient } from '../../worker/client';
import { emptyStatus } from '../../worker/empty';
import { explain } from '../../library/failure';
import type { Job, Queries, Update } from '../../worker/messages';
import { throttled } from '../../worker/progress';
import type { ReadingOptions } from '../sources/source';

/** Builds the job for the current sources and settings, or says why there is nothing to show. */
export type Prepare = (options: ReadingOptions) => Promise<Job | { unavailable: string }>;

// In milliseconds.
const INSTANT_MILLISECONDS = 50;
const MAX_DELAY_MILLISECONDS = 150;

/** Runs the worker's jobs, numbers them as revisions, and drops the updates of all but the latest. */
export class Computation {
  revision = 0;
  /** Whether the latest revision has its picture, and so accepts queries. */
  hasPicture = false;
  private computing = false;
  private startedAt = 0;
  private lastMilliseconds = 0;
  private paused = false;
  private waitingToResume = false;
  private preparing?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly worker: WorkerClient,
    private readonly prepare: Prepare,
    private readonly listener: (update: Update) => void,
  ) {}

  /** Declares everything so far out of date at once, and computes again unless restarted within the delay. */
  restart(delayMilliseconds = 0): void {
    this.stop();
    this.revision++;
    this.hasPicture = false;
    this.report({ kind: 'computing', phase: 'Reading' });
    this.timer = setTimeout(() => void this.start(), delayMilliseconds);
  }

  /** Restarts after an edit. The delay grows with the time that the last picture took, to batch quick edits. */
  restartSoon(): void {
    this.restart(Math.min(MAX_DELAY_MILLISECONDS, Math.max(0, this.lastMilliseconds - INSTANT_MILLISECONDS) / 2));
  }

  cancel(): void {
    if (!this.computing) return;
    this.stop();
    this.report({ kind: 'cancelled' });
  }

  /** No new job starts while paused, which is when the panel is behind another tab. */
  setPaused(paused: boolean): void {
    this.paused = paused;
    if (!paused && this.waitingToResume) void this.start();
  }

  /** Resolves to undefined if the revision is out of date, or becomes so before the result arrives. */
  async query<Name extends keyof Queries>(
    revision: number,
    name: Name,
    argument: Parameters<Queries[Name]>[0],
    options?: QueryOptions,
  ): Promise<ReturnType<Queries[Name]> | Error | undefined> {
    if (revision !== this.revision) return undefined;
    const result = await this.worker.query(name, argument, options).catch((error: Error) => error);
    return revision === this.revision ? result : undefined;
  }

  dispose(): void {
    this.stop();
    this.revision++;
    this.worker.dispose();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.preparing?.abort();
    this.worker.cancel();
    this.waitingToResume = false;
  }

  private async start(): Promise<void> {
    this.waitingToResume = this.paused;
    if (this.paused) return;
    this.startedAt = performance.now();
    const revision = this.revision;
    const isWanted = () => revision === this.revision && this.computing;
    try {
      this.preparing = new AbortController();
      const { signal } = this.preparing;
      const report = (progress: number) => this.report({ kind: 'computing', phase: 'Asking the debugger', progress });
      const job = await this.prepare({ signal, progress: throttled(() => signal.throwIfAborted(), report) });
      if (!isWanted()) return;
      if ('unavailable' in job) this.report(emptyStatus(job.unavailable));
      else this.worker.run(job, (update) => this.pass(update));
    } catch (error) {
      if (isWanted()) this.report({ kind: 'error', message: explain(error) });
    }
  }

  private report(status: Status): void {
    this.pass({ type: 'status', status });
  }

  private pass(update: Update): void {
    if (update.type === 'status') this.computing = update.status.kind === 'computing';
    if (update.type === 'picture') {
      this.hasPicture = true;
      this.lastMilliseconds = performance.now() - this.startedAt;
    }
    this.listener(update);
  }
}
