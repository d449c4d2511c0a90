import { extensionId } from '../../../scripts/lib/extension.mjs';
import { until } from './until.mjs';

/** Waits for a visible webview of an extension, and returns the Playwright frame of its content. */
export function findWebview(page, id = extensionId()) {
  return until(() => visibleWebview(page, id), `a visible webview of ${id}`);
}

// VS Code wraps each webview in an outer frame, whose address names the extension.
async function visibleWebview(page, id) {
  for (const outer of page.mainFrame().childFrames()) {
    if (!URL.canParse(outer.url()) || new URL(outer.url()).searchParams.get('extensionId') !== id) continue;
    if (!(await (await outer.frameElement()).isVisible())) continue;
    const frame = await (await outer.$('#active-frame'))?.contentFrame();
    if (frame) return frame;
  }
  return undefined;
}
