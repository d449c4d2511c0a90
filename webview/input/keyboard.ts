import { observe, type Observable } from '../state/observable';
import type { Panel } from '../state/panel';
import { TOOL_NAMES, TOOLS } from '../tools';
import type { Tool } from '../tools/tool';
import { actionsOf } from './actions';

const STEP = 32;
const FINE_STEP = 2;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const KEYBOARD_HELP =
  'Arrow keys move the crosshair, in small steps with Shift. Enter picks what is under it. ' +
  'N and P go to the next and previous vertex. Plus and minus zoom, 0 fits, Escape clears.';

/** The keyboard's cursor is a crosshair in the middle of the view; the picture moves under it. */
export function listenToKeyboard(surface: HTMLElement, panel: Panel, tool: Observable<Tool>): void {
  const { viewport, cursor } = panel;
  const showCrosshair = () => cursor.set({ ...viewport.centre, keyboard: true });

  surface.addEventListener('focus', () => {
    if (!cursor.value && surface.matches(':focus-visible')) showCrosshair();
  });
  surface.addEventListener('blur', () => {
    if (cursor.value?.keyboard) cursor.value = undefined;
  });
  observe([viewport.projection], () => {
    if (cursor.value?.keyboard) showCrosshair();
  });

  surface.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const arrow = ARROWS[key];
    const action = actionsOf(panel)
      .flat()
      .find(({ keys }) => keys.includes(key));
    const toolName = TOOL_NAMES.find((name) => TOOLS[name].key === key);
    if (arrow) {
      const step = event.shiftKey ? FINE_STEP : STEP;
      viewport.drag(arrow[0] * step, arrow[1] * step);
      showCrosshair();
    } else if (key === 'Enter' || key === ' ') {
      tool.value.press(viewport.centre, event.shiftKey);
      showCrosshair();
    } else if (action) {
      action.run(panel);
    } else if (toolName) {
      panel.activeTool.select(toolName);
    } else if (key === 'Escape') {
      panel.escape();
    } else if (!tool.value.key?.(key)) {
      return;
    }
    event.preventDefault();
  });
}
