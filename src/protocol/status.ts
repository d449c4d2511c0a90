import type { WarningSummary } from './picture';

export type Status =
  /** `phase` is for people ("Reading", "Arranging"); `progress` runs from 0 to 1, where known. */
  | { kind: 'computing'; phase: string; progress?: number }
  | { kind: 'ready' }
  /** The picture is current, but no arrangement follows. `reason` is a whole sentence. */
  | { kind: 'inputOnly'; reason: string }
  | { kind: 'cancelled' }
  | { kind: 'error'; message: string }
  /** Nothing to draw: the panel drops its picture. `readable` lists what can be read. */
  | { kind: 'empty'; reason: string; readable: ReadableFormat[]; warnings: WarningSummary[] };

export interface ReadableFormat {
  name: string;
  example: string;
}
