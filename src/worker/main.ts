import { explain } from '../library/failure';
import { isLargeArray, packPicture, replacing } from '../protocol';
import { JobRunner } from './job-runner';
import { NO_JOB, type Flags, type Job, type Reply, type Request, type Update } from './messages';
import { listen, post } from './port';
import { throttled } from './progress';
import { TASKS } from './tasks';

class Cancelled extends Error {}

/** Without them this thread cannot hear of a cancellation, and the host ends it instead. */
let flags: Flags | undefined;
const runner = new JobRunner();
let latestJob = 0;

listen((request) => {
  if (request.type === 'flags') flags = request.flags;
  else if (request.type === 'job') runJob(request);
  else if (request.type === 'query') runQuery(request);
  else void respond(request.id, TASKS[request.name], request.argument, () => false);
});

function runJob({ job, work, inputOnly }: Request & { type: 'job' }): void {
  const send = (update: Update) => reply({ type: 'update', job, update: packed(update) });
  const checkpoint = () => {
    if (flags && Atomics.load(flags.wanted, 0) !== job) throw new Cancelled();
    if (inputOnly && runner.queries) throw new Cancelled();
  };
  try {
    checkpoint();
    latestJob = job;
    decodeSlices(work);
    runner.run(work, send, checkpoint);
  } catch (error) {
    if (!(error instanceof Cancelled)) send({ type: 'status', status: { kind: 'error', message: explain(error) } });
  }
  reply({ type: 'finished', job });
}

const packed = (update: Update): Update =>
  update.type === 'picture' ? { ...update, picture: packPicture(update.picture) } : update;

function runQuery({ job, id, name, argument }: Request & { type: 'query' }): void {
  const queries = job === latestJob ? runner.queries : undefined;
  if (!queries) return reply({ type: 'failure', id, message: 'The geometry has to be computed again first.' });
  void respond(id, queries[name], argument, ({ wanted }) => ![job, NO_JOB].includes(Atomics.load(wanted, 0)));
}

type Work = (argument: never, progress: (done: number) => void) => unknown;

async function respond(
  id: number,
  work: Work,
  argument: unknown,
  isSuperseded: (flags: Flags) => boolean,
): Promise<void> {
  const checkpoint = () => {
    if (!flags) return;
    if (isSuperseded(flags) || Atomics.load(flags.withdrawn, id % flags.withdrawn.length) === id) throw new Cancelled();
  };
  const progress = throttled(checkpoint, (done) => reply({ type: 'progress', id, done }));
  try {
    checkpoint();
    reply({ type: 'result', id, value: await work(argument as never, progress) });
  } catch (error) {
    reply({ type: 'failure', id, message: error instanceof Cancelled ? 'Cancelled.' : explain(error) });
  }
}

function decodeSlices({ input, added = [] }: Job): void {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for (const part of [input, ...added]) {
    if ('slices' in part && part.slices)
      Object.assign(part, { text: part.slices.map((slice) => decoder.decode(slice)).join(''), slices: undefined });
  }
}

/** Large arrays are transferred, so the host need not copy them. Those that this thread still needs are copied first. */
function reply(message: Reply): void {
  const isLastUse = message.type === 'update' && message.update.type === 'arrangement';
  const transfer: ArrayBuffer[] = [];
  const sent = replacing(message, isLargeArray, (array) => {
    const own = isLastUse ? array : array.slice();
    transfer.push(own.buffer);
    return own;
  });
  post(sent, transfer);
}
