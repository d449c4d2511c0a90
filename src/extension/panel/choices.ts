import { READINGS, type Reading } from '../../library/model';
import type { SceneRequest } from '../../library/input/scenes';
import { fieldsOf, isIndex } from '../json';

/** What the user has chosen about one source. */
export interface Choices {
  /** The panel keeps its camera while this id and the scene stay the same. */
  viewId: string;
  scene: SceneRequest;
  hidden: string[];
  readings: Record<string, Reading>;
}

const FORMAT_VERSION = 1;

export function freshChoices(): Choices {
  return { viewId: crypto.randomUUID(), scene: { index: 0 }, hidden: [], readings: {} };
}

export function toMemento([source, ...added]: unknown[], choices: Choices): unknown {
  return { version: FORMAT_VERSION, source, added, ...choices };
}

/** Accepts any value. A field that cannot be understood gets its default. */
export function fromMemento(memento: unknown): { sources: unknown[]; choices: Choices } {
  const { version, source, added, viewId, scene, hidden, readings } = fieldsOf(memento);
  const choices = freshChoices();
  if (version !== FORMAT_VERSION) return { sources: [], choices };
  if (typeof viewId === 'string') choices.viewId = viewId;
  if (Array.isArray(hidden)) choices.hidden = hidden.filter((key) => typeof key === 'string');
  const { name, index, of, key, offset } = fieldsOf(scene);
  if (typeof name === 'string' && typeof key === 'string' && isIndex(index) && isIndex(of))
    choices.scene = { name, index, of, key };
  else if (isIndex(index)) choices.scene = { index };
  else if (isIndex(offset)) choices.scene = { offset };
  const isReading = (entry: [string, unknown]): entry is [string, Reading] => READINGS.includes(entry[1] as Reading);
  choices.readings = Object.fromEntries(Object.entries(fieldsOf(readings)).filter(isReading));
  return { sources: [source, ...(Array.isArray(added) ? added : [])], choices };
}
