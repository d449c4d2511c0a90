// The thread of a saved web page. It runs in a browser, and uses nothing of Node.
import type { SavedScenes } from '../../library/export/saved-scenes';
import { explain } from '../../library/failure';
import type { PageChoices, PageReply, PageRequest, Query, QueryResult } from '../../protocol';
import { JobRunner } from '../job-runner';
import type { Update } from '../messages';
import { throttled } from '../progress';
import { SavedPage } from './saved-page';

declare function postMessage(reply: PageReply): void;
declare function addEventListener(type: 'message', listener: (event: { data: PageRequest }) => void): void;

class Resumed extends Error {}

const carryOn = () => undefined;
let page: SavedPage;
let runner: JobRunner;

addEventListener('message', ({ data: request }) => {
  if (request.type === 'open') {
    page = new SavedPage(JSON.parse(request.json) as SavedScenes);
    runner = new JobRunner(page);
  } else if (request.type === 'show') show(request.choices);
  else if (request.type === 'resume') resume(request.choices);
  else postMessage({ type: 'result', id: request.id, result: answer(request.id, request.query) });
});

function show(choices: PageChoices): void {
  try {
    runner.run(page.jobFor(choices), send, carryOn);
  } catch (error) {
    send({ type: 'status', status: { kind: 'error', message: explain(error) } });
  }
}

function send(update: Update): void {
  postMessage(update);
  if (update.type === 'picture') postMessage({ type: 'verdicts', verdicts: page.verdictsOf(update.choice.index) });
}

/** Stops as soon as queries can be answered, since the arrangement may be the work that was cancelled. */
function resume(choices: PageChoices): void {
  try {
    runner.run(page.jobFor(choices), carryOn, () => {
      if (runner.queries) throw new Resumed();
    });
  } catch (error) {
    if (!(error instanceof Resumed)) throw error;
  }
}

function answer(id: number, query: Query): QueryResult {
  const progress = throttled(carryOn, (done) => postMessage({ type: 'progress', id, done }));
  try {
    return runner.queries!.answer(query, progress);
  } catch (error) {
    return { kind: 'unavailable', reason: explain(error) };
  }
}
