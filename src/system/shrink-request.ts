import type { ShrinkRequest as TextRequest } from '../library/check/shrink';

export interface CommandLine {
  /** A line for the shell, in which {} stands for the file. */
  line: string;
  folder: string;
  /** The time limit of one run. */
  seconds: number;
}

export interface ShrinkRequest extends TextRequest {
  /** Where it is given, its failure is kept instead of a finding. */
  command?: CommandLine;
}
