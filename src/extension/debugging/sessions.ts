import * as vscode from 'vscode';
import type { Adapter, Frame } from '../../library/debugger/capture';
import { ProgramState, type Message } from './program-state';

/** The frame that the user has selected, in a program that is paused. */
export interface PausedFrame {
  adapter: Adapter;
  frame: Frame;
  /** The function and line, such as "clip, line 12". */
  label: string;
  /** This changes whenever the values of variables may have changed. */
  stamp: string;
  /** The same for all stops of one run. */
  run: string;
  /** Why the program stopped, such as `step` or `exception`. */
  reason?: string;
}

/** Listens to every debug session, to know what its adapter supports and whether its program is paused. */
export class Sessions {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly tracked = new Map<string, ProgramState>();
  private readonly subscriptions = vscode.Disposable.from(
    this.changed,
    vscode.debug.registerDebugAdapterTrackerFactory('*', { createDebugAdapterTracker: ({ id }) => this.track(id) }),
    vscode.debug.onDidChangeActiveStackItem(() => this.changed.fire()),
    vscode.debug.onDidTerminateDebugSession(({ id }) => {
      this.tracked.delete(id);
      this.changed.fire();
    }),
  );

  /** `activeDebugSession` cannot tell: it may stay set when a parent and its child session end together. */
  get anyRunning(): boolean {
    return [...this.tracked.keys()].some((run) => this.isAlive(run));
  }

  isAlive(run: string): boolean {
    return this.tracked.get(run)?.hasEnded === false;
  }

  get pausedFrame(): PausedFrame | undefined {
    const item = vscode.debug.activeStackItem;
    if (!(item instanceof vscode.DebugStackFrame)) return undefined;
    const { session, frameId } = item;
    const state = this.tracked.get(session.id);
    const known = state?.frames.get(frameId);
    if (!state || !known) return undefined;
    const request = async (command: string, args: object) => session.customRequest(command, args);
    const adapter = { request, type: session.type, capabilities: state.capabilities };
    const stamp = `${session.id} ${state.changes} ${frameId}`;
    return { adapter, ...known, stamp, run: session.id, reason: state.reason };
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private track(id: string): vscode.DebugAdapterTracker {
    const state = new ProgramState(() => this.changed.fire());
    this.tracked.set(id, state);
    // VS Code rejects requests well before it reports a session's end. Those errors must not be blamed on a watch.
    const end = () => state.end();
    return {
      onWillStopSession: end,
      onExit: end,
      onWillReceiveMessage: (message: Message) => state.toAdapter(message),
      onDidSendMessage: (message: Message) => state.fromAdapter(message),
    };
  }
}
