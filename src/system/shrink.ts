import { shrink as shrinkText, type Outcome, type Shrunk } from '../library/check/shrink';
import type { Progress } from '../library/engines';
import type { ShrinkRequest } from './shrink-request';
import { UserCommand } from './user-command';

/** The library's `shrink`, with the user's command run in a shell. `onFailure` is told how it fails on the whole input. */
export async function shrink(
  request: ShrinkRequest,
  progress?: Progress,
  onFailure?: (outcome: Outcome) => void,
): Promise<Shrunk> {
  if (!request.command) return shrinkText(request, progress);
  const command = new UserCommand(request.command, request.reading.fileName);
  try {
    return await shrinkText(request, progress, {
      line: request.command.line,
      run: (text, onProgress) => command.run(text, onProgress),
      onFailure,
    });
  } finally {
    command.dispose();
  }
}
