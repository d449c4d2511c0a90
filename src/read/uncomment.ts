import type { Span } from '../model/scene';

const MARKER = /^[ \t]*(?:\/\/+|#+|%+|--(?= )|\/\*+|\*(?= |\/|$)\/?)/;

/** If all that is selected is commented out, gives the text with blanks for those comment marks. Offsets stay. */
export function uncomment(text: string, { start, end }: Span): string {
  const lines = text.slice(start, end).split(/(?<=\n)/);
  const whole = lines.join('').trim();
  const block = whole.startsWith('/*') && whole.indexOf('*/') === whole.length - 2;
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const commented = (line: string, i: number) => !line.trim() || MARKER.test(line) || (i === 0 && MARKER.test(before));
  if (!block && !lines.every(commented)) return text;
  const blank = (marks: string) => ' '.repeat(marks.length);
  const bare = lines.map((line) => line.replace(MARKER, blank).replace('*/', blank));
  return text.slice(0, start) + bare.join('') + text.slice(end);
}
