import type { Spot } from '../../src/protocol';
import { cameraAt } from '../view/camera';
import type { Viewport } from './viewport';

const MILLISECONDS = 900;
/** The view zooms in until the gap is this many pixels wide. */
const GAP_PIXELS = 48;
/** What is this many pixels wide can be seen without zooming. */
export const CLEAR_PIXELS = 10;

/** Zooms in until a gap of `distance` at the place can be seen. Any other move of the view stops the animation. */
export function flyTo(viewport: Viewport, place: Spot): void {
  const from = viewport.projection.value.camera.unit;
  const to = place.distance ? place.distance / GAP_PIXELS : Math.min(from, viewport.overviewUnit / 4);
  const isStill = document.body.classList.contains('vscode-reduce-motion');
  const started = performance.now();
  let expected = viewport.projection.value.camera;
  const step = () => {
    if (viewport.projection.value.camera !== expected) return;
    const share = isStill ? 1 : Math.min(1, (performance.now() - started) / MILLISECONDS);
    viewport.moveTo(cameraAt(place, from ** (1 - share) * to ** share));
    expected = viewport.projection.value.camera;
    if (share < 1) requestAnimationFrame(step);
  };
  step();
}

/** Flies to a place, unless it is in plain view. */
export function reveal(viewport: Viewport, place: Spot): void {
  const view = viewport.projection.value;
  const { x, y } = view.pixelOf(place);
  const room = (place.distance ?? Infinity) / view.camera.unit;
  if (!view.shows(x, y, -CLEAR_PIXELS) || room < CLEAR_PIXELS) flyTo(viewport, place);
}
