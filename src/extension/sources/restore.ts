import type { Debugging } from '../debugging';
import { fieldsOf } from '../json';
import { DocumentSource } from './document-source';
import type { GeometrySource } from './source';

/** Recreates a source from the JSON that `GeometrySource.save` returned. */
export function restoreSource(saved: unknown, debugging: Debugging): GeometrySource | undefined {
  return fieldsOf(saved).kind === 'watches' ? debugging.createSource() : DocumentSource.restore(saved);
}
