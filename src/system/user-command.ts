import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import type { Outcome } from '../library/check/shrink';
import { InputError } from '../library/model';
import { plainFileName, plainTemporaryFolder, withFile } from './placeholder';
import type { CommandLine } from './shrink-request';

const isWindows = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const POLL_MILLISECONDS = 50;
/** A process that has left its group may hold the pipes open for ever. */
const DRAIN_MILLISECONDS = 1000;
/** Of a long output, this many characters are kept from each end. */
const MAX_OUTPUT = 32_000;
/**
 * A thread gets no signals, and nothing runs when the editor ends its process. This script outlives both: it reads
 * the running command's process group, and clears up when its input closes.
 */
const GUARD = 'while read -r next; do group=$next; done; [ -n "$group" ] && kill -9 "-$group"; rm -rf -- "$1"';

/** The command starts only once the guard knows its group, or a kill at that moment would leave it running. */
const GATE = 'read -r go && exec /bin/sh -c "$1" </dev/null';

/** Runs the user's own command on a text, which is written to a temporary file. */
export class UserCommand {
  private readonly folder: string;
  private readonly name: string;
  private readonly guard?: ChildProcess;
  private running?: ChildProcess;

  constructor(
    private readonly command: CommandLine,
    fileName?: string,
  ) {
    if (!command.line.includes('{}')) throw new InputError('the command needs {} where the file goes.');
    if (isMainThread) for (const signal of SIGNALS) process.on(signal, this.onSignal);
    this.folder = mkdtempSync(join(plainTemporaryFolder(), 'planar-shrink-'));
    this.name = plainFileName(fileName);
    if (isWindows) return;
    this.guard = spawn('/bin/sh', ['-c', GUARD, 'sh', this.folder], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    // The guard is only a second line of defence, so shrinking goes on without it.
    for (const emitter of [this.guard, this.guard.stdin]) emitter?.on('error', () => {});
  }

  /** `onProgress` is called while the command runs, and may throw to stop it. */
  async run(text: string, onProgress: () => void): Promise<Outcome> {
    const file = join(this.folder, this.name);
    writeFileSync(file, text);
    const line = withFile(this.command.line, file);
    const child = spawn(isWindows ? line : '/bin/sh', isWindows ? [] : ['-c', GATE, 'sh', line], {
      shell: isWindows,
      cwd: this.command.folder,
      // Python takes a copy of the same size, written within the same second, for the one that it has compiled.
      env: { ...process.env, PLANAR_FILE: file, PYTHONDONTWRITEBYTECODE: '1' },

      detached: !isWindows,
    });
    this.running = child;
    this.guard?.stdin?.write(`${child.pid ?? ''}\n`);
    // A shell that has already ended is reported by its exit.
    child.stdin.on('error', () => {}).end(isWindows ? '' : '\n');
    const streams = [child.stdout, child.stderr].map(collect);
    const closed = new Promise((resolve) => child.on('close', resolve));
    const ending = await this.endOf(child, onProgress).finally(() => this.stop());
    const timer = setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), DRAIN_MILLISECONDS);
    await closed;
    clearTimeout(timer);
    const output = streams.map((read) => read().trimEnd()).filter(Boolean);
    return { ...ending, output: output.join('\n').replaceAll(file, this.name) };
  }

  dispose(): void {
    this.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    this.guard?.kill();
    if (isMainThread) for (const signal of SIGNALS) process.off(signal, this.onSignal);
  }

  private endOf(child: ChildProcess, onProgress: () => void): Promise<Omit<Outcome, 'output'>> {
    const deadline = performance.now() + 1000 * this.command.seconds;
    let timer: NodeJS.Timeout;
    return new Promise<Omit<Outcome, 'output'>>((resolve, reject) => {
      child.on('error', reject);
      child.on('exit', (status, signal) =>
        resolve(
          status === null ? { description: `signal ${signal}` } : { status, description: `exit status ${status}` },
        ),
      );
      timer = setInterval(() => {
        try {
          onProgress();
          if (performance.now() >= deadline)
            resolve({ description: `no end within ${this.command.seconds} s`, timedOut: true });
        } catch (error) {
          reject(error);
        }
      }, POLL_MILLISECONDS);
    }).finally(() => clearInterval(timer));
  }

  /** Ends the running command, and whatever it has left in the background. */
  private stop(): void {
    const { pid, exitCode } = this.running ?? {};
    this.running = undefined;
    if (pid === undefined) return;
    try {
      if (!isWindows) process.kill(-pid, 'SIGKILL');
      else if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch {
      // The whole group has ended already.
    }
    this.guard?.stdin?.write('\n');
  }

  /** The signal is sent again, so that the shell sees the usual way of ending. */
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.dispose();
    process.kill(process.pid, signal);
  };
}

/** Gives a function that returns what the stream has brought, less the middle of a long text. */
function collect(stream: Readable): () => string {
  let [head, tail, isCut] = ['', '', false];
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const room = MAX_OUTPUT - head.length;
    head += chunk.slice(0, room);
    tail += chunk.slice(room);
    isCut ||= tail.length > MAX_OUTPUT;
    tail = tail.slice(-MAX_OUTPUT);
  });
  return () => (isCut ? `${head}…\n…${tail}` : head + tail);
}
