import { Observable, observe } from '../state/observable';
import type { Projection } from '../view/projection';
import type { Layer } from './layer';
import { LayerCanvas } from './layer-canvas';
import { followTheme } from './theme';

/** The milliseconds of drawing allowed in one frame. */
const BUDGET = { moving: 8, resting: 30 };
const REST_AFTER = 120;

/** Keeps a stack of layers, given from the bottom up, in step with their inputs and the view. */
export class Renderer {
  readonly element = document.createElement('div');
  /** Whether some layer is still being drawn. */
  readonly busy = new Observable(false);
  readonly notes = new Observable('');
  private readonly canvases: LayerCanvas[];
  private readonly theme = followTheme();
  private scheduled = false;
  private movedAt = -Infinity;

  constructor(
    layers: Layer[],
    private readonly projection: Observable<Projection>,
  ) {
    this.canvases = layers.map((layer) => new LayerCanvas(layer));
    this.element.className = 'layers';
    this.element.append(...this.canvases.map((canvas) => canvas.element));
    for (const canvas of this.canvases) {
      observe([this.theme, ...canvas.layer.inputs], () => {
        canvas.invalidate();
        this.schedule();
      });
    }
    let { ySign } = projection.value;
    let changedAt = -Infinity;
    observe([projection], () => {
      if (projection.value.ySign !== ySign) for (const canvas of this.canvases) canvas.invalidate();
      ({ ySign } = projection.value);
      // A single jump, such as the fit of a new picture, is no motion, and is drawn at full speed.
      const now = performance.now();
      if (now - changedAt < REST_AFTER) this.movedAt = now;
      changedAt = now;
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
    // Layers are drawn from the top down, because curves matter more than the shading beneath them.
    for (const canvas of this.canvases.toReversed()) {
      finished = canvas.advance(this.projection.value, this.theme.value, deadline, moving) && finished;
    }
    this.notes.value = this.canvases.flatMap((canvas) => canvas.notes).join(' ');
    if (finished) this.busy.value = false;
    else this.schedule();
  }
}
