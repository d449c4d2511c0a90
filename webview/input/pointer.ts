import type { Observable } from '../state/observable';
import type { Panel } from '../state/panel';
import type { Tool } from '../tools/tool';
import { clamp, type Point } from '../view/camera';

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
const ZOOM_PER_PIXEL = 0.002;
/** A pinch on a trackpad arrives as small wheel steps with Ctrl held. */
const PINCH_GAIN = 5;
const PIXELS_PER_LINE = 20;

export function listenToPointer(surface: HTMLElement, { viewport, cursor }: Panel, tool: Observable<Tool>): void {
  let press: { id: number; start: Point; forTool: boolean; drag?: (to: Point) => void } | undefined;
  const pixelOf = (event: MouseEvent): Point => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const pan = (last: Point) => (to: Point) => {
    viewport.drag(to.x - last.x, to.y - last.y);
    last = to;
  };
  const release = () => {
    press = undefined;
    surface.classList.remove('dragging');
  };

  surface.addEventListener('pointerdown', (event) => {
    if (event.button > 1 || press) return;
    press = { id: event.pointerId, start: pixelOf(event), forTool: event.button === 0 && !event.shiftKey };
    surface.setPointerCapture(event.pointerId);
    cursor.value = { ...press.start, keyboard: false };
  });
  surface.addEventListener('pointermove', (event) => {
    const pixel = pixelOf(event);
    if (press?.id !== event.pointerId) {
      cursor.value = { ...pixel, keyboard: false };
      return;
    }
    if (!press.drag && Math.hypot(pixel.x - press.start.x, pixel.y - press.start.y) <= CLICK_SLOP) return;
    press.drag ??= (press.forTool && tool.value.grab?.(press.start)) || pan(press.start);
    surface.classList.add('dragging');
    cursor.value = undefined;
    press.drag(pixel);
  });
  surface.addEventListener('pointerup', (event) => {
    if (press?.id !== event.pointerId) return;
    if (!press.drag && event.button === 0) tool.value.press(press.start, event.shiftKey);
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
