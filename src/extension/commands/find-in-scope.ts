import * as vscode from 'vscode';
import { previewLocals } from '../../library/debugger/capture';
import type { Debugging } from '../debugging';
import type { Panels } from '../panel/panels';
import { ownNames } from '../settings';
import { runTask, withProgress } from '../tasks';
import { addWatches } from './watch';

/** Types that hold geometry where a debugger cannot look without running code. */
const OPAQUE_GEOMETRY = /^(Multi)?(Polygon|LineString|LinearRing|Point)$|^GeometryCollection$/;
const NUMPY_ROWS = /^array\(\[+[^,[\]]+,[^,[\]]+(,[^,[\]]+){0,2}\]/;

/** Offers the locals of the selected frame that look geometric. */
export async function findInScope(panels: Panels, debugging: Debugging): Promise<void> {
  if (!debugging.isAllowed) return;
  const { pausedFrame } = debugging.sessions;
  if (!pausedFrame) return void vscode.window.showInformationMessage('Pause a program in the debugger first.');
  const title = 'Find Geometry in Scope';
  const items = await withProgress(title, async (signal, progress) => {
    const locals = await previewLocals(pausedFrame.adapter, pausedFrame.frame, { signal, progress }).finally(() => {
      // A local that could not be read would look as if it were not geometric, so the search fails.
      if (debugging.sessions.pausedFrame?.stamp !== pausedFrame.stamp)
        throw new Error('The debugger moved on or ended before the locals were read.');
    });
    const captures = locals.map(({ variable, capture }) => ({ expression: variable.name, capture, names: ownNames() }));
    const geometric = await runTask(panels.extensionUri, 'lookGeometric', captures, { signal });
    return locals
      .map(({ variable }) => variable)
      .filter(
        ({ type = '', value }, i) => geometric[i] || OPAQUE_GEOMETRY.test(type) || NUMPY_ROWS.test(value.slice(0, 200)),
      )
      .map(({ name, evaluateName, type }) => ({
        label: name,
        description: type,
        expression: evaluateName ?? name,
        picked: true,
      }));
  });
  if (!items) return;
  if (items.length === 0)
    return void vscode.window.showInformationMessage(`No local of ${pausedFrame.label} looks geometric.`);
  const chosen = await vscode.window.showQuickPick(items, { title, canPickMany: true });
  if (chosen?.length) addWatches(panels, debugging, ...chosen.map(({ expression }) => expression));
}
