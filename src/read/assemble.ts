import { finiteVertices, withReading, type Draft } from '../model/draft';
import type { Geometry, Reading, Scene, Shape, Span } from '../model/scene';
import { lineCounter, type Source } from './source';

/** A stretch of text whose shapes make a scene: a test, a function or the file. */
export interface Region {
  name: string;
  span: Span;
  yDown?: boolean;
  /** Its format numbers it, so it is a scene even with no shapes. */
  numbered?: boolean;
}

/** A shape whose scene may be another than the one around its text. */
export interface Placed extends Draft {
  scene?: Region;
  /** Other scenes show it too. A scene of nothing but such shapes is left out. */
  lent?: boolean;
}

export interface Choices {
  /** How to read every untyped list. */
  as?: Reading;
  /** How to read single shapes, by key. It goes before `as`. */
  readings?: Readonly<Record<string, Reading>>;
  /** Where all geometry is written as empty, give its scenes rather than none. */
  keepEmpty?: boolean;
}

/** Groups what the readers found into scenes, gives each shape its key and line, and applies the user's readings. */
export function assemble(
  source: Source,
  drafts: Placed[],
  file: Region,
  regions: Region[],
  { as, readings, keepEmpty }: Choices,
): Geometry {
  const lineAt = lineCounter(source.text);
  const numbered = regions.filter((region) => region.numbered);
  const scenes = new Map(numbered.map((region): [Region, Scene] => [region, { ...region, shapes: [] }]));
  const sceneOf = (region: Region) => scenes.get(region) ?? scenes.set(region, { ...region, shapes: [] }).get(region)!;
  const empties = new Map<Region, Shape[]>();
  const uses = new Map<string, number>();
  for (const { draft, region } of placed(drafts, regionFinder(file, regions))) {
    const isEmpty = draft.coords.length === 0 && !!draft.standard;
    const path = `${region.name}/${draft.name}${isEmpty ? ' EMPTY' : ''}`;
    const earlier = uses.get(path) ?? 0;
    uses.set(path, earlier + 1);
    const key = `${path}#${earlier + 1}`;
    const reading = readings?.[key] ?? as;
    const chosen = reading ? withReading(draft, reading, source.warn) : draft;
    const { coords, spans, parts, bends } = finiteVertices(chosen);
    if (coords.length === 0 && !isEmpty) continue;
    const { name, type, span } = chosen;
    const shape: Shape = { key, name, type, span, line: lineAt(span.start), coords, spans, parts };
    if (bends) shape.bends = bends;
    if (chosen.reading) shape.reading = chosen.reading;
    if (chosen.feature) shape.feature = chosen.feature;
    if (chosen.beziers) shape.beziers = chosen.beziers;
    if (chosen.reason) shape.reason = chosen === draft ? chosen.reason : 'you chose that';
    if (chosen.unsure || coords !== chosen.coords) shape.unsure = true;
    if (chosen.mesh) shape.mesh = chosen.mesh;
    if (chosen.standard) shape.standard = true;
    if (chosen.broken || (chosen.standard && coords !== chosen.coords)) shape.broken = true;
    if (chosen.float) shape.float = true;
    if (isEmpty) (empties.get(region) ?? empties.set(region, []).get(region)!).push(shape);
    else sceneOf(region).shapes.push(shape);
  }
  // Text that several scenes share is read for each of them.
  const distinct = new Map(
    source.warnings.all().map((warning) => [`${warning.span.start} ${warning.message}`, warning]),
  );
  const warnings = Array.from(distinct.values(), (warning) => ({ ...warning, line: lineAt(warning.span.start) }));
  const hasShapes = [...scenes.values()].some(({ shapes }) => shapes.length > 0);
  if (!hasShapes && !(keepEmpty && empties.size > 0)) return { scenes: [], warnings };
  for (const [region, shapes] of empties) if (scenes.has(region) || !hasShapes) sceneOf(region).empties = shapes;
  return { scenes: [...scenes.values()], warnings };
}

/** The drafts with their regions, in the order of the text. A list that one scene uses twice is one shape. */
function placed(drafts: Placed[], regionAt: (offset: number) => Region): { draft: Placed; region: Region }[] {
  const origins = new Set<string>();
  const all = drafts
    .toSorted((a, b) => a.span.start - b.span.start)
    .map((draft) => ({ draft, region: draft.scene ?? regionAt(draft.span.start) }));
  const needed = new Set(all.filter(({ draft }) => !draft.lent).map(({ region }) => region));
  // A scene comes where it is written, not where its fixtures are.
  const place = ({ draft, region }: (typeof all)[number]) => (draft.scene ? region : draft).span.start;
  return all
    .filter(({ draft: { origin }, region }) => {
      const id = origin && `${region.span.start}/${region.name}/${origin}`;
      if (!needed.has(region) || (id && origins.has(id))) return false;
      if (id) origins.add(id);
      return true;
    })
    .sort((a, b) => place(a) - place(b));
}

/** Gives the innermost region around each offset. Ask in order. */
function regionFinder(file: Region, regions: Region[]): (offset: number) => Region {
  const waiting = regions.toSorted((a, b) => b.span.start - a.span.start || a.span.end - b.span.end);
  const open: Region[] = [];
  return (offset) => {
    while (waiting.length > 0 && waiting.at(-1)!.span.start <= offset) open.push(waiting.pop()!);
    while (open.length > 0 && open.at(-1)!.span.end <= offset) open.pop();
    return open.at(-1) ?? file;
  };
}
