import { expect, test } from 'vitest';
import { ProgramState } from '../../../src/extension/debugging/program-state';

/** Two threads that have stopped, with the frames 10 and 20. */
function twoThreads(allThreadsStopped) {
  const state = new ProgramState(() => {});
  for (const threadId of [1, 2]) {
    state.fromAdapter({ event: 'stopped', body: { threadId, allThreadsStopped } });
    state.toAdapter({ seq: threadId, command: 'stackTrace', arguments: { threadId } });
    state.fromAdapter({ request_seq: threadId, command: 'stackTrace', body: { stackFrames: [{ id: 10 * threadId }] } });
  }
  return state;
}
const paused = (state) => [...state.frames.keys()];

test.each([
  [false, [20]],
  [true, []],
  [undefined, []],
])('after a continue with allThreadsContinued %s, the frames %j are paused', (allThreadsContinued, frames) => {
  const state = twoThreads(false);
  state.toAdapter({ command: 'continue', arguments: { threadId: 1 } });
  expect(paused(state)).toEqual([]);
  state.fromAdapter({ command: 'continue', body: { allThreadsContinued } });
  expect(paused(state)).toEqual(frames);
});

test.each([
  [false, [20]],
  [true, []],
])('with allThreadsStopped %s, a step leaves the frames %j paused', (allThreadsStopped, frames) => {
  const state = twoThreads(allThreadsStopped);
  state.toAdapter({ command: 'next', arguments: { threadId: 1 } });
  expect(paused(state)).toEqual(frames);
});

test('an event resumes one thread or all, and the end leaves none paused', () => {
  const state = twoThreads(false);
  state.fromAdapter({ event: 'continued', body: { threadId: 2, allThreadsContinued: false } });
  expect(paused(state)).toEqual([10]);
  state.fromAdapter({ event: 'terminated' });
  expect([paused(state), state.hasEnded]).toEqual([[], true]);
});

test('a stack that was asked for before the program moved on is not kept', () => {
  const state = twoThreads(true);
  state.toAdapter({ seq: 7, command: 'stackTrace', arguments: { threadId: 1 } });
  state.toAdapter({ command: 'continue', arguments: { threadId: 1 } });
  state.fromAdapter({ request_seq: 7, command: 'stackTrace', body: { stackFrames: [{ id: 11 }] } });
  expect(paused(state)).toEqual([]);
});
