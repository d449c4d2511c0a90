import type { ToolName } from '../../src/protocol';
import { Observable, observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { facesTool } from './faces';
import { locateTool } from './locate';
import { pointerTool } from './pointer';
import type { Tool } from './tool';
import { trapezoidsTool } from './trapezoids';
import { pairTool } from './two-points';
import { zoneTool } from './zone';

export const TOOLS: Record<ToolName, { label: string; key?: string; create(panel: Panel): Tool }> = {
  faces: { label: 'Faces', key: 'v', create: facesTool },
  zone: { label: 'Zone of a line', key: 'z', create: zoneTool },
  trapezoids: { label: 'Trapezoids', key: 't', create: trapezoidsTool },
  lower: { label: 'Lower envelope', key: 'l', create: facesTool },
  upper: { label: 'Upper envelope', key: 'u', create: facesTool },
  points: { label: 'Faces of points', key: 'm', create: facesTool },
  pointer: { label: 'Under the pointer', key: 'h', create: pointerTool },
  ray: { label: 'Shoot a ray', key: 'r', create: pairTool('ray') },
  sameFace: { label: 'Same face?', key: 's', create: pairTool('sameFace') },
  crossCheck: { label: 'Cross-check', create: facesTool },
  compare: { label: 'Compare', key: 'c', create: facesTool },
  relate: { label: 'Relate', key: 'b', create: facesTool },
  overlay: { label: 'Overlay', key: 'o', create: facesTool },
  locatePoint: { label: 'Locate a point', key: 'w', create: locateTool },
  judge: { label: 'Judge a result', key: 'j', create: facesTool },
};

export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];

/** The input handler of the active tool, which is created again whenever the tool changes. */
export function currentTool(panel: Panel): Observable<Tool> {
  const { name } = panel.activeTool;
  const current = new Observable(facesTool(panel));
  observe([name], () => current.set(TOOLS[name.value].create(panel)));
  observe([panel.cursor, current], () => panel.cursor.value && current.value.move?.(panel.cursor.value));
  return current;
}
