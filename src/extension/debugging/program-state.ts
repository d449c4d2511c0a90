// Follows the messages of one debug session, to know which frames are paused.
import type { Adapter, Frame } from '../../library/debugger/capture';

const RESUMING = new Set('continue next stepIn stepOut stepBack reverseContinue restartFrame goto'.split(' '));
const CHANGING = new Set(['setVariable', 'setExpression', 'writeMemory']);

export interface Message {
  seq?: number;
  request_seq?: number;
  command?: string;
  event?: string;
  arguments?: { context?: string; threadId?: number };
  body?: {
    capabilities?: object;
    reason?: string;
    threadId?: number;
    allThreadsStopped?: boolean;
    allThreadsContinued?: boolean;
    stackFrames?: { id: number; name: string; line: number; source?: { path?: string; name?: string } }[];
  };
}

interface KnownFrame {
  frame: Frame;
  /** The function and line, such as "clip, line 12". */
  label: string;
  thread?: number;
}

export class ProgramState {
  readonly capabilities: Adapter['capabilities'] = {};
  hasEnded = false;
  /** Why it stopped last, in the protocol's words. */
  reason?: string;
  /** Counts the moments at which values may have changed. */
  changes = 0;
  /** Frames are forgotten when their thread moves on, so a selection left from the last stop does not count. */
  frames = new Map<number, KnownFrame>();
  /** The frames of other threads, while it is not known whether those were resumed too. */
  private doubtful = new Map<number, KnownFrame>();
  /** The thread of each `stackTrace` request that waits for its answer. */
  private readonly asked = new Map<number | undefined, number | undefined>();
  private stopsAlone = false;
  /** The user has entered something in the debug console, which may change values. */
  private usedConsole = false;

  constructor(private readonly changed: () => void) {}

  toAdapter({ seq, command = '', arguments: args }: Message): void {
    // An adapter that stops one thread alone also steps it alone.
    if (RESUMING.has(command)) this.resume(args?.threadId, this.stopsAlone && command !== 'continue');
    else if (command === 'disconnect') this.end();
    else if (command === 'stackTrace') this.asked.set(seq, args?.threadId);
    this.usedConsole ||= command === 'evaluate' && args?.context === 'repl';
  }

  fromAdapter({ request_seq, command = '', event, body }: Message): void {
    if (command === 'initialize') Object.assign(this.capabilities, body);
    else if (event === 'capabilities') Object.assign(this.capabilities, body?.capabilities);
    else if (event === 'stopped') {
      [this.reason, this.stopsAlone] = [body?.reason, body?.allThreadsStopped === false];
      this.doubtful.clear();
      this.change();
    } else if (event === 'continued') this.resume(body?.threadId, body?.allThreadsContinued === false);
    else if (command === 'continue' && body?.allThreadsContinued === false) this.resume(undefined, true);
    else if (event === 'terminated') this.end();
    else if (CHANGING.has(command) || (command === 'evaluate' && this.usedConsole)) this.change();
    else if (command === 'stackTrace' && this.asked.has(request_seq)) {
      const thread = this.asked.get(request_seq);
      this.asked.delete(request_seq);
      for (const { id, name, line, source } of body?.stackFrames ?? [])
        this.frames.set(id, {
          frame: { id, line, source: source?.path ?? source?.name },
          label: `${name}, line ${line}`,
          thread,
        });
      this.changed();
    }
  }

  end(): void {
    this.hasEnded = true;
    this.resume(undefined, false);
  }

  private resume(thread: number | undefined, isAlone: boolean): void {
    const others = new Map([...this.doubtful, ...this.frames].filter(([, known]) => known.thread !== thread));
    [this.frames, this.doubtful] = isAlone && !this.hasEnded ? [others, new Map()] : [new Map(), others];
    // An answer that is on its way describes the stop that has just ended.
    for (const [seq, asker] of this.asked) if (!isAlone || asker === thread) this.asked.delete(seq);
    this.change();
  }

  private change(): void {
    this.changes++;
    this.usedConsole = false;
    this.changed();
  }
}
