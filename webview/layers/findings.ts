import type { Layer } from '../draw/layer';
import { ring } from '../draw/strokes';
import type { Panel } from '../state/panel';

/** A ring around each error and warning that is no consequence of another, and a wider one around the finding that was chosen. */
export function findingsLayer({ model, finding: chosen }: Panel): Layer {
  return {
    name: 'findings',
    inputs: [model.findings, chosen],
    isEmpty: () => !model.findings.value?.findings.length,
    draw({ ctx, view, theme }) {
      ctx.lineWidth = 1.5;
      for (const finding of model.findings.value!.findings.toReversed()) {
        const isMarked = finding.severity !== 'info' && finding.cause === undefined;
        if (!isMarked && finding !== chosen.value) continue;
        const { x, y } = view.pixelOf(finding);
        ctx.strokeStyle = finding.severity === 'error' ? theme.error : theme.warning;
        if (view.shows(x, y, 16)) ring(ctx, x, y, finding === chosen.value ? 14 : 9);
      }
    },
  };
}
