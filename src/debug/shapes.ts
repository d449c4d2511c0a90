import { finiteVertices, withReading, type Draft, type Warn } from '../model/draft';
import { Recogniser } from '../recognise';
import type { Reading, Shape } from '../model/scene';
import { readGeometry } from '../read';
import { WarningList } from '../read/source';
import type { Capture } from './captured-value';
import { Tree } from './tree';

export interface ShapeOptions {
  /** The user asked for this value, which is evidence that it is geometry. */
  chosen: boolean;
  readings?: Readonly<Record<string, Reading>>;
  names?: Readonly<Record<string, string>>;
  onProgress?: () => void;
}

export interface WatchedShapes {
  shapes: Shape[];
  warnings: string[];
  /** The path of what holds two vertices, given their span starts. */
  pathOf(first: number, last?: number): string;
}

/** Finds the shapes in a captured value, by the same recogniser as for files. */
export function shapesOf(expression: string, capture: Capture, options: ShapeOptions): WatchedShapes {
  const { chosen, readings, names, onProgress } = options;
  const tree = new Tree(capture);
  const stem = expression.replace(/, *[\w.>-]+(\(\))?$/, '');
  const pathOf = (first: number, last?: number) => stem + tree.pathOf(first, last);
  const list = new WarningList();
  const recogniser = new Recogniser({ warn: list.warn, budget: 2 ** 29, onProgress, names });
  recogniser.add({ value: tree.value, label: stem, name: /[\w$]*$/.exec(stem)![0], chosen });
  const drafts = [...recogniser.finish(), ...tree.texts.flatMap((text) => draftsInText(text, pathOf, list.warn))];

  const shapes = drafts.flatMap((draft, index): Shape[] => {
    const key = `${expression}/${draft.name}#${index}`;
    const read = readings?.[key] ? withReading(draft, readings[key], list.warn) : draft;
    const vertices = finiteVertices(read);
    return vertices.coords.length > 0 ? [{ ...read, ...vertices, key, line: 0 }] : [];
  });
  const general = [...new Set([...capture.warnings, ...tree.warnings])].map((message) => `${expression}: ${message}`);
  // A program's values are all constant; what a reader of text calls otherwise is here no number.
  const placed = list
    .all()
    .map(
      ({ message, span }) =>
        `${pathOf(span.start)}: ${message.replace(/not a constant\b( (?=point|list))?/, (_, noun) => (noun ? 'not a ' : 'not a number'))}`,
    );
  return { shapes, warnings: [...general, ...placed], pathOf };
}

/** WKT, GeoJSON and the like in a string. All its vertices lead to that string. */
function draftsInText({ text, start }: Tree['texts'][number], pathOf: (at: number) => string, warn: Warn): Draft[] {
  if (text.length < 8 || !/\d/.test(text)) return [];
  const span = { start, end: start + 1 };
  const { scenes, warnings } = readGeometry(text);
  const shapes = scenes.flatMap((scene) => scene.shapes);
  if (shapes.length > 0) for (const { message } of warnings) warn(message, span);
  return shapes.map((shape) => ({
    ...shape,
    name: pathOf(start),
    span,
    spans: shape.spans.map((_, i) => start + (i & 1)),
  }));
}
