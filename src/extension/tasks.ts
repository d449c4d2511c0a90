import * as vscode from 'vscode';
import { WorkerClient, type QueryOptions } from '../worker/client';
import type { Tasks } from '../worker/tasks';
import { startThread } from './platform';

export const createWorker = (extensionUri: vscode.Uri) =>
  new WorkerClient((listener) => startThread(extensionUri, listener));

/** Runs one task on a thread of its own. */
export async function runTask<Name extends keyof Tasks>(
  extensionUri: vscode.Uri,
  name: Name,
  argument: Parameters<Tasks[Name]>[0],
  options?: QueryOptions,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const worker = createWorker(extensionUri);
  try {
    return await worker.task(name, argument, options);
  } finally {
    worker.dispose();
  }
}

/** Shows progress with a button to cancel. Gives undefined if the work is cancelled, or fails and has said so. */
export async function withProgress<Result>(
  title: string,
  work: (signal: AbortSignal, progress: (done: number, message?: string) => void) => Promise<Result>,
): Promise<Result | undefined> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, async (indicator, token) => {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort());
    let shown = 0;
    const progress = (done: number, message?: string) => {
      indicator.report({ increment: 100 * Math.max(0, done - shown), message });
      shown = Math.max(shown, done);
    };
    try {
      return await work(controller.signal, progress);
    } catch (error) {
      if (!controller.signal.aborted) void vscode.window.showErrorMessage(`${title}: ${(error as Error).message}`);
      return undefined;
    }
  });
}
