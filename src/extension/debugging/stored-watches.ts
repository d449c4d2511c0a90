// The watch list as it is kept in the workspace state.
import { fieldsOf } from '../json';

export const WATCHES_KEY = 'watches';
const FORMAT_VERSION = 1;

export function toStoredWatches(expressions: readonly string[]): unknown {
  return { version: FORMAT_VERSION, expressions };
}

/** Accepts any value, and keeps the expressions that it can read. */
export function fromStoredWatches(stored: unknown): string[] {
  const { expressions } = fieldsOf(stored);
  return Array.isArray(expressions) ? expressions.filter((item) => typeof item === 'string') : [];
}
