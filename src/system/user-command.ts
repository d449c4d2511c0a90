import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Outcome } from '../library/check/shrink';
import { InputError } from '../library/model';

const isWindows = process.platform === 'win32';

export interface CommandLine {
  /** A line for the shell, in which {} stands for the file. */
  line: string;
  folder: string;
  /** The time limit of one run. */
  seconds: number;
}

/** Runs the user's own command on a text, which is written to a temporary file. */
export class UserCommand {
  private readonly folder: string;
  private readonly file: string;

  constructor(
    private readonly command: CommandLine,
    fileName = 'input.txt',
  ) {
    if (!command.line.includes('{}')) throw new InputError('the command needs {} where the file goes.');
    this.folder = mkdtempSync(join(tmpdir(), 'planar-shrink-'));
    this.file = join(
      this.folder,
      fileName
        .split(/[\\/]/)
        .at(-1)!
        .replace(/[^\w.-]/g, '_') || 'input.txt',
    );
  }

  /** `onProgress` is called while the command runs, and may throw to stop it. */
  run(text: string, onProgress: () => void): Promise<Outcome> {
    writeFileSync(this.file, text);
    // As a variable, the path is never parsed by the shell.
    const line = this.command.line.replace(/(["']?)\{\}\1/g, () => (isWindows ? '"%PLANAR_FILE%"' : '"$PLANAR_FILE"'));
    const env = { ...process.env, PLANAR_FILE: this.file };
    const child = spawn(line, { shell: true, cwd: this.command.folder, env, stdio: 'ignore', detached: !isWindows });
    const deadline = performance.now() + 1000 * this.command.seconds;
    const stop = () => {
      if (isWindows) spawn('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else if (child.exitCode === null) process.kill(-child.pid!, 'SIGKILL');
    };
    let timer: NodeJS.Timeout;
    return new Promise<Outcome>((resolve, reject) => {
      child.on('error', reject);
      child.on('exit', (status, signal) =>
        resolve(
          status === null ? { description: `signal ${signal}` } : { status, description: `exit status ${status}` },
        ),
      );
      timer = setInterval(() => {
        try {
          onProgress();
          if (performance.now() < deadline) return;
          resolve({ description: `no end within ${this.command.seconds} s` });
        } catch (error) {
          reject(error);
        }
        stop();
      }, 50);
    }).finally(() => clearInterval(timer));
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
