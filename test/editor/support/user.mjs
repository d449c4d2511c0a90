// What the tests of the commands do again and again, as a user would.
import { until } from '../harness/index.mjs';

export const square = (size) => `0 0 ${size} 0\n${size} 0 ${size} ${size}\n${size} ${size} 0 ${size}\n0 ${size} 0 0\n`;

/** n horizontal and n vertical segments that all cross. */
export const grid = (n) => Array.from({ length: n }, (_, i) => `-1 ${i} ${n} ${i}\n${i} -1 ${i} ${n}\n`).join('');

export async function closeEverything(editor) {
  await editor.inHost(async (vscode) => {
    await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
    for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await vscode.window.showTextDocument(document, 1);
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await vscode.commands.executeCommand('workbench.action.closeAllGroups');
  });
}

/** Runs Show Geometry, and returns the panel once it has the status. */
export async function showGeometry(editor, status = 'ready') {
  await editor.runCommand('Planar Lens: Show Geometry');
  return panelWhen(editor, status);
}

export async function show(editor, file, status) {
  await editor.open(file);
  return showGeometry(editor, status);
}

export async function panelWhen(editor, status = 'ready') {
  const panel = await editor.panel();
  await panel.locator(`.panel[data-status="${status}"]`).waitFor();
  return panel;
}

/** Waits until the element's text is the string, or matches the pattern. */
export function reads(panel, selector, expected) {
  return until(async () => {
    const text = await panel.locator(selector).first().innerText({ timeout: 1000 });
    if (expected instanceof RegExp ? expected.test(text) : text === expected) return true;
    throw new Error(JSON.stringify(text));
  }, `${selector} to read ${expected}`);
}

export const cameraOf = async (panel) => JSON.parse(await panel.locator('.stage').getAttribute('data-camera'));

/** Where a point lies within the finished picture, with y up. */
export async function pixelOf(panel, x, y) {
  const { width, height } = await panel.locator('.stage[data-drawn="true"]').boundingBox();
  const camera = await cameraOf(panel);
  return {
    x: width / 2 + (x - camera.x) / camera.unit - camera.dx,
    y: height / 2 - (y - camera.y) / camera.unit + camera.dy,
  };
}

export async function clickAt(panel, x, y) {
  const stage = panel.locator('.stage[data-drawn="true"]');
  await stage.click({ trial: true });
  await stage.click({ position: await pixelOf(panel, x, y) });
}

export async function hoverAt(panel, x, y) {
  await panel.locator('.stage').hover({ position: await pixelOf(panel, x, y) });
}

/** Red, green, blue and alpha of one layer at a point. */
export async function colourAt(panel, layer, x, y) {
  return panel.evaluate(
    ([layer, { x, y }]) => {
      const canvas = document.querySelector(`.layer.${layer} canvas:not([hidden])`);
      const pixel = canvas?.getContext('2d').getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1);
      return pixel ? [...pixel.data] : [0, 0, 0, 0];
    },
    [layer, await pixelOf(panel, x, y)],
  );
}

/** How many pixels a layer has painted. */
export async function ink(panel, layer) {
  await panel.locator('.stage[data-drawn="true"]').waitFor();
  return panel.evaluate((layer) => {
    const canvas = document.querySelector(`.layer.${layer} canvas:not([hidden])`);
    const data = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    return data.filter((value, i) => i % 4 === 3 && value > 0).length;
  }, layer);
}

export const buttonOf = (panel, name) => panel.getByRole('button', { name, exact: true });

/** Selects the first place where the text stands in the first visible editor; `caret` puts a caret so far into it. */
export function select(editor, text, caret) {
  return editor.inHost(
    async (vscode, { text, caret }) => {
      const { document, viewColumn } = vscode.window.visibleTextEditors[0];
      const start = document.getText().indexOf(text);
      if (start < 0) throw new Error(`The document has no "${text}".`);
      const [from, to] = [caret ?? 0, caret ?? text.length].map((shift) => document.positionAt(start + shift));
      await vscode.window.showTextDocument(document, { viewColumn, selection: new vscode.Range(from, to) });
    },
    { text, caret },
  );
}

export async function retype(editor, text, replacement) {
  await select(editor, text);
  await editor.page.keyboard.type(replacement);
}

export function selectedText(editor) {
  return editor.inHost((vscode) => {
    const { document, selection } = vscode.window.visibleTextEditors[0];
    return document.getText(selection);
  });
}

export async function chooseTool(panel, name) {
  await panel.getByRole('combobox', { name: 'Tool' }).click();
  await panel.getByRole('option', { name }).click();
}

export const command = (editor, ...words) =>
  editor.inHost((vscode, words) => vscode.commands.executeCommand(...words), words);
