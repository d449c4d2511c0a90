import * as vscode from 'vscode';
import { capture, type RequestOptions } from '../../library/debugger/capture';
import type { ProgramSummary, WatchMessage } from '../../protocol';
import type { ProgramInput, Watch } from '../../worker/messages';
import { historyBytes, ownNames } from '../settings';
import type { GeometrySource } from '../sources/source';
import { History, type Stop } from './history';
import type { PausedFrame, Sessions } from './sessions';
import type { WatchList } from './watch-list';

const CUT_OFF = 'The debugger ended before this was read.';

let serial = 0;

/** The watched expressions, read anew in the selected frame at each stop. */
export class WatchSource implements GeometrySource {
  readonly title = 'Watches';
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly history = new History();
  /** The earlier stop that the user has gone back to. */
  private selectedStop?: number;
  /** The stop that is being read. It stays the last one if the debugger ends first. */
  private unfinished?: Stop;
  /** Step Until reads the stops itself. */
  isStepping = false;
  /** Where Step Until last found a watch to have gone wrong. */
  private fault?: { stamp: string; good?: Stop; sentence: string };
  private readonly closing = new AbortController();
  readonly closed = this.closing.signal;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly sessions: Sessions,
    private readonly list: WatchList,
  ) {
    const debuggerState = () => sessions.pausedFrame?.stamp ?? sessions.anyRunning;
    let last = debuggerState();
    const refresh = () => {
      this.selectedStop = undefined;
      this.changed.fire();
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      sessions.onDidChange(() => {
        const state = debuggerState();
        if (state === last) return;
        last = state;
        refresh();
      }),
      list.onDidChange(refresh),
      vscode.workspace.onDidGrantWorkspaceTrust(refresh),
    );
  }

  async read(options: RequestOptions): Promise<ProgramInput | { unavailable: string }> {
    if (!vscode.workspace.isTrusted) return { unavailable: 'Nothing is evaluated in a workspace that is not trusted.' };
    const { anyRunning } = this.sessions;
    const pausedFrame = this.isStepping ? undefined : this.sessions.pausedFrame;
    if (pausedFrame) await this.record(pausedFrame, options);
    else if (!anyRunning) this.closeStop();
    const { stops } = this.history;
    const stop = Math.min(this.selectedStop ?? Infinity, stops.length - 1);
    const present: ProgramSummary['state'] = pausedFrame
      ? 'paused'
      : anyRunning
        ? 'running'
        : stops.length
          ? 'ended'
          : 'waiting';
    const watches = this.list.expressions.map(
      (expression) =>
        stops[stop]?.watches.find((watch) => watch.expression === expression) ?? {
          expression,
          problem: 'Not read yet.',
        },
    );
    const state = stop < stops.length - 1 ? 'earlier' : present;
    const fault = this.fault?.stamp === stops[stop]?.stamp ? this.fault : undefined;
    const summary = {
      state,
      stop,
      stops: stops.length,
      label: stops[stop]?.label ?? '',
      fault: fault?.sentence,
    } as const;
    const before = (fault ? fault.good : stops[stop - 1])?.watches;
    return { kind: 'program', watches, before, summary, names: ownNames() };
  }

  setStepping(isStepping: boolean): void {
    this.isStepping = isStepping;
    this.changed.fire();
  }

  /** That stop is from now on compared with the good one. Gives the sentence back. */
  markFault({ stamp }: Stop, good: Stop | undefined, sentence: string): string {
    this.fault = { stamp, good, sentence };
    return sentence;
  }

  receive(message: WatchMessage): void {
    if (message.action === 'add') void vscode.commands.executeCommand('planarLens.watchExpression');
    if (message.action === 'stepUntil')
      void vscode.commands.executeCommand('planarLens.stepUntil', { expression: message.expression });
    if (message.action === 'remove') this.list.remove(message.expression);
    if (message.action !== 'goTo') return;
    this.selectedStop = message.stop;
    this.changed.fire();
  }

  save(): unknown {
    return { kind: 'watches' };
  }

  dispose(): void {
    this.closing.abort(new Error('The watches were closed.'));
    this.subscriptions.dispose();
  }

  /** If the program moves on or ends meanwhile, `options.signal` aborts and no part of a value is kept. */
  async record(pausedFrame: PausedFrame, options: RequestOptions): Promise<Stop> {
    const { stamp, run, label, adapter, frame } = pausedFrame;
    const latest = this.history.stops.at(-1);
    const known = latest?.stamp === stamp ? latest.watches : [];
    const watches = this.list.expressions.map(
      (expression): Watch => known.find((watch) => watch.expression === expression) ?? { expression, problem: CUT_OFF },
    );
    const stop = { stamp, run, label, watches };
    this.unfinished = stop;
    for (const [index, { expression, problem }] of watches.entries()) {
      if (problem !== CUT_OFF) continue;
      const watch = await capture(adapter, frame, expression, options).then(
        (found) => ({ expression, capture: found, serial: ++serial }),
        ({ message }: Error) => ({ expression, problem: message }),
      );
      options.signal?.throwIfAborted();
      watches[index] = watch;
    }
    this.unfinished = stop;
    this.closeStop();
    return stop;
  }

  private closeStop(): void {
    if (this.unfinished) this.history.record(this.unfinished, historyBytes());
    this.unfinished = undefined;
  }
}
