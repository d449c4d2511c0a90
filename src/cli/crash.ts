import { writeSync } from 'node:fs';

const STDERR = 2;
const MAX_MESSAGE_LENGTH = 200;

/** The exit status for unusable input or arguments, and for an unexpected error. Status 1 would be a verdict. */
export const NO_ANSWER = 2;

/** Ends the process with one line. Node's own report would quote the bundle's source, and exit with status 1. */
export function exitOnUnexpectedError(error: unknown): never {
  const stack = error instanceof Error && process.env.PLANAR_LENS_STACK === '1' ? error.stack : undefined;
  const ending = stack ? `\n${stack}` : ' Set PLANAR_LENS_STACK=1 to see where.';
  try {
    writeSync(STDERR, `planar: unexpected error (${summarise(error)}).${ending}\n`);
  } finally {
    process.exit(NO_ANSWER);
  }
}

function summarise(error: unknown): string {
  const message = error instanceof Error ? error.message : typeof error === 'string' ? error : 'no message';
  return message.split('\n', 1)[0].slice(0, MAX_MESSAGE_LENGTH);
}
