import type { Arguments, Option } from './arguments';

/** Something to say at a line of the file. A binary file has no lines, and gives 0. */
export interface Annotation {
  rule: string;
  level: 'error' | 'warning' | 'note';
  line: number;
  message: string;
}

export interface Report {
  json: unknown;
  /** For people. */
  text(): string;
  status?: number;
  annotations?(): Annotation[];
  /** It has nothing to say, so a folder's report leaves it out. */
  isEmpty?: boolean;
}

export interface Command {
  name: string;
  summary: string;
  options: Option[];
  /** It takes several files and folders, and can write SARIF. */
  takesSeveral?: boolean;
  run(args: Arguments): Promise<Report>;
}
