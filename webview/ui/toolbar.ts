import type { Picture, ToolName } from '../../src/protocol';
import { actionsOf, type Action } from '../input/actions';
import { observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { TOOL_NAMES, TOOLS } from '../tools';
import { dropdown, iconButton, setPressed, type Choice } from './common/controls';
import { div, element, span } from './common/dom';
import { counted } from './common/format';

/** A file may hold thousands of scenes; the list shows this many on each side of the current one. */
const SCENE_REACH = 100;

export function toolbar(panel: Panel): HTMLElement {
  const { model } = panel;
  const title = span('title');
  const heading = element('h1', { class: 'spoken' });
  const scenes = dropdown('Scene', (value) => model.chooseScene(Number(value)));
  observe([model.picture], () => {
    const picture = model.picture.value;
    title.textContent = picture?.title ?? '';
    title.title = title.textContent;
    heading.textContent = `Geometry of ${title.textContent}`;
    title.hidden = (picture?.scenes.length ?? 0) > 1;
    scenes.element.hidden = !title.hidden;
    if (picture) scenes.set({ choices: sceneChoices(picture), value: String(picture.scene) });
  });
  const groups = actionsOf(panel).map((group) => div('group', ...group.map((action) => actionButton(panel, action))));
  return element(
    'header',
    { class: 'toolbar' },
    heading,
    div('source', title, scenes.element),
    toolPicker(panel),
    element('div', { class: 'actions', role: 'group', 'aria-label': 'View' }, ...groups),
  );
}

function toolPicker({ activeTool, options }: Panel): HTMLElement {
  const picker = dropdown('Tool', (value) => {
    if (value !== activeTool.name.value) activeTool.select(value as ToolName);
    options.details.value = true;
  });
  const choices = TOOL_NAMES.map((value) => ({ value, label: TOOLS[value].label }));
  observe([activeTool.name], () => picker.set({ choices, value: activeTool.name.value }));
  picker.element.classList.add('tool');
  return picker.element;
}

function actionButton(panel: Panel, { icon, label, keys, option, run }: Action): HTMLElement {
  const created = iconButton(icon, label, () => run(panel), keys[0].toUpperCase());
  if (option) observe([panel.options[option]], () => setPressed(created, panel.options[option].value));
  return created;
}

function sceneChoices({ scenes, scene }: Picture): Choice[] {
  const first = Math.max(0, (Math.floor(scene / SCENE_REACH) - 1) * SCENE_REACH);
  const end = Math.min(scenes.length, first + 3 * SCENE_REACH);
  const choices = scenes.slice(first, end).map(({ name }, i) => ({ value: String(first + i), label: name }));
  if (first > 0) choices.unshift({ value: String(first - 1), label: `${counted(first, 'earlier scene')}…` });
  if (end < scenes.length)
    choices.push({ value: String(end), label: `${counted(scenes.length - end, 'more scene')}…` });
  return choices;
}
