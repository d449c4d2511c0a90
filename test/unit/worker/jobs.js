import { JobRunner } from '../../../src/worker/job-runner';

export function jobOf(text, { fileName = 'a.txt', selection, ...rest } = {}) {
  const input = { text, fileName, languageId: fileName.endsWith('.ts') ? 'typescript' : 'plaintext', selection };
  return {
    input,
    title: fileName,
    viewId: 'view',
    scene: { index: 0 },
    hidden: [],
    readings: {},
    maxVertices: 1e6,
    ...rest,
  };
}

/** Runs a job on this thread, and returns the last update of each type with the queries. */
export function run(text, options, runner = new JobRunner()) {
  const result = {};
  runner.run(
    jobOf(text, options),
    (update) => Object.assign(result, update),
    () => {},
  );
  const { answer, spansOf, curvesUnder } = runner.queries;
  return {
    ...result,
    queries: runner.queries,
    answer,
    spansOf: (target) => spansOf(target).spans,
    curvesUnder: (...cursors) => curvesUnder(cursors),
    at: (x, y) => answer({ kind: 'locate', x, y }),
  };
}

/** n horizontal and n vertical segments that all cross. */
export function grid(n) {
  return Array.from({ length: n }, (_, i) => `-1 ${i} ${n} ${i}\n${i} -1 ${i} ${n}\n`).join('');
}
