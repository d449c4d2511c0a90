import { DocumentSource } from './document-source';
import type { GeometrySource } from './source';

/** The source that `GeometrySource.save` described. Each kind recognises its own. */
export function restoreSource(saved: unknown): GeometrySource | undefined {
  return DocumentSource.restore(saved);
}
