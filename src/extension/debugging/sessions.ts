import * as vscode from 'vscode';
import type { Adapter, Frame } from '../../library/debugger/capture';

const RESUMING = new Set([
  'continue',
  'next',
  'stepIn',
  'stepOut',
  'stepBack',
  'reverseContinue',
  'restartFrame',
  'goto',
]);
const CHANGING = new Set(['setVariable', 'setExpression', 'writeMemory']);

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
}

interface Message {
  type: string;
  command?: string;
  event?: string;
  arguments?: { context?: string };
  body?: {
    capabilities?: object;
    stackFrames?: { id: number; name: string; line: number; source?: { path?: string; name?: string } }[];
  };
}

interface Tracked {
  capabilities: Adapter['capabilities'];
  phase: 'running' | 'paused' | 'ended';
  changes: number;
  frames: Map<number, Pick<PausedFrame, 'frame' | 'label'>>;
  /** The user has entered something in the debug console, which may change values. */
  usedConsole?: boolean;
}

/** Listens to every debug session, to know what its adapter supports and whether its program is paused. */
export class Sessions {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly tracked = new Map<string, Tracked>();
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
    return [...this.tracked.values()].some(({ phase }) => phase !== 'ended');
  }

  get pausedFrame(): PausedFrame | undefined {
    const item = vscode.debug.activeStackItem;
    if (!(item instanceof vscode.DebugStackFrame)) return undefined;
    const { session, frameId } = item;
    const tracked = this.tracked.get(session.id);
    // Frames are forgotten when the program moves on, so a selection left from the last stop does not count.
    const known = tracked?.frames.get(frameId);
    if (tracked?.phase !== 'paused' || !known) return undefined;
    const request = async (command: string, args: object) => session.customRequest(command, args);
    const adapter = { request, type: session.type, capabilities: tracked.capabilities };
    return { adapter, ...known, stamp: `${session.id} ${tracked.changes} ${frameId}`, run: session.id };
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private track(id: string): vscode.DebugAdapterTracker {
    const state: Tracked = { capabilities: {}, phase: 'running', changes: 0, frames: new Map() };
    this.tracked.set(id, state);
    const change = (phase: Tracked['phase']) => {
      if (phase !== 'paused') state.frames.clear();
      Object.assign(state, { phase, changes: state.changes + 1, usedConsole: false });
      this.changed.fire();
    };
    // VS Code rejects requests well before it reports a session's end. Those errors must not be blamed on a watch.
    const end = () => change('ended');
    return {
      onWillStopSession: end,
      onExit: end,
      onWillReceiveMessage: ({ command = '', arguments: args }: Message) => {
        if (RESUMING.has(command)) change('running');
        else if (command === 'disconnect') end();
        state.usedConsole ||= command === 'evaluate' && args?.context === 'repl';
      },
      onDidSendMessage: ({ command = '', event, body }: Message) => {
        if (command === 'initialize') Object.assign(state.capabilities, body);
        else if (event === 'capabilities') Object.assign(state.capabilities, body?.capabilities);
        else if (event === 'stopped') change('paused');
        else if (event === 'continued') change('running');
        else if (event === 'terminated') end();
        else if (CHANGING.has(command) || (command === 'evaluate' && state.usedConsole)) change(state.phase);
        else if (command === 'stackTrace' && body?.stackFrames?.length) {
          for (const { id, name, line, source } of body.stackFrames)
            state.frames.set(id, {
              frame: { id, source: source?.path ?? source?.name },
              label: `${name}, line ${line}`,
            });
          this.changed.fire();
        }
      },
    };
  }
}
