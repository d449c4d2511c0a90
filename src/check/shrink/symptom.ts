// Tells one failure of a program from another by its output. What changes with the input must not count.

// eslint-disable-next-line no-control-regex -- The escape character is what is looked for.
const COLOUR = /\x1b\[[\d;:?]*[A-Za-z]/g;
const COMPLAINT = /error|exception|assert|panic|fail|fatal|abort|fault\b|invalid|^\s*not ok\b/i;
/** Frames of a stack, whose depth varies, and lines that only count tests. */
const ASIDE = /^\s*(?:at |File "|#\d+ |\W*(?:\d+ (?:failed|errors?)|fail \d+)\b)/;
/** What varies within a line. Each part is replaced by a blank. */
const VARYING = [
  // pytest shortens the message in its summary to fit the terminal.
  /(?<=^(?:FAILED|ERROR) \S+) - .*/g,
  // Paths, and words that a runner has cut through.
  /[^\s'"(]*[/\\][^\s'")]*|\p{L}*(?:\.{3}|…)\p{L}*/gu,
  // Dates as `date` prints them.
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|[AP]M)\b/g,
  // Numbers, with their units, and addresses.
  /\w*\d[\w.]*(?: ?(?:[mµn]?s|sec(?:ond)?s?|min)\b)?/g,
  // The words of printed geometry.
  /\b(?:MULTI)?(?:POINT|LINESTRING|POLYGON)\b|\b(?:GEOMETRYCOLLECTION|EMPTY|Array|Object|[xyz]|chars|Lists differ)\b/g,
];
const MAX_LINE_LENGTH = 1000;

export const withoutColourCodes = (output: string): string => output.replace(COLOUR, '');

/** Equal for two outputs that show the same kind of failure, whatever their numbers, paths and times. */
export function symptomOf(output: string): string {
  return [...new Set(complaintsIn(output).map(wordsOf))].sort().join('\n');
}

/** The line that best says what went wrong. */
export function headlineOf(output: string): string | undefined {
  const lines = complaintsIn(output);
  const named = lines.findLast((line) => /^(?:E\s+)?\s*[\w.$]*(?:Error|Exception)\b/.test(line));
  return (named ?? lines.at(-1))?.replace(/^E {2}/, '').trim();
}

/** The lines that speak of a failure, or else the last one. */
function complaintsIn(output: string): string[] {
  const lines = withoutColourCodes(output)
    .split(/[\r\n]+/)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line))
    .filter((line) => /\p{L}/u.test(line) && !ASIDE.test(line));
  // Rust gives the message on the line after the place.
  const complaints = lines.filter((line, i) => COMPLAINT.test(line) || /panicked at .*:$/.test(lines[i - 1] ?? ''));
  return complaints.length > 0 ? complaints : lines.slice(-1);
}

/** Each word counts once and in the singular, since a list of any length may be printed. */
function wordsOf(line: string): string {
  const words = VARYING.reduce((text, pattern) => text.replace(pattern, ' '), line).match(/\p{L}+/gu) ?? [];
  return [...new Set(words.map((word) => word.replace(/s$/, '')))].join(' ');
}
