import {
  isRefereeKind,
  type Pair,
  type Query,
  type QueryOf,
  type RefereeRequest,
  type ShapeSummary,
  type ToolName,
} from '../../src/protocol';
import { Observable, observe } from './observable';
import { LiveQuery } from './live-query';
import type { Model } from './model';
import { defaultComparison, ROLES, withDefaults } from './operands';

export interface SavedTool {
  tool: ToolName;
  /** The query of the tool. Released versions stored it under this key. */
  study?: Query;
  oneFace: boolean;
}

/** A step in the replay of an engine for many faces. */
export type Stage = 'sample' | 'trapezoids' | 'cell' | 'dual' | 'hulls';

const DEFAULT_QUERIES: Partial<Record<ToolName, Query>> = {
  trapezoids: { kind: 'decomposition' },
  lower: { kind: 'envelope', which: 'lower' },
  upper: { kind: 'envelope', which: 'upper' },
  crossCheck: { kind: 'crossCheck' },
};

/**
 * The tool that a new scene opens with. A test failure opens in Compare: its reader gives exactly two shapes, each
 * named after its role. Variables such as `want` and `result` have roles too, but are no sign that a test failed.
 */
export function initialTool(shapes: ShapeSummary[]): ToolName {
  const isFailure = shapes.length === 2 && shapes.every(({ name, role }, i) => role === ROLES[i] && name === role);
  return isFailure ? 'compare' : 'faces';
}

/** The active tool, its query and result, and the replay of how a result was computed. */
export class ActiveTool extends LiveQuery {
  readonly name = new Observable<ToolName>('faces');
  /** Whether a click decomposes the face under it. */
  readonly oneFace = new Observable(false);
  /** The face of the result whose row has the pointer or the focus. */
  readonly face = new Observable<number | undefined>(undefined);
  readonly trace: LiveQuery<QueryOf<'trace'>>;
  readonly step = new Observable(0);

  constructor(model: Model, saved?: SavedTool) {
    super(model);
    this.trace = new LiveQuery(model);
    if (saved) {
      this.name.value = saved.tool;
      this.oneFace.value = saved.oneFace;
      this.choose(saved.study);
    }
    observe([this.result], () => this.face.set(undefined));
    observe([this.query], () => this.trace.clear());
    observe([this.trace.result], () => this.step.set(this.trace.result.value?.kind === 'forests' ? this.steps : 0));
  }

  get saved(): SavedTool {
    return { tool: this.name.value, study: this.query.value, oneFace: this.oneFace.value };
  }

  get steps(): number {
    const trace = this.trace.result.value;
    if (trace?.kind === 'stages') return this.stages.length - 1;
    return trace?.kind === 'insertions' ? trace.curves.length : trace?.kind === 'forests' ? trace.backward.length : 0;
  }

  get stage(): Stage | undefined {
    return this.stages[this.step.value];
  }

  /** The points that the user can drag to change the query, if it has any. */
  get handles(): Pair[] {
    const current = this.query.value;
    const holder = current?.kind === 'zone' ? current.query : current;
    if (holder?.kind === 'path') return holder.points;
    return holder && 'from' in holder ? [holder.from, holder.to] : [];
  }

  private get stages(): Stage[] {
    const trace = this.trace.result.value;
    if (trace?.kind !== 'stages') return [];
    return [
      ...(trace.cells ? (['sample', 'trapezoids', 'cell'] as const) : []),
      ...(trace.dual ? (['dual', 'hulls'] as const) : []),
    ];
  }

  select(tool: ToolName, query = this.defaultQuery(tool)): void {
    this.name.value = tool;
    this.oneFace.value = false;
    this.trace.clear();
    this.choose(query && { ...query });
  }

  /** Selects the referee's tool for a request. */
  ask(request: RefereeRequest): void {
    const picture = this.model.picture.value;
    this.select(request.kind, picture && withDefaults(request, picture));
  }

  private defaultQuery(tool: ToolName): Query | undefined {
    const picture = this.model.picture.value;
    if (isRefereeKind(tool)) return picture && withDefaults({ kind: tool }, picture);
    if (tool === 'compare') return defaultComparison(picture?.shapes ?? []);
    if (tool !== 'points') return DEFAULT_QUERIES[tool];
    return { kind: 'points', key: picture?.shapes.findLast(({ type }) => /point/i.test(type))?.key };
  }

  decomposeFace(point: { x: number; y: number } | undefined): void {
    this.name.value = 'trapezoids';
    this.oneFace.value = true;
    this.choose(point && { kind: 'decomposition', at: [point.x, point.y] });
  }
}
