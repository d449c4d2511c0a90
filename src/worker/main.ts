import { parentPort, workerData } from 'node:worker_threads';
import { explain } from './failure';
import { JobRunner } from './job-runner';
import { NO_JOB, type Job, type Reply, type Request, type Update, type WorkerData } from './messages';
import { throttled } from './progress';
import { TASKS } from './tasks';

class Cancelled extends Error {}

const { wanted, withdrawn } = workerData as WorkerData;
const runner = new JobRunner();
let latestJob = 0;

parentPort?.on('message', (request: Request) => {
  if (request.type === 'job') runJob(request.job, request.work);
  else if (request.type === 'query') runQuery(request);
  else void respond(request.id, TASKS[request.name], request.argument, () => false);
});

function runJob(job: number, work: Job): void {
  const send = (update: Update) => reply({ type: 'update', job, update }, buffersToGiveAway(update));
  const checkpoint = () => {
    if (Atomics.load(wanted, 0) !== job) throw new Cancelled();
  };
  try {
    checkpoint();
    latestJob = job;
    runner.run(work, send, checkpoint);
  } catch (error) {
    if (!(error instanceof Cancelled)) send({ type: 'status', status: { kind: 'error', message: explain(error) } });
  }
  reply({ type: 'finished', job });
}

function runQuery({ job, id, name, argument }: Request & { type: 'query' }): void {
  const queries = job === latestJob ? runner.queries : undefined;
  if (!queries) return reply({ type: 'failure', id, message: 'The geometry has to be computed again first.' });
  void respond(id, queries[name], argument, () => ![job, NO_JOB].includes(Atomics.load(wanted, 0)));
}

type Work = (argument: never, progress: (done: number) => void) => unknown;

async function respond(id: number, work: Work, argument: unknown, isSuperseded: () => boolean): Promise<void> {
  const checkpoint = () => {
    if (isSuperseded() || Atomics.load(withdrawn, id % withdrawn.length) === id) throw new Cancelled();
  };
  const progress = throttled(checkpoint, (done) => reply({ type: 'progress', id, done }));
  try {
    checkpoint();
    reply({ type: 'result', id, value: await work(argument as never, progress) });
  } catch (error) {
    reply({ type: 'failure', id, message: error instanceof Cancelled ? 'Cancelled.' : explain(error) });
  }
}

/** The arrangement's arrays are made for the panel alone; a picture's are still needed here. */
function buffersToGiveAway(update: Update): ArrayBuffer[] {
  if (update.type !== 'arrangement') return [];
  return Object.values(update.arrangement).flatMap((value) =>
    ArrayBuffer.isView(value) ? [value.buffer as ArrayBuffer] : [],
  );
}

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}
