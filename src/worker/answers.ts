import type { Planner } from '../engines/planner';
import type { Answer, Question } from '../protocol';
import type { CurveNames } from './curve-names';
import { describeFace, positionOf, sidesPage } from './face-details';

const NO_FACES: Answer = {
  kind: 'unavailable',
  reason: 'Faces and vertices are not known, because the arrangement was not built.',
};

/** Answers the panel's questions about one picture. */
export class Answers {
  private planner?: Planner;

  constructor(private readonly names: CurveNames) {}

  /** Until this is called with a planner that has built its arrangement, only curves can be asked about. */
  use(planner: Planner): void {
    this.planner = planner;
  }

  to(question: Question): Answer {
    if (question.kind === 'curve') return { kind: 'curve', curve: this.names.of(question.curve) };
    const { planner, names } = this;
    if (!planner) return NO_FACES;
    if (question.kind === 'vertex') return this.vertex(planner, question.vertex);

    const started = performance.now();
    const { engine, faces } = planner.faces([question.x, question.y]);
    const milliseconds = performance.now() - started;
    if (faces.length === 0) return this.edgeOrVertexAt(planner, question.x, question.y);
    if (question.kind === 'sides') return { kind: 'sides', page: sidesPage(faces[0], question.offset, planner, names) };
    return { ...describeFace(faces[0], planner, names), engine, milliseconds };
  }

  private edgeOrVertexAt(planner: Planner, x: number, y: number): Answer {
    const { on, index } = planner.arrangement().locate(x, y);
    if (on === 'vertex') return this.vertex(planner, index);
    return { kind: 'edge', curves: this.names.list(planner.arrangement().sources(index)) };
  }

  private vertex(planner: Planner, vertex: number): Answer {
    const arrangement = planner.arrangement();
    const position = positionOf(planner, arrangement.vertexPoint[vertex]);
    return { kind: 'vertex', ...position, curves: this.names.list(arrangement.curvesAt(vertex)) };
  }
}
