import { Worker, type ResourceLimits } from 'node:worker_threads';
import { explain } from '../library/failure';
import { NO_JOB, type Job, type Queries, type Reply, type Request, type Update, type WorkerData } from './messages';
import type { Tasks } from './tasks';

export interface QueryOptions {
  signal?: AbortSignal;
  onProgress?(done: number): void;
}

interface PendingQuery extends QueryOptions {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

export interface ClientOptions {
  /** How long a cancelled job may go on before its thread is ended. */
  graceMilliseconds?: number;
  resourceLimits?: ResourceLimits;
}

/** The host's end of the worker: one job at a time, and a new thread whenever the last one is gone. */
export class WorkerClient {
  private readonly wanted = new Int32Array(new SharedArrayBuffer(4));
  private readonly withdrawn = new Int32Array(new SharedArrayBuffer(4 * 256));
  private thread?: Worker;
  private latestJob = NO_JOB;
  private running?: { work: Job; listener: (update: Update) => void };
  /** Jobs that were cancelled and have not stopped yet. */
  private readonly deadlines = new Map<number, NodeJS.Timeout>();
  private latestQuery = 0;
  private readonly queries = new Map<number, PendingQuery>();

  constructor(
    private readonly script: string,
    private readonly options: ClientOptions = {},
  ) {}

  /** Starts a job and cancels the one before, whose listener gets no further updates. */
  run(work: Job, listener: (update: Update) => void): void {
    this.cancel();
    this.running = { work, listener };
    Atomics.store(this.wanted, 0, ++this.latestJob);
    this.send({ type: 'job', job: this.latestJob, work });
  }

  cancel(): void {
    if (!this.running) return;
    this.running = undefined;
    Atomics.store(this.wanted, 0, NO_JOB);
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
    this.endThread('The panel was closed.');
  }

  private request<Result>(make: (id: number) => Request, options: QueryOptions): Promise<Result> {
    return new Promise((resolve, reject) => {
      const id = ++this.latestQuery;
      this.queries.set(id, { ...options, resolve, reject });
      options.signal?.addEventListener('abort', () => Atomics.store(this.withdrawn, id % this.withdrawn.length, id));
      this.send(make(id));
    });
  }

  private send(request: Request): void {
    this.thread ??= this.startThread();
    this.thread.postMessage(request);
  }

  private startThread(): Worker {
    const workerData: WorkerData = { wanted: this.wanted, withdrawn: this.withdrawn };
    const thread = new Worker(this.script, { workerData, resourceLimits: this.options.resourceLimits });
    thread.on('message', (reply: Reply) => thread === this.thread && this.receive(reply));
    thread.on('error', (error) => thread === this.thread && this.threadDied(explain(error)));
    thread.on(
      'exit',
      (code) => thread === this.thread && this.threadDied(explain(`its worker stopped with code ${code}`)),
    );
    return thread;
  }

  private receive(reply: Reply): void {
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

  private threadDied(message: string): void {
    // The thread died in a cancelled job, so the job that was waiting behind it is run again.
    if (this.deadlines.size > 0) return this.replaceThread();
    const listener = this.running?.listener;
    this.running = undefined;
    this.endThread(message);
    listener?.({ type: 'status', status: { kind: 'error', message } });
  }

  private replaceThread(): void {
    this.endThread('The computation was cancelled.');
    if (this.running) this.send({ type: 'job', job: this.latestJob, work: this.running.work });
  }

  private endThread(reason: string): void {
    void this.thread?.terminate();
    this.thread = undefined;
    for (const deadline of this.deadlines.values()) clearTimeout(deadline);
    this.deadlines.clear();
    for (const query of this.queries.values()) query.reject(new Error(reason));
    this.queries.clear();
  }
}
