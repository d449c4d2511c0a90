import { READABLE } from '../library/input/typed';
import type { Status, WarningSummary } from '../protocol';

/** Says why there is nothing to draw, and lists the formats that can be read. */
export function emptyStatus(reason: string, warnings: WarningSummary[] = []): Status {
  return { kind: 'empty', reason, readable: READABLE.map(({ what, example }) => ({ name: what, example })), warnings };
}
