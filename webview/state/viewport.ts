import { fitCamera, panBy, zoomAt, type Box, type Camera, type Point, type Size } from '../view/camera';
import { interestingBox } from '../view/extent';
import { Projection } from '../view/projection';
import { Observable, observe } from './observable';
import type { Model } from './model';

/** A chosen shape is shown this many times smaller than would fill the view. */
const SURROUNDINGS = 2;

export interface SavedViewport {
  key: string | undefined;
  camera: Camera;
  fitted: Box | undefined;
}

/** The camera and its projection. An edit never moves the camera, but a new scene is fitted into view. */
export class Viewport {
  readonly projection: Observable<Projection>;
  private key: string | undefined;
  private camera: Camera;
  private whole: { of?: unknown; box: Box } = { box: { minX: 0, minY: 0, maxX: 0, maxY: 0 } };
  private size: Size = { width: 1, height: 1 };
  /** Until the user moves the view, a resize keeps this box in it. */
  private fitted: Box | undefined;
  /** Lines are fitted once more when their crossings are known. */
  private awaitsCrossings = false;

  constructor(
    private readonly model: Model,
    private readonly flip: Observable<boolean>,
    saved?: SavedViewport,
  ) {
    this.key = saved?.key;
    this.camera = saved?.camera ?? { x: 0, y: 0, dx: 0, dy: 0, unit: 1 };
    this.fitted = saved?.fitted;
    this.projection = new Observable(new Projection(this.camera, this.size, flip.value));
    observe([flip], () => this.update());
    observe([model.picture, model.arrangement], () => this.follow());
  }

  get saved(): SavedViewport {
    return { key: this.key, camera: this.camera, fitted: this.fitted };
  }

  /** The box around the whole input. */
  get overview(): Box {
    const picture = this.model.picture.value;
    if (picture && this.whole.of !== picture) this.whole = { of: picture, box: interestingBox(picture.curves) };
    return this.whole.box;
  }

  get overviewUnit(): number {
    return fitCamera(this.overview, this.size).unit;
  }

  get centre(): Point {
    return { x: this.size.width / 2, y: this.size.height / 2 };
  }

  resize(size: Size): void {
    this.size = size;
    this.update();
  }

  fit(): void {
    const picture = this.model.picture.value;
    if (!picture) return;
    this.fitted = interestingBox(picture.curves, this.model.arrangement.value?.vertices);
    this.awaitsCrossings = !this.model.arrangement.value;
    this.update();
  }

  /** Shows a run of curves with some of their surroundings. A lone point is centred at the same zoom. */
  fitCurves(run: number[]): void {
    if (run.length === 0) return;
    const box = interestingBox(this.model.picture.value!.curves, undefined, run[0], run[0] + run.length);
    const camera = fitCamera(box, this.size);
    if (box.minX === box.maxX && box.minY === box.maxY) this.centreOn(camera);
    else this.moveTo(zoomAt(camera, 1 / SURROUNDINGS, 0, 0));
  }

  /** Moves the picture by so many pixels to the right and down. */
  drag(right: number, down: number): void {
    this.moveTo(panBy(this.camera, -right, -down * this.projection.value.ySign));
  }

  zoom(factor: number, pixel = this.centre): void {
    const { x, y } = this.centre;
    this.moveTo(zoomAt(this.camera, factor, pixel.x - x, (pixel.y - y) * this.projection.value.ySign));
  }

  centreOn({ x, y }: Point): void {
    this.moveTo(panBy({ x, y, dx: 0, dy: 0, unit: this.camera.unit }, 0, 0));
  }

  bringIntoView(point: Point): void {
    const view = this.projection.value;
    if (!view.shows(view.x(point.x), view.y(point.y))) this.centreOn(point);
  }

  private follow(): void {
    const picture = this.model.picture.value;
    // Watches may have no value yet, and are fitted when they get one.
    if (!picture?.curves.count) return;
    const isNew = picture.viewKey !== this.key;
    this.key = picture.viewKey;
    if (isNew || (this.awaitsCrossings && this.model.arrangement.value)) this.fit();
  }

  moveTo(camera: Camera): void {
    this.camera = camera;
    this.fitted = undefined;
    this.awaitsCrossings = false;
    this.update();
  }

  private update(): void {
    if (this.fitted) this.camera = fitCamera(this.fitted, this.size);
    this.projection.value = new Projection(this.camera, this.size, this.flip.value);
  }
}
