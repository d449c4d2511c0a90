// eslint-disable-next-line no-control-regex -- The escape character is what is looked for.
const CODE = /[\x1b␛]\[[\d;?]{0,40}[A-Za-z]/g;
const CODES_AND_DIGITS = new RegExp(String.raw`(?:${CODE.source}[\d.]{0,40}){1,20}`, 'g');

/** Gives the text with blanks for a terminal's colour codes. Offsets stay, except within a number that they split. */
export function withoutColours(text: string): string {
  if (!text.includes('\x1b') && !text.includes('␛')) return text;
  return text.replace(CODES_AND_DIGITS, (run: string, offset: number) =>
    /[-\d.]/.test(text.charAt(offset - 1))
      ? run.replace(CODE, '').padEnd(run.length)
      : run.replace(CODE, '').padStart(run.length),
  );
}
