import type { Arguments } from './arguments';

export interface Option {
  name: string;
  /** A placeholder for the value; a flag has none. */
  value?: string;
  repeatable?: boolean;
  help: string;
}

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
