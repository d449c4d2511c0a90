import type { Arguments, Option } from './arguments';

export interface Report {
  json: unknown;
  /** For people. */
  text(): string;
  status?: number;
}

export interface Command {
  name: string;
  summary: string;
  options: Option[];
  run(args: Arguments): Promise<Report>;
}
