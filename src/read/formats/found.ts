import type { Draft } from '../../model/draft';
import type { Region } from '../assemble';

/** What a reader of a whole format gives. */
export interface Found {
  shapes: Draft[];
  regions: Region[];
}
