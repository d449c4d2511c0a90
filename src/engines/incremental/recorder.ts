import type { InsertionTrace } from '../types';
import { trapezoidOf } from './decomposition';
import { AFTER, BEFORE, BELOW, ABOVE, HISTORY, type History } from './history';

/** Records, for a replay, the step at which each trapezoid was made and the step at which it was replaced. */
export class Recorder {
  private readonly steps: InsertionTrace['steps'] = [];
  private readonly born = [0];
  private readonly cutOffAt = new Map<number, number>();

  noteCutOff(node: number): void {
    this.cutOffAt.set(node, this.steps.length + 1);
  }

  noteInserted(history: History, curve: number, position: number): void {
    if (history.count > this.born.length) this.steps.push({ curve, position });
    while (this.born.length < history.count) this.born.push(this.steps.length);
  }

  trace(history: History): InsertionTrace {
    const trapezoids = this.born.flatMap((born, node) => {
      const trapezoid = trapezoidOf(history, node);
      const child = Math.max(...[BEFORE, AFTER, ABOVE, BELOW].map((field) => history.get(node, field)));
      const died = history.state[node] === HISTORY ? this.born[child] : (this.cutOffAt.get(node) ?? Infinity);
      const cutOff = this.cutOffAt.has(node);
      return trapezoid && (born < died || cutOff) ? [{ ...trapezoid, born, died, cutOff }] : [];
    });
    return { kind: 'insertions', steps: this.steps, trapezoids };
  }
}
