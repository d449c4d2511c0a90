import { shrink as shrinkText, type ShrinkRequest as TextRequest, type Shrunk } from '../library/check/shrink';
import type { Progress } from '../library/engines';
import { UserCommand, type CommandLine } from './user-command';

export interface ShrinkRequest extends TextRequest {
  /** Where it is given, its failure is kept instead of a finding. */
  command?: CommandLine;
}

/** The library's `shrink`, with the user's command run in a shell. */
export async function shrink(request: ShrinkRequest, progress?: Progress): Promise<Shrunk> {
  if (!request.command) return shrinkText(request, progress);
  const command = new UserCommand(request.command, request.reading.fileName);
  try {
    return await shrinkText(request, progress, (text, onProgress) => command.run(text, onProgress));
  } finally {
    command.dispose();
  }
}
