// One HTML file that holds scenes and the panel's viewer, for a bug report.
import { InputError } from '../../model/errors';
import type { Scene, Shape, Warning } from '../../model/scene';
import type { ReadOptions } from '../../read';
import type { Written } from '../../write';
import { explainCalls } from '../explain';
import { counted } from '../reports/words';
import { addCalls, type Placement } from './saved-calls';
import { saveShape, type SavedScene, type SavedScenes, type SavedSettings } from './saved-scenes';

/** Issue trackers and mail servers commonly refuse attachments that are much larger. */
export const MAX_PAGE_BYTES = 20_000_000;
/** A longer text is data, and is not searched for a test's calls. */
const MAX_CODE_LENGTH = 2_000_000;
/** The element of dist/page.html that takes the scenes. */
const SLOT = '<script type="application/json" id="scenes">';

export interface PageContent extends SavedSettings {
  /** A file's name, without its folder. */
  title: string;
  /** All scenes of the input. */
  scenes: Scene[];
  /** The shapes to save, by the index of their scene. */
  chosen: Map<number, readonly Shape[]>;
  /** A warning with no span concerns every scene. */
  warnings: (Partial<Warning> & { message: string })[];
  /** The text that the scenes were read from. Only the verdicts on its calls are saved. */
  source?: ReadOptions & { text: string };
}

/** `template` is the text of dist/page.html. */
export function webPageOf(template: string, content: PageContent): Written {
  const slot = template.indexOf(SLOT) + SLOT.length;
  if (slot < SLOT.length) throw new Error('The viewer for web pages is damaged.');
  // A coordinate takes at least a digit and a space, so a huge scene is refused before it is spelt out.
  refuseSize([...content.chosen.values()].flat().reduce((sum, { coords }) => sum + 2 * coords.length, 0));
  const { saved, notes } = saveScenes(content);
  // Without "<", no name can end the element. The rest is escaped so that each character is one byte.
  const json = JSON.stringify(saved).replace(
    /[<\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  refuseSize(template.length + json.length);
  return { text: template.slice(0, slot) + json + template.slice(slot), notes };
}

function saveScenes(content: PageContent): { saved: SavedScenes; notes: string[] } {
  const { title, chosen, source, maxVertices, tolerance, engine } = content;
  const scenes: SavedScene[] = [];
  const placements = new Map<number, Placement>();
  for (const [original, shapes] of chosen) {
    const { name, yDown, empties = [] } = content.scenes[original];
    const index = scenes.length;
    // The key of a shape from an added file holds that file's address, so all keys are made anew.
    const keys = new Map([...shapes, ...empties].map(({ key }, i) => [key, `${index}.${i}`]));
    const save = (shape: Shape) => saveShape(shape, keys.get(shape.key)!);
    const warnings = warningsAbout(original, content);
    scenes.push({ name, yDown, shapes: shapes.map(save), empties: empties.map(save), warnings, calls: [] });
    placements.set(original, { index, keys });
  }
  if (scenes.every(({ shapes }) => shapes.length === 0)) throw new InputError('there is no shape to save.');

  const isCode = source && source.text.length > 0 && source.text.length <= MAX_CODE_LENGTH;
  const calls = isCode && explainCalls(source.text, { ...source, maxVertices });
  const isWholeFile = chosen.size === content.scenes.length && !source?.selection;
  const omitted = calls ? addCalls(scenes, calls, content.scenes, placements, isWholeFile) : 0;
  const atFault = scenes.findIndex((scene) => scene.calls.some(({ agrees }) => agrees === false));
  return {
    saved: { title, maxVertices, tolerance, engine, first: Math.max(0, atFault), scenes },
    notes: omitted > 0 ? [`The page omits ${counted(omitted, 'verdict')} on shapes that were left out.`] : [],
  };
}

/** A warning may quote the text, so those about other scenes stay out. */
function warningsAbout(scene: number, { scenes, warnings }: PageContent): string[] {
  const { start, end } = scenes[scene].span;
  return warnings
    .filter(({ span }) => !span || scenes.length === 1 || (span.start >= start && span.start < end))
    .map(({ message, line }) => (line ? `Line ${line}: ${message}` : message));
}

function refuseSize(bytes: number): void {
  if (bytes > MAX_PAGE_BYTES)
    throw new InputError(`a web page may take ${MAX_PAGE_BYTES / 1e6} MB, and this one needs more. Save fewer shapes.`);
}
