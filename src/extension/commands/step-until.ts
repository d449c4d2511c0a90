import * as vscode from 'vscode';
import { KINDS } from '../../library/check/kinds';
import type { Condition } from '../../library/debugger/condition';
import type { Debugging } from '../debugging';
import { MOVES, stepUntil, type Move } from '../debugging/stepping';
import { WatchSource } from '../debugging/watch-source';
import { fieldsOf } from '../json';
import type { Panels } from '../panel/panels';
import { ownNames, stepLimit, tolerance } from '../settings';
import { createWorker, withProgress } from '../tasks';
import { addWatches } from './watch';

const title = 'Step Until';
const CONDITIONS: [string, Condition][] = [
  ['Becomes invalid', 'invalid'],
  ['Changes', 'changes'],
  ...KINDS.map((kind): [string, Condition] => [`Gains a finding: ${kind}`, kind]),
];

/** Takes the value that a key binding gave, or else asks. */
async function choose<Value>(
  given: unknown,
  choices: [string, Value][],
  placeHolder: string,
): Promise<Value | undefined> {
  const known = choices.length === 1 ? choices[0] : choices.find(([, value]) => value === given);
  const items = choices.map(([label, value]) => ({ label, value }));
  return known ? known[1] : (await vscode.window.showQuickPick(items, { title, placeHolder }))?.value;
}

/** The argument may give `expression`, `until` and `by`. */
export async function stepUntilCommand(panels: Panels, debugging: Debugging, argument?: unknown): Promise<void> {
  if (!debugging.isAllowed) return;
  const { sessions, list } = debugging;
  if (!sessions.pausedFrame) return void vscode.window.showInformationMessage('Pause a program in the debugger first.');
  const given = fieldsOf(argument);
  const watched = typeof given.expression === 'string' ? [given.expression.trim()] : list.expressions;
  if (watched.length === 0) return void vscode.window.showInformationMessage('Watch a value as geometry first.');
  const expression = await choose(
    undefined,
    watched.map((text) => [text, text]),
    'Which watch?',
  );
  const until = expression && (await choose(given.until, CONDITIONS, `Stop when ${expression}…`));
  const by = until && (await choose<Move>(given.by, Object.entries(MOVES), 'What to repeat'));
  if (!by) return;

  const panel = addWatches(panels, debugging, expression);
  const { source, readings } = panel;
  if (!(source instanceof WatchSource) || source.isStepping) return;
  const [worker, limit] = [createWorker(panels.extensionUri), stepLimit()];
  source.setStepping(true);
  const ending = await withProgress(title, (signal, progress) =>
    stepUntil(sessions, source, {
      ...{ expression, by, limit, signal: AbortSignal.any([signal, source.closed]) },
      test: (now, before) => {
        const query = { until, now, before, readings, names: ownNames(), tolerance: tolerance() };
        return worker.task('testCondition', query, { signal });
      },
      onStep: (count) => progress(count / limit, `step ${count} of at most ${limit}`),
    }),
  );
  worker.dispose();
  source.setStepping(false);
  if (ending) void vscode.window.showInformationMessage(ending);
}
