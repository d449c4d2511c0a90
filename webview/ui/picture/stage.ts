import { Renderer } from '../../draw/renderer';
import { snapshot } from '../../draw/snapshot';
import { trackHover } from '../../input/hover';
import { KEYBOARD_HELP, listenToKeyboard } from '../../input/keyboard';
import { listenToPointer } from '../../input/pointer';
import { LAYERS } from '../../layers';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { currentTool } from '../../tools';
import { shortPointAt } from '../../view/decimals';
import { div, element, setText } from '../common/dom';
import { tooltip } from './tooltip';
import { formatPoint } from '../common/format';

/** The picture, and the surface that takes pointer and keys. */
export function stage(panel: Panel): HTMLElement {
  const { viewport, cursor, hover } = panel;
  const renderer = new Renderer(
    LAYERS.map((create) => create(panel)),
    viewport.projection,
  );
  const crosshair = div('crosshair');
  const position = div('position muted');
  const notes = div('notes');
  const keys = div('keys', 'Arrows move · Enter picks · N, P next vertex');
  const surface = element(
    'div',
    { class: 'stage', tabindex: '0', role: 'application', 'aria-label': 'Picture', 'aria-description': KEYBOARD_HELP },
    renderer.element,
    crosshair,
    position,
    div('captions', div('drawing', 'Drawing…'), notes, keys),
    tooltip(panel),
  );

  const tool = currentTool(panel);
  listenToPointer(surface, panel, tool);
  listenToKeyboard(surface, panel, tool);
  trackHover(panel);
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width && contentRect.height)
      viewport.resize({ width: contentRect.width, height: contentRect.height });
  }).observe(surface);

  observe([cursor], () => {
    crosshair.hidden = !cursor.value?.keyboard;
    keys.hidden = crosshair.hidden;
  });
  observe([cursor, viewport.projection], () => {
    setText(position, cursor.value ? formatPoint(shortPointAt(viewport.projection.value, cursor.value)) : '');
  });
  observe([hover], () => surface.classList.toggle('on-curve', hover.value !== undefined));
  observe([renderer.notes], () => setText(notes, renderer.notes.value));
  observe([renderer.busy], () => {
    surface.dataset.drawn = String(!renderer.busy.value);
  });
  panel.snapshots.listeners.add(
    () => void snapshot(surface).then((data) => panel.model.post({ type: 'snapshot', data })),
  );
  // Editor tests find the pixel of a point from this.
  observe([viewport.projection], () => {
    surface.dataset.camera = JSON.stringify(viewport.projection.value.camera);
  });
  return surface;
}
