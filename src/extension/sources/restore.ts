import type { Debugging } from '../debugging';
import { fieldsOf } from '../json';
import { BinarySource } from './binary-source';
import { DocumentSource } from './document-source';
import type { GeometrySource } from './source';

/** Recreates a source from the JSON that `GeometrySource.save` returned. */
export function restoreSource(saved: unknown, debugging: Debugging): GeometrySource | undefined {
  if (fieldsOf(saved).kind === 'watches') return debugging.createSource();
  return BinarySource.restore(saved) ?? DocumentSource.restore(saved);
}
