// Moves a program on until a watch goes wrong.
import * as vscode from 'vscode';
import type { Watch } from '../../worker/messages';
import type { Stop } from './history';
import type { PausedFrame, Sessions } from './sessions';
import type { WatchSource } from './watch-source';

export const MOVES = { 'Step Over': 'stepOver', 'Step Into': 'stepInto', Continue: 'continue' } as const;
export type Move = (typeof MOVES)[keyof typeof MOVES];

export interface Hunt {
  expression: string;
  by: Move;
  limit: number;
  /** Gives what has happened, if the condition is met. */
  test(now: Watch, before?: Watch): Promise<string | undefined>;
  signal: AbortSignal;
  onStep(count: number): void;
}

/** Gives a sentence on how it ended. Stops where the watch has no value are passed over. */
export async function stepUntil(sessions: Sessions, source: WatchSource, hunt: Hunt): Promise<string> {
  const { expression, limit, signal } = hunt;
  const watchIn = (stop?: Stop) => stop?.watches.find((watch) => watch.expression === expression && watch.capture);
  let paused = sessions.pausedFrame;
  let good: Stop | undefined;
  for (let steps = 0; paused; steps++) {
    const count = `${steps} ${steps === 1 ? 'step' : 'steps'}`;
    let stop = await source.record(paused, { signal });
    // Another thread's stop may have come meanwhile.
    while (sessions.pausedFrame?.stamp !== stop.stamp) {
      if (!sessions.pausedFrame) return 'The program moved on while it was read.';
      stop = await source.record(sessions.pausedFrame, { signal });
    }
    const now = watchIn(stop);
    const outcome = now && (await hunt.test(now, watchIn(good)));
    if (outcome && steps === 0) return `Already here, ${expression} ${outcome}`;
    if (outcome) return source.markFault(stop, good, `After ${count}, ${expression} ${outcome}`);
    if (now) good = stop;
    if (steps > 0 && /^(exception|pause)$/.test(paused.reason ?? ''))
      return `After ${count}, the program was ${paused.reason === 'pause' ? 'paused' : 'stopped by an exception'}.`;
    if (steps === limit) return `The condition was not met in ${count}, which is the limit.`;
    hunt.onStep(steps + 1);
    paused = await move(sessions, paused, hunt);
  }
  return 'The program ended before the condition was met.';
}

/** Resolves at the next stop, or to undefined if the program ends. A cancel leaves it as it is. */
function move(sessions: Sessions, from: PausedFrame, { by, signal }: Hunt): Promise<PausedFrame | undefined> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    let hasLeft = false;
    const settle = (finish: () => void) => {
      listener.dispose();
      signal.removeEventListener('abort', cancel);
      finish();
    };
    const cancel = () => settle(() => reject(signal.reason as Error));
    const listener = sessions.onDidChange(() => {
      const { pausedFrame } = sessions;
      hasLeft ||= !pausedFrame;
      if (!sessions.isAlive(from.run)) settle(() => resolve(undefined));
      else if (hasLeft && pausedFrame?.run === from.run) settle(() => resolve(pausedFrame));
    });
    signal.addEventListener('abort', cancel);
    vscode.commands
      .executeCommand(`workbench.action.debug.${by}`)
      .then(undefined, (error: Error) => settle(() => reject(error)));
  });
}
