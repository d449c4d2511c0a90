import { explain } from '../library/failure';
import { NO_JOB, type Flags, type Job, type Queries, type Reply, type Request, type Update } from './messages';
import type { Tasks } from './tasks';
import type { StartThread, Thread } from './thread';

export interface QueryOptions {
  signal?: AbortSignal;
  onProgress?(done: number): void;
}

interface PendingQuery extends QueryOptions {
  request: Request;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

export interface ClientOptions {
  /** How long a cancelled job may go on before its thread is ended. */
  graceMilliseconds?: number;
  /** By default it does wherever the platform can. */
  sharesMemory?: boolean;
}

/**
 * The host's end of the worker: one job at a time, and a new thread whenever the last one is gone.
 *
 * Work is cancelled through flags in shared memory. A browser may have none. Then a thread is ended when it reports
 * progress on unwanted work, and the next thread is given whatever is still wanted.
 */
export class WorkerClient {
  private readonly flags?: Flags;
  private thread?: Thread;
  private latestJob = NO_JOB;
  private running?: { work: Job; listener: (update: Update) => void };
  /** Without flags, the latest job is kept, so that a new thread can repeat it before it takes a query. */
  private kept?: { work: Job; inputOnly: boolean; thread?: Thread };
  /** Jobs that were cancelled and have not stopped yet. */
  private readonly deadlines = new Map<number, ReturnType<typeof setTimeout>>();
  private latestQuery = 0;
  private readonly queries = new Map<number, PendingQuery>();

  constructor(
    private readonly startThread: StartThread,
    private readonly options: ClientOptions = {},
  ) {
    const sharedIntegers = (length: number) => new Int32Array(new SharedArrayBuffer(4 * length));
    if (options.sharesMemory ?? typeof SharedArrayBuffer === 'function')
      this.flags = { wanted: sharedIntegers(1), withdrawn: sharedIntegers(256) };
  }

  /** Starts a job and cancels the one before, whose listener gets no further updates. */
  run(work: Job, listener: (update: Update) => void): void {
    this.cancel();
    this.running = { work, listener };
    this.latestJob++;
    if (this.flags) Atomics.store(this.flags.wanted, 0, this.latestJob);
    else this.kept = { work, inputOnly: false };
    this.send({ type: 'job', job: this.latestJob, work });
  }

  cancel(): void {
    if (!this.running) return;
    this.running = undefined;
    if (this.flags) Atomics.store(this.flags.wanted, 0, NO_JOB);
    if (this.kept) this.kept.inputOnly = true;
    const deadline = setTimeout(() => this.replaceThread(), this.options.graceMilliseconds ?? 1500);
    this.deadlines.set(this.latestJob, deadline);
  }

  /** Calls a method of the latest job. Rejects with a sentence for the user. */
  query<Name extends keyof Queries>(
    name: Name,
    argument: Parameters<Queries[Name]>[0],
    options: QueryOptions = {},
  ): Promise<ReturnType<Queries[Name]>> {
    return this.request((id) => ({ type: 'query', job: this.latestJob, id, name, argument }), options);
  }

  /** Runs work that needs no job. Rejects with a sentence for the user. */
  task<Name extends keyof Tasks>(
    name: Name,
    argument: Parameters<Tasks[Name]>[0],
    options: QueryOptions = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return this.request((id) => ({ type: 'task', id, name, argument }), options);
  }

  dispose(): void {
    this.running = undefined;
    this.kept = undefined;
    this.endThread();
    this.rejectQueries('The panel was closed.');
  }

  private request<Result>(make: (id: number) => Request, options: QueryOptions): Promise<Result> {
    return new Promise((resolve, reject) => {
      const id = ++this.latestQuery;
      const request = make(id);
      this.queries.set(id, { ...options, request, resolve, reject });
      const withdrawn = this.flags?.withdrawn;
      if (withdrawn)
        options.signal?.addEventListener('abort', () => Atomics.store(withdrawn, id % withdrawn.length, id));
      this.send(request);
    });
  }

  private send(request: Request): void {
    this.thread ??= this.connect();
    const { thread, kept } = this;
    if (kept && request.type !== 'task') {
      if (request.type === 'query' && kept.thread !== thread)
        thread.post({ type: 'job', job: this.latestJob, work: kept.work, inputOnly: kept.inputOnly });
      kept.thread = thread;
    }
    thread.post(request);
  }

  private connect(): Thread {
    const thread: Thread = this.startThread({
      replied: (reply) => thread === this.thread && this.receive(reply),
      died: (cause) => thread === this.thread && this.threadDied(explain(cause)),
    });
    if (this.flags) thread.post({ type: 'flags', flags: this.flags });
    return thread;
  }

  private receive(reply: Reply): void {
    if (!this.flags && this.isUnwantedProgress(reply)) return this.replaceThread();
    if (reply.type === 'update') {
      if (reply.job === this.latestJob) this.running?.listener(reply.update);
    } else if (reply.type === 'finished') {
      if (reply.job === this.latestJob) this.running = undefined;
      clearTimeout(this.deadlines.get(reply.job));
      this.deadlines.delete(reply.job);
    } else if (reply.type === 'progress') {
      this.queries.get(reply.id)?.onProgress?.(reply.done);
    } else {
      const query = this.queries.get(reply.id);
      this.queries.delete(reply.id);
      if (reply.type === 'result') query?.resolve(reply.value);
      else query?.reject(new Error(reply.message));
    }
  }

  private isUnwantedProgress(reply: Reply): boolean {
    if (reply.type === 'progress') {
      const query = this.queries.get(reply.id);
      return !query || !this.isWanted(query);
    }
    if (reply.type !== 'update' || reply.update.type !== 'status') return false;
    const { status } = reply.update;
    const isSlow = status.kind === 'computing' && status.progress !== undefined;
    return isSlow && (reply.job !== this.latestJob || this.deadlines.has(reply.job));
  }

  private isWanted({ request, signal }: PendingQuery): boolean {
    return !signal?.aborted && (request.type !== 'query' || request.job === this.latestJob);
  }

  private threadDied(message: string): void {
    // The thread died in a cancelled job, so the job that was waiting behind it is run again.
    if (this.deadlines.size > 0) return this.replaceThread();
    const listener = this.running?.listener;
    this.running = undefined;
    this.kept = undefined;
    this.endThread();
    this.rejectQueries(message);
    listener?.({ type: 'status', status: { kind: 'error', message } });
  }

  private replaceThread(): void {
    this.endThread();
    if (this.flags) this.rejectQueries('The computation was cancelled.');
    else this.rejectQueries('Cancelled.', (query) => !this.isWanted(query));
    if (this.running) this.send({ type: 'job', job: this.latestJob, work: this.running.work });
    for (const { request } of this.queries.values()) this.send(request);
  }

  private endThread(): void {
    this.thread?.terminate();
    this.thread = undefined;
    for (const deadline of this.deadlines.values()) clearTimeout(deadline);
    this.deadlines.clear();
  }

  private rejectQueries(reason: string, isChosen = (_query: PendingQuery) => true): void {
    for (const [id, query] of this.queries) {
      if (!isChosen(query)) continue;
      this.queries.delete(id);
      query.reject(new Error(reason));
    }
  }
}
