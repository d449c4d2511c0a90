// Reports as SARIF 2.1.0, which code review tools show on the lines of a change.
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { Warning } from '../library/model';
import type { Annotation, Report } from './command';

export interface Outcome {
  file: string;
  report?: Report;
  error?: string;
}

/** What was left out while reading limits every other result in its file. */
export const readingAnnotations = (warnings: Warning[]): Annotation[] =>
  warnings.map(({ line, message }) => ({ rule: 'reading', level: 'warning', line, message }));

export function sarifOf(outcomes: Outcome[]): object {
  const results = outcomes.flatMap(({ file, report }) =>
    (report?.annotations?.() ?? []).map(({ rule, level, line, message }) => ({
      ruleId: rule,
      level,
      message: messageOf(message),
      locations: locationsOf(file, line),
    })),
  );
  const failures = outcomes.flatMap(({ file, error }) =>
    error ? { level: 'error', message: messageOf(error), locations: locationsOf(file) } : [],
  );
  const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({ id }));
  return {
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Planar Lens', version, rules } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: failures }],
        results,
      },
    ],
  };
}

/** SARIF reads `[text](target)` as a link, so a name in that form is escaped. */
const messageOf = (text: string) => ({ text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text });

function locationsOf(file: string, line?: number): object[] {
  if (file === '-') return [];
  const path = relative('.', file);
  const isOutside = isAbsolute(path) || path.split(sep)[0] === '..';
  const uri = isOutside ? pathToFileURL(file).href : path.split(sep).map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri }, region: line ? { startLine: line } : undefined } }];
}
