import { fractionsOf, remainderOf } from '../../kernel/distance';
import { InputError } from '../../model/errors';
import type { Answer, Question } from '../../protocol';
import { compareShapes } from './comparison';
import { describeFace, positionOf, sidesPage } from './face-details';
import { answerFaceStudy, type Scope } from './many-faces';
import { answerStudy } from './overlays';
import { timed } from './timed';
import { answerTrace } from './traces';
import { describeTrapezoid } from './trapezoids';

/** Answers the panel's questions about one picture, whether or not its arrangement was built. */
export class Answers {
  constructor(private readonly scope: Scope) {}

  to(question: Question): Answer {
    return this.scope.planner.transient(() => this.compute(question));
  }

  private compute(question: Question): Answer {
    const { planner, names } = this.scope;
    switch (question.kind) {
      case 'curve':
        return { kind: 'curve', curve: names.of(question.curve) };
      case 'vertex': {
        const arrangement = planner.arrangement();
        const curves = new Set(arrangement.curvesAt(question.vertex).map((curve) => planner.plane.sourceOf(curve)));
        return this.vertex(arrangement.vertexPoint[question.vertex], [...curves]);
      }
      case 'crossing': {
        const point = planner.meetingNear(question.curves, question.near);
        return this.vertex(point, planner.curvesThrough(point));
      }
      case 'comparison':
        return compareShapes(question.keys, this.scope.drawing, planner);
      case 'sides':
        return {
          kind: 'sides',
          page: sidesPage(
            planner.faces([question.x, question.y], this.scope.engine).faces[0],
            question.offset,
            planner,
            names,
          ),
        };
      case 'locate':
        return this.locate(question.x, question.y);
      case 'trapezoid':
        return this.trapezoid(question.x, question.y);
      case 'trace':
        return answerTrace(question, this.scope);
      case 'zone':
      case 'decomposition':
      case 'envelope':
        return answerStudy(question, planner, names);
      default:
        return answerFaceStudy(question, this.scope);
    }
  }

  private vertex(point: number, curves: number[]): Answer {
    const { planner, names } = this.scope;
    const position = positionOf(planner, point);
    const exact = position.rounded && {
      exact: fractionsOf(planner.plane, point),
      remainder: remainderOf(planner.plane, point),
    };
    return { kind: 'vertex', ...position, ...exact, curves: names.list(curves) };
  }

  private locate(x: number, y: number): Answer {
    const { planner, names } = this.scope;
    const [{ engine, faces, locations }, milliseconds] = timed(() => planner.faces([x, y], this.scope.engine));
    if (faces.length > 0) return { ...describeFace(faces[0], planner, names), engine, milliseconds };
    const curves = names.list(planner.curvesThrough(planner.plane.point(x, y)));
    return locations[0].on === 'edge' ? { kind: 'edge', curves } : { kind: 'vertex', x, y, rounded: false, curves };
  }

  private trapezoid(x: number, y: number): Answer {
    const { planner, names } = this.scope;
    if (planner.curvesThrough(planner.plane.point(x, y)).length > 0) return this.locate(x, y);
    const [{ engine, trapezoid }, milliseconds] = timed(() => planner.trapezoidAt(x, y));
    if (!trapezoid) throw new InputError('The point lies exactly on a wall between two trapezoids.');
    return { ...describeTrapezoid(trapezoid, planner, names), engine, milliseconds };
  }
}
