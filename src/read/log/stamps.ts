const TIME = String.raw`\d\d:\d\d:\d\d(?:[.,]\d{1,9})?`;
const MOMENT = String.raw`(?:\d{4}[-/]\d\d[-/]\d\d[T ])?${TIME}(?:Z| ?[-+]\d\d:?\d\d| UTC)?`;

const STAMPS = [
  // GitLab's raw logs name the stream after the time.
  String.raw`${MOMENT} [\da-f]{2}[OE](?:[ +]|$)`,
  // TeamCity adds a level and the step.
  String.raw`\[${TIME}\][ a-zA-Z]?:\s{1,9}(?:\[Step [\d/]{3,9}\] ?)?`,
  // GitHub Actions, Azure and Jenkins. `gh run view --log` puts the job and the step first.
  String.raw`(?:[^\t\r\n]{1,200}\t[^\t\r\n]{1,200}\t)?\ufeff?(?:${MOMENT}|\[${MOMENT}\])(?: |\t|$)(?:##\[\w{1,9}\])?`,
  // The system's journal.
  String.raw`[A-Z][a-z]{2} [ \d]\d ${TIME} \S{1,80} \S{1,80}:(?: |$)`,
  // A step of `docker build`.
  String.raw`#\d{1,4} \d{1,6}\.\d{1,3}(?: |$)`,
];

/** A pattern for the time stamp that a CI puts before each line. It needs the flag `m`. */
export const TIME_STAMP = `(?:${STAMPS.join('|')})`;
