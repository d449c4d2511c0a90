import { TooLargeError, type Planner } from '../../library/engines';
import { write, type Format, type Written } from '../../library/export/exports';
import { InputError } from '../../library/model';
import {
  judgeResult,
  overlayOperands,
  PREDICATES,
  relateOperands,
  type Operand,
  type RefereeOptions,
} from '../../library/referee';
import type { Drawing } from '../../library/scene/drawing';
import type { ShapeGroup } from '../../library/scene/groups';
import { roomAround } from '../../library/scene/room';
import { isOverlay, titlesOf, type OperandKeys, type QueryOf, type RefereeQuery, type ResultOf } from '../../protocol';
import { timed } from '../results/timed';
import { cellArrays, hasRoundedCorner } from './cell-arrays';
import { locationsResult } from './locations';
import { operandsOf } from './operands';

const ENGINE = 'referee';
const MAY_BE_PARTIAL = 'This answer is about the shapes as drawn. See Warnings for what was not read.';

/** Answers the referee's queries about one picture. */
export class Referee {
  /** The last ruling is kept, so that lighting up an entry or copying an overlay computes nothing again. */
  private last?: { question: string; ruling: unknown };

  constructor(
    private readonly drawing: Drawing,
    private readonly groups: ShapeGroup[],
    private readonly scene: Planner,
    private readonly hasReadingWarnings: boolean,
  ) {}

  answer(query: RefereeQuery): ResultOf<RefereeQuery['kind']> {
    const result = withWayOut(() => this.compute(query));
    return this.hasReadingWarnings ? { ...result, warnings: [MAY_BE_PARTIAL, ...result.warnings] } : result;
  }

  /** An overlay as text. */
  write(query: QueryOf<'overlay'>, format: Format, language?: string): Written {
    const [{ report, figure, cells }] = this.overlaid(query);
    if (format !== 'wkt' && figure.parts.length === 0)
      throw new InputError('The result is empty, so it has no coordinates to copy. Copy it as WKT.');
    const { text, notes } = format === 'wkt' ? { text: report.wkt, notes: [] } : write([figure], format, language);
    if (hasRoundedCorner(cells())) notes.push('Crossings are rounded to the nearest doubles.');
    if (!report.validWhenRounded) notes.push('The result is not valid once it is rounded.');
    return { text, notes };
  }

  private compute(query: RefereeQuery): ResultOf<RefereeQuery['kind']> {
    switch (query.kind) {
      case 'relate':
        return this.relate(query);
      case 'overlay':
        return this.overlay(query);
      case 'judge':
        return this.judge(query);
      case 'locatePoint': {
        const source = query.at ? { at: query.at } : this.operands({ Points: query.points ?? [] })[0];
        const titles = titlesOf({ shapes: this.drawing.summaries, groups: this.groups });
        // No cells are drawn, so the whole arrangement is not needed.
        return locationsResult(source, this.drawing.shapes, titles, { ...this.options(query), plannerOf: undefined });
      }
    }
  }

  private relate({ entry, ...query }: QueryOf<'relate'>): ResultOf<'relate'> {
    const [a, b] = this.operands({ A: query.a, B: query.b });
    const [{ report, nearest, cells }, milliseconds] = this.kept(query, () =>
      relateOperands(a, b, this.options(query)),
    );
    const { matrix, distance, message, warnings } = report;
    return {
      ...{ kind: 'relate', matrix, message, warnings, engine: ENGINE, milliseconds },
      predicates: PREDICATES.map((name) => ({ name, holds: report[name] })),
      distance: distance === null ? null : String(distance),
      gap: nearest && { at: nearest, distance: distance! < Infinity ? distance! : undefined },
      lit: entry === undefined ? undefined : { entry, cells: cellArrays(cells(entry)) },
    };
  }

  private overlaid(query: QueryOf<'overlay'>) {
    return this.kept(query, () => overlayOperands(this.operands(inputsOf(query)), query.op, this.options(query)));
  }

  private overlay(query: QueryOf<'overlay'>): ResultOf<'overlay'> {
    const [{ report, cells }, milliseconds] = this.overlaid(query);
    const { area, length, message, warnings } = report;
    return {
      ...{ kind: 'overlay', message, warnings, engine: ENGINE, milliseconds },
      area: String(area),
      length: String(length),
      cells: cellArrays(cells()),
    };
  }

  private judge(query: QueryOf<'judge'>): ResultOf<'judge'> {
    const all = this.operands({ Result: query.result, ...inputsOf(query) });
    const [result, ...operands] = all;
    const options = this.options(query);
    const [ruling, milliseconds] = this.kept(query, () => judgeResult(result, query.op, operands, options));
    const { verdict, missing, extra, witness, message, warnings } = ruling.report;
    return {
      ...{ kind: 'judge', verdict, message, warnings, engine: ENGINE, milliseconds },
      missing: { area: String(missing), cells: cellArrays(ruling.missing()) },
      extra: { area: String(extra), cells: cellArrays(ruling.extra()) },
      witness: witness && { at: witness, distance: roomAround(witness, all) },
    };
  }

  private operands(wanted: Record<string, OperandKeys | undefined>): Operand[] {
    return operandsOf(wanted, this.drawing, this.groups);
  }

  private options(query: RefereeQuery): RefereeOptions {
    const { scene } = this;
    // A kept ruling outlives its query, so it reports to whichever query is running.
    const progress = (done: number) => scene.progress?.(done);
    return {
      fill: query.fill,
      tolerance: 'tolerance' in query ? parseTolerance(query.tolerance) : undefined,
      maxVertices: scene.maxVertices,
      progress,
      plannerOf: (curves) => Object.assign(scene.sibling(curves), { progress }),
    };
  }

  private kept<Ruling extends object>(query: RefereeQuery, compute: () => Ruling): [Ruling, number] {
    const question = JSON.stringify(query);
    if (this.last?.question !== question) {
      // The old ruling goes first, so that two large ones are never held at once.
      this.last = undefined;
      this.last = { question, ruling: timed(compute) };
    }
    return this.last.ruling as [Ruling, number];
  }
}

/** A union may do without a second operand, and a hull or a triangulation has none. */
function inputsOf({ op, a, b }: QueryOf<'overlay' | 'judge'>): Record<string, OperandKeys | undefined> {
  return isOverlay(op) && (b || op !== 'union') ? { A: a, B: b } : { A: a };
}

function parseTolerance(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const tolerance = Number(text);
  if (tolerance >= 0 && tolerance < Infinity) return tolerance;
  throw new InputError(`The tolerance "${text}" is no distance. Type a number such as 1 or 1e-9, or leave it empty.`);
}

function withWayOut<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    throw new InputError(`${error.message} Choose smaller operands, or raise planarLens.arrangement.maxVertices.`);
  }
}
