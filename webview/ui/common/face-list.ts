import type { FaceSet } from '../../../src/protocol';
import type { Observable } from '../../state/observable';
import { link } from './controls';
import { element, followRow, span } from './dom';
import { pagedList } from './section';
import { counted, formatArea } from './format';

/** A row for each face. `marked` follows the row that has the pointer or the focus. */
export function faceList(
  faces: FaceSet,
  marked: Observable<number | undefined>,
  noteOn?: (face: number) => string,
): HTMLElement {
  const { sideCounts, holes, areas } = faces;
  return pagedList('face-list', areas.length, (face) => {
    const size = Number.isNaN(areas[face]) ? 'unbounded' : `area ${formatArea(String(areas[face]))}`;
    const words = [
      ...(noteOn ? [noteOn(face)] : []),
      size,
      counted(sideCounts[face], 'side'),
      ...(holes[face] ? [counted(holes[face], 'hole')] : []),
    ];
    const name = link(() => marked.set(face), 'Mark it in the picture', `Face ${face}`);
    return followRow(element('li', {}, name, ' ', span('number muted', words.join(', '))), face, marked);
  });
}
