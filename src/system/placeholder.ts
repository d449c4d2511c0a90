import { tmpdir } from 'node:os';

const isWindows = process.platform === 'win32';
const PLAIN_PATH = /^[\w/.+-]+$/;

/**
 * Where the copies go. No quoting is right both for the shell and for a program's text inside an argument, so the
 * path must need none.
 */
export function plainTemporaryFolder(): string {
  return isWindows || PLAIN_PATH.test(tmpdir()) ? tmpdir() : '/tmp';
}

export function plainFileName(path = ''): string {
  return path.replace(/^.*[\\/]/, '').replace(/[^\w.-]/g, '_') || 'input.txt';
}

/** Puts the file wherever {} stands. On Windows, the user's temporary folder may have blanks in its path. */
export function withFile(line: string, file: string, forWindows = isWindows): string {
  if (!forWindows) return line.replaceAll('{}', () => file);
  return line.replace(/"\{\}"|'\{\}'|\{\}/g, (match: string, offset: number) => {
    const isQuoted = line.slice(0, offset).split('"').length % 2 === 0;
    // Inside a program's text, a backslash would start an escape.
    return isQuoted ? match.replace('{}', () => file.replaceAll('\\', '/')) : `"${file}"`;
  });
}
