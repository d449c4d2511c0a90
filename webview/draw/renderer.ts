import { Cell, watch } from '../state/observable';
import type { Projection } from '../view/projection';
import type { Layer } from './layer';
import { Sheet } from './layer-canvas';
import { followTheme } from './theme';

/** Milliseconds of drawing in a frame. */
const BUDGET = { moving: 8, resting: 30 };
const REST_AFTER = 120;

/** Keeps a stack of layers, given from the bottom up, in step with their inputs and the view. */
export class Renderer {
  readonly element = document.createElement('div');
  /** Some layer has not caught up yet. */
  readonly busy = new Cell(false);
  readonly notes = new Cell('');
  private readonly sheets: Sheet[];
  private readonly theme = followTheme();
  private scheduled = false;
  private movedAt = -Infinity;

  constructor(
    layers: Layer[],
    private readonly projection: Cell<Projection>,
  ) {
    this.sheets = layers.map((layer) => new Sheet(layer));
    this.element.className = 'sheets';
    this.element.append(...this.sheets.map((sheet) => sheet.element));
    for (const sheet of this.sheets) {
      watch([this.theme, ...sheet.layer.inputs], () => {
        sheet.invalidate();
        this.schedule();
      });
    }
    let { ySign } = projection.value;
    watch([projection], () => {
      if (projection.value.ySign !== ySign) for (const sheet of this.sheets) sheet.invalidate();
      ({ ySign } = projection.value);
      this.movedAt = performance.now();
      this.schedule();
    });
  }

  private schedule(): void {
    this.busy.value = true;
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame(() => this.drawFrame());
  }

  private drawFrame(): void {
    this.scheduled = false;
    const moving = performance.now() - this.movedAt < REST_AFTER;
    const deadline = performance.now() + (moving ? BUDGET.moving : BUDGET.resting);
    let finished = true;
    // From the top down: curves matter more than the shading beneath them.
    for (const sheet of this.sheets.toReversed()) {
      finished = sheet.advance(this.projection.value, this.theme.value, deadline, moving) && finished;
    }
    this.notes.value = this.sheets.flatMap((sheet) => sheet.notes).join(' ');
    if (finished) this.busy.value = false;
    else this.schedule();
  }
}
