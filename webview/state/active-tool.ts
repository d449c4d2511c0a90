import type { Pair, Query, QueryOf, ToolName } from '../../src/protocol';
import { Cell, watch } from './observable';
import { Inquiry } from './live-query';
import type { Model } from './model';

export interface SavedWorkbench {
  tool: ToolName;
  study?: Query;
  oneFace: boolean;
}

/** A step in the replay of an engine for many faces. */
export type Stage = 'sample' | 'trapezoids' | 'cell' | 'dual' | 'hulls';

const FIRST_STUDY: Partial<Record<ToolName, Query>> = {
  trapezoids: { kind: 'decomposition' },
  lower: { kind: 'envelope', which: 'lower' },
  upper: { kind: 'envelope', which: 'upper' },
  crossCheck: { kind: 'crossCheck' },
};

/** The tool in hand, what it has asked for, and the replay of how an answer was computed. */
export class Workbench {
  readonly tool = new Cell<ToolName>('faces');
  readonly study: Inquiry<Query>;
  /** A click decomposes the face under it. */
  readonly oneFace = new Cell(false);
  /** The face of the study whose row has the pointer or the focus. */
  readonly face = new Cell<number | undefined>(undefined);
  readonly trace: Inquiry<QueryOf<'trace'>>;
  readonly step = new Cell(0);

  constructor(
    private readonly model: Model,
    saved?: SavedWorkbench,
  ) {
    this.study = new Inquiry(model);
    this.trace = new Inquiry(model);
    if (saved) {
      this.tool.value = saved.tool;
      this.oneFace.value = saved.oneFace;
      this.study.choose(saved.study);
    }
    watch([this.study.answer], () => (this.face.value = undefined));
    watch([this.study.question], () => this.trace.clear());
    watch([this.trace.answer], () => (this.step.value = this.trace.answer.value?.kind === 'forests' ? this.steps : 0));
  }

  get saved(): SavedWorkbench {
    return { tool: this.tool.value, study: this.study.question.value, oneFace: this.oneFace.value };
  }

  get steps(): number {
    const trace = this.trace.answer.value;
    if (trace?.kind === 'stages') return this.stages.length - 1;
    return trace?.kind === 'insertions' ? trace.curves.length : trace?.kind === 'forests' ? trace.backward.length : 0;
  }

  get stage(): Stage | undefined {
    return this.stages[this.step.value];
  }

  /** The two points by which the question is moved, if it has them. */
  get handles(): Pair[] {
    const asked = this.study.question.value;
    const holder = asked?.kind === 'zone' ? asked.query : asked;
    return holder && 'from' in holder ? [holder.from, holder.to] : [];
  }

  private get stages(): Stage[] {
    const trace = this.trace.answer.value;
    if (trace?.kind !== 'stages') return [];
    return [
      ...(trace.cells ? (['sample', 'trapezoids', 'cell'] as const) : []),
      ...(trace.dual ? (['dual', 'hulls'] as const) : []),
    ];
  }

  take(tool: ToolName, study = this.firstStudy(tool)): void {
    this.tool.value = tool;
    this.oneFace.value = false;
    this.trace.clear();
    this.study.choose(study && { ...study });
  }

  private firstStudy(tool: ToolName): Query | undefined {
    if (tool === 'compare') return this.firstComparison();
    if (tool !== 'points') return FIRST_STUDY[tool];
    return { kind: 'points', key: this.model.picture.value?.shapes.findLast(({ type }) => /point/i.test(type))?.key };
  }

  /** The shapes named so, or else the first two. */
  private firstComparison(): Query | undefined {
    const shapes = this.model.picture.value?.shapes ?? [];
    const named = [/^(expected|want)/i, /^(actual|result|got)/i].map((role) =>
      shapes.find(({ name }) => role.test(name)),
    );
    const [expected, actual] = named.every(Boolean) ? named : shapes;
    return expected && actual && { kind: 'comparison', keys: [expected.key, actual.key] };
  }

  decomposeFace(point: { x: number; y: number } | undefined): void {
    this.tool.value = 'trapezoids';
    this.oneFace.value = true;
    this.study.choose(point && { kind: 'decomposition', at: [point.x, point.y] });
  }
}
