// Works the panel as a user would, in the coordinates of the geometry.
import { until } from './harness/index.mjs';

/** Opens a file of the workspace alone, and waits until its panel is drawn. */
export async function showFile(editor, file, status = 'ready') {
  await editor.inHost((vscode) => vscode.commands.executeCommand('workbench.action.closeAllEditors'));
  await editor.open(file);
  await editor.runCommand('Planar Lens: Show Geometry');
  const panel = new PanelDriver(editor.page, await editor.panel());
  await panel.drawn(status);
  return panel;
}

export class PanelDriver {
  constructor(page, frame) {
    Object.assign(this, { page, frame, stage: frame.locator('.stage') });
  }

  drawn(status = 'ready') {
    return this.frame
      .locator(`.panel[data-status=${status}] .stage[data-drawn=true]`)
      .waitFor({ state: 'attached', timeout: 60_000 });
  }

  async camera() {
    return JSON.parse(await this.stage.getAttribute('data-camera'));
  }

  /** Within the picture, with y up. */
  async pixelOf(x, y) {
    const { width, height } = await this.stage.boundingBox();
    const camera = await this.camera();
    return {
      x: width / 2 + (x - camera.x) / camera.unit - camera.dx,
      y: height / 2 - (y - camera.y) / camera.unit + camera.dy,
    };
  }

  async hover(x, y) {
    await this.stage.hover({ position: await this.pixelOf(x, y) });
  }

  async click(x, y, options) {
    await this.stage.click({ position: await this.pixelOf(x, y), ...options });
  }

  button(name) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  /** Waits until the text of an element matches, and returns it. */
  async expectText(selector, pattern) {
    return until(async () => {
      const text = (await this.frame.locator(selector).innerText({ timeout: 1000 })).replace(/\s+/g, ' ').trim();
      if (typeof pattern === 'string' ? text !== pattern : !pattern.test(text)) throw new Error(text);
      return text;
    }, `${selector} to match ${pattern}`);
  }

  /** Red, green, blue and alpha of one layer at a point. */
  async colourAt(layer, x, y) {
    await this.drawn();
    return this.frame.evaluate(
      ([layer, { x, y }]) => {
        const canvas = document.querySelector(`.sheet.${layer} canvas:not([hidden])`);
        const pixel = canvas?.getContext('2d').getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1);
        return pixel ? [...pixel.data] : [0, 0, 0, 0];
      },
      [layer, await this.pixelOf(x, y)],
    );
  }

  /** How many pixels a layer has painted. */
  async ink(layer) {
    await this.drawn();
    return this.frame.evaluate((layer) => {
      const canvas = document.querySelector(`.sheet.${layer} canvas:not([hidden])`);
      const data = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data ?? [];
      return data.filter((value, i) => i % 4 === 3 && value > 0).length;
    }, layer);
  }
}
