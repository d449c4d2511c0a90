import type { Projection } from '../view/projection';
import type { Drawing, Layer } from './layer';
import type { Theme } from './theme';

/** An old bitmap is hidden once the view has zoomed by more than this factor. */
const MAX_STRETCH = 16;

interface Bitmap {
  ctx: CanvasRenderingContext2D;
  /** The view that the bitmap was drawn for, or undefined while it holds nothing valid. */
  view?: Projection;
  notes: Set<string>;
}

/** The double-buffered canvas of one layer. The front bitmap follows the view while the back one is drawn. */
export class LayerCanvas {
  readonly element = document.createElement('div');
  private front: Bitmap;
  private back: Bitmap;
  private drawing: Drawing | undefined;

  constructor(readonly layer: Layer) {
    this.element.className = `layer ${layer.name}`;
    this.front = this.createBitmap();
    this.back = layer.sliced ? this.createBitmap() : this.front;
  }

  get notes(): string[] {
    return this.front.view ? [...this.front.notes] : [];
  }

  invalidate(): void {
    this.front.view = undefined;
    this.back.view = undefined;
    this.drawing = undefined;
  }

  /**
   * Draws until `deadline`, and says whether the layer is now up to date. While the view keeps moving a
   * drawing is finished rather than restarted, or a long pan would never show anything new.
   */
  advance(view: Projection, theme: Theme, deadline: number, moving: boolean): boolean {
    const empty = this.layer.isEmpty?.() ?? false;
    if (empty) this.invalidate();
    if (!empty && this.front.view !== view && (!this.layer.sliced || performance.now() < deadline)) {
      if (!this.drawing || (this.back.view !== view && !moving)) this.begin(view, theme);
      this.proceed(deadline);
    }
    const frontShown = this.place(this.front, view);
    if (this.back !== this.front) this.place(this.back, frontShown || !this.drawing ? undefined : view);
    return empty || this.front.view === view;
  }

  private begin(view: Projection, theme: Theme): void {
    const { ctx, notes } = this.back;
    const ratio = devicePixelRatio;
    const width = Math.ceil(view.width * ratio);
    const height = Math.ceil(view.height * ratio);
    if (ctx.canvas.width !== width || ctx.canvas.height !== height) Object.assign(ctx.canvas, { width, height });
    Object.assign(ctx.canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    ctx.reset();
    ctx.scale(ratio, ratio);
    notes.clear();
    this.back.view = view;
    this.drawing = this.layer.draw({ ctx, view, theme, ratio, note: (text) => notes.add(text) }) ?? undefined;
  }

  private proceed(deadline: number): void {
    while (this.drawing && !this.drawing.next().done) {
      if (!this.layer.sliced) continue;
      // A canvas only records calls; reading a pixel makes it do the work now, where it can be timed.
      this.back.ctx.getImageData(0, 0, 1, 1);
      if (performance.now() > deadline) return;
    }
    this.drawing = undefined;
    [this.front, this.back] = [this.back, this.front];
  }

  private place(bitmap: Bitmap, view: Projection | undefined): boolean {
    const { canvas } = bitmap.ctx;
    const place = bitmap.view && view?.placeOf(bitmap.view);
    const shown =
      place !== undefined &&
      Math.max(place.scale, 1 / place.scale) <= MAX_STRETCH &&
      Math.abs(place.x) + Math.abs(place.y) < 1e6;
    canvas.hidden = !shown;
    if (shown) canvas.style.transform = `matrix(${place.scale}, 0, 0, ${place.scale}, ${place.x}, ${place.y})`;
    return shown;
  }

  private createBitmap(): Bitmap {
    const canvas = this.element.appendChild(document.createElement('canvas'));
    canvas.hidden = true;
    return { ctx: canvas.getContext('2d', { willReadFrequently: this.layer.sliced })!, notes: new Set() };
  }
}
