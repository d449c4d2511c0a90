import type { Panel } from '../state/panel';
import { clamp, type Point } from '../view/camera';
import type { Tool } from './tool';

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
const ZOOM_PER_PIXEL = 0.002;
/** A pinch on a trackpad arrives as small wheel steps with Ctrl held. */
const PINCH_GAIN = 5;
const PIXELS_PER_LINE = 20;

export function listenToPointer(surface: HTMLElement, { viewport, cursor }: Panel, tool: Tool): void {
  let press: { id: number; last: Point; dragging: boolean } | undefined;
  const pixelOf = (event: MouseEvent): Point => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const release = () => {
    press = undefined;
    surface.classList.remove('dragging');
  };

  surface.addEventListener('pointerdown', (event) => {
    if (event.button > 1 || press) return;
    press = { id: event.pointerId, last: pixelOf(event), dragging: false };
    surface.setPointerCapture(event.pointerId);
    cursor.value = { ...press.last, keyboard: false };
  });
  surface.addEventListener('pointermove', (event) => {
    const pixel = pixelOf(event);
    if (press?.id !== event.pointerId) {
      cursor.value = { ...pixel, keyboard: false };
      return;
    }
    press.dragging ||= Math.hypot(pixel.x - press.last.x, pixel.y - press.last.y) > CLICK_SLOP;
    if (!press.dragging) return;
    surface.classList.add('dragging');
    cursor.value = undefined;
    viewport.drag(pixel.x - press.last.x, pixel.y - press.last.y);
    press.last = pixel;
  });
  surface.addEventListener('pointerup', (event) => {
    if (press?.id !== event.pointerId) return;
    if (!press.dragging && event.button === 0) tool.press(press.last, event.shiftKey);
    release();
  });
  surface.addEventListener('pointercancel', release);
  surface.addEventListener('pointerleave', () => {
    if (!cursor.value?.keyboard) cursor.value = undefined;
  });
  surface.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1) * (event.ctrlKey ? PINCH_GAIN : 1);
      viewport.zoom(Math.exp(-clamp(pixels, -400, 400) * ZOOM_PER_PIXEL), pixelOf(event));
    },
    { passive: false },
  );
}
