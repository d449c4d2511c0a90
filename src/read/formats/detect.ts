import type { Span } from '../../model/scene';
import { isSpace } from '../chars';

const BY_EXTENSION = ['svg', 'dxf', 'poly', 'kml', 'gml', 'gpx', 'obj', 'off', 'ply'] as const;

export type Format = (typeof BY_EXTENSION)[number] | 'json' | 'jts' | 'clipper' | 'table' | 'path data';

/** File extensions and language identifiers. */
const NAMES = new Map<string, Format>([
  ...'json jsonc json5 jsonl ndjson geojson geojsonl geojsons topojson esrijson'
    .split(' ')
    .map((name) => [name, 'json'] as const),
  ...['csv', 'tsv', 'tab', 'psv'].map((name) => [name, 'table'] as const),
  ...BY_EXTENSION.map((name) => [name, name] as const),
  ['node', 'poly'],
]);

/** Extensions that say nothing of what the file holds. */
const NONCOMMITTAL = /^(?:|txt|text|dat|data|in|cin|inp|input|out|ans|log|prn|xy|xyz|pts|pol|xml|tmp|bak|\d+)$/;
const HEAD = 4096;

export const extensionOf = (fileName = '') => /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';

export const formatByName = (fileName?: string, languageId = '') =>
  NAMES.get(extensionOf(fileName)) ?? NAMES.get(languageId);

/** Whether only the content can tell the format, as for standard input, the clipboard and untitled text. */
export const isNoncommittal = (fileName?: string) => NONCOMMITTAL.test(extensionOf(fileName));

/** The format that a text's first characters mark. Tables and lists of numbers have no such mark. */
export function formatByContent(text: string, range: Span): Format | undefined {
  let { start } = range;
  while (start < range.end && isSpace(text.charCodeAt(start))) start++;
  const head = text.slice(start, Math.min(range.end, start + HEAD));
  if (head[0] === '[' || head[0] === '{' || head[0] === '\u001e') return 'json';
  if (head[0] === '<') return xmlFormat(text.slice(start, range.end));
  if (isDxf(head)) return 'dxf';
  const mesh = meshFormat(head);
  if (mesh && (mesh !== 'obj' || /^[fl][ \t]+-?\d/m.test(text.slice(start, range.end)))) return mesh;
  if (/^(?:CLIPTYPE[ \t]*:|SUBJECTS(?:_OPEN)?[ \t]*[\r\n]\s*[-\d])/im.test(head)) return 'clipper';
  return /^m ?[-+.\d][-+.,\d\smlhvcsqtaze]*$/i.test(head) ? 'path data' : undefined;
}

function meshFormat(head: string): Format | undefined {
  if (/^ply\s+(?:format|comment)\s/.test(head)) return 'ply';
  const rows = head.replace(/#.*/g, '').trimStart();
  if (/^(?:ST)?C?N?4?n?OFF(?:\s*\d+\s+\d+\s+[-\d]| BINARY)/.test(rows)) return 'off';
  return /^(?:v|o|g|mtllib)\s/.test(rows) && /^v(?:[ \t]+[-+.\d]\S*){3}/m.test(rows) ? 'obj' : undefined;
}

/** The text from the first element on, past declarations and comments of any length. */
export function firstElement(xml: string): string {
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    if (xml.startsWith('<!--', at)) {
      at = xml.indexOf('-->', at);
      if (at < 0) break;
    } else if (xml[at + 1] !== '?' && xml[at + 1] !== '!') return xml.slice(at, at + HEAD);
  }
  return '';
}

function xmlFormat(xml: string): Format | undefined {
  const head = firstElement(xml);
  if (/^<(?:[\w.-]+:)?(?:kml|Placemark)[\s>]/.test(head) || /^<(?:Document|Folder)[\s>][^]*<Placemark/.test(head))
    return 'kml';
  if (/^<(?:[\w.-]+:)?gpx[\s>]/.test(head)) return 'gpx';
  if (/^<(?:[\w.-]+:)?svg[\s>]|^<[\w.-]+:\w+\s[^>]*"http:\/\/www\.w3\.org\/2000\/svg"/.test(head)) return 'svg';
  if (/<gml:|["']http:\/\/www\.opengis\.net\/gml[/"']/.test(head)) return 'gml';
  const tag = head.slice(0, 20);
  if (/^<(?:svg:)?(?:svg|g|path|polygon|polyline|line|rect|circle|ellipse)[\s>]/i.test(tag))
    return /^<(?:svg|g\b)|^<\w+\s(?!\s*(?:[ZM]+ )?(?:\(|EMPTY))/i.test(tag) ? 'svg' : undefined;
  return /^<(?:run|case)[\s>]/i.test(tag) && /<case[\s>]/i.test(xml) && /<a[\s>]/i.test(xml) ? 'jts' : undefined;
}

function isDxf(head: string): boolean {
  const lines = head.split(/\r\n|[\r\n]/, 100).map((line) => line.trim().toUpperCase());
  let at = 0;
  while (lines[at] === '999') at += 2;
  return (lines[at] === '0' && lines[at + 1] === 'SECTION') || head.startsWith('AutoCAD Binary DXF');
}
