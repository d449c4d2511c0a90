import { cutShort } from '../../../recognise/messages';
import type { Span } from '../../../model/scene';
import { endOfLine, isSpace } from '../../chars';
import { scanDecimal } from '../../../numbers/decimal';
import type { Source } from '../../source';

export type Group = [code: number, value: string | number];

/** The groups from one of code 0 up to the next. */
export interface DxfRecord extends Span {
  type: string;
  groups: Group[];
  /** Each x group, of code 10 to 13, with the y after it. */
  points: (Span & { code: number })[];
}

const number = new Float64Array(1);
const isNumeric = (code: number) => (code >= 10 && code < 100) || (code >= 210 && code < 240);

export const groupOf = ({ groups }: DxfRecord, code: number) => groups.find((group) => group[0] === code)?.[1];

/** Splits a DXF text into records, and keeps the offsets that the library does not. */
export function* recordsOf(source: Source, range: Span): Generator<DxfRecord> {
  const { text } = source;
  let at = range.start;
  let end = at;
  const line = () => {
    end = endOfLine(text, at, range.end);
    const content = text.slice(at, end).trim();
    at = end + 1;
    // Twice-converted line ends have two carriage returns.
    if (text[end] === '\r' && text[at] === '\r' && text[at + 1] === '\n') at++;
    if (text[end] === '\r' && text[at] === '\n') at++;
    return content;
  };
  let record: DxfRecord | undefined;
  for (;;) {
    while (at < range.end && isSpace(text.charCodeAt(at))) at++;
    if (at >= range.end) break;
    const start = at;
    const codeText = line();
    if (!/^-?\d{1,4}$/.test(codeText)) {
      source.warn('A DXF group code, a whole number, should stand here. The rest is left out.', { start, end });
      return;
    }
    const code = Number(codeText);
    const valueStart = Math.min(at, range.end);
    const value = at < range.end ? line() : '';
    if (code === 0) {
      if (record) yield record;
      record = { type: value.toUpperCase(), groups: [], points: [], start, end };
      if (record.type === 'EOF') return;
      source.reached(end);
    }
    if (!record) continue;
    record.end = end;
    record.groups.push([code, code === 0 ? record.type : isNumeric(code) ? numberOf(value) : value]);
    if (code >= 10 && code <= 13) record.points.push({ code, start: valueStart, end });
    else if (record.points.at(-1)?.code === code - 10) record.points.at(-1)!.end = end;
  }
  // The last entity of a file that stops in mid-air may lack groups, or digits.
  if (record && record.type !== 'ENDSEC') source.warn(cutShort('DXF file'), record);
}

function numberOf(value: string): number {
  const text = value.replace(',', '.');
  return text && scanDecimal(text, 0, text.length, number, 0) === text.length ? number[0] : NaN;
}
