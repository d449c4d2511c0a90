import type { FindingSummary } from '../../src/protocol';
import type { Layer, Pen } from '../draw/layer';
import { dot, ring } from '../draw/strokes';
import { matchingFindings } from '../state/filter';
import { Observable, observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { counted } from '../ui/common/format';
import { clustersOf, loudest, type Cluster } from '../view/clusters';

/** The view gets one marker for so many square pixels, which leaves nearly all of the picture uncovered. */
const PIXELS_PER_MARKER = 16_000;
const MIN_MARKERS = 12;

/** Marks the errors and warnings that are no consequence of another, and rings the finding that was chosen. */
export function findingsLayer({ model, finding: chosen, findingFilter: filter }: Panel): Layer {
  const marked = new Observable<FindingSummary[]>([]);
  observe([model.findings, filter.text, filter.kind], () => {
    const list = model.findings.value;
    marked.value = list ? matchingFindings(list, filter).filter(({ severity }) => severity !== 'info') : [];
  });
  return {
    name: 'findings',
    inputs: [model.findings, marked, chosen],
    isEmpty: () => !model.findings.value?.findings.length,
    draw(pen) {
      const { ctx, view, theme } = pen;
      const { findings, total } = model.findings.value!;
      const marks = marked.value
        .map((finding) => ({ ...view.pixelOf(finding), isError: finding.severity === 'error' }))
        .filter(({ x, y }) => view.shows(x, y));
      const limit = Math.max(MIN_MARKERS, Math.floor((view.width * view.height) / PIXELS_PER_MARKER));
      const shown = loudest(clustersOf(marks), limit);
      for (const cluster of shown) drawMarker(pen, cluster);

      const quiet = shown.reduce((rest, { count }) => rest - count, marks.length);
      const listed = findings.filter(({ severity, cause }) => severity !== 'info' && cause === undefined).length;
      const filtered = listed - marked.value.length;
      if (quiet > 0) pen.note(`Zoom in to see ${counted(quiet, 'more finding')}.`);
      if (filtered > 0) pen.note(`${counted(filtered, 'finding')} filtered out.`);
      if (total > listed) pen.note(`${counted(total - listed, 'finding')} counted but not marked.`);

      if (!chosen.value || !findings.includes(chosen.value)) return;
      const { x, y } = view.pixelOf(chosen.value);
      ctx.lineWidth = 1.5;
      ctx.strokeStyle = chosen.value.severity === 'error' ? theme.error : theme.warning;
      if (view.shows(x, y, 16)) ring(ctx, x, y, 14);
    },
  };
}

/** One finding gets an open ring, so that its place stays visible. Several get a disc with their number. */
function drawMarker({ ctx, theme }: Pen, { x, y, count, isError }: Cluster): void {
  const text = count < 1000 ? String(count) : `${Math.floor(count / 1000)}k`;
  const radius = count === 1 ? 8 : 6.5 + 2 * text.length;
  Object.assign(ctx, { strokeStyle: theme.background, fillStyle: theme.background, lineWidth: 4 });
  if (count > 1) dot(ctx, x, y, radius);
  ring(ctx, x, y, radius);
  Object.assign(ctx, { strokeStyle: isError ? theme.error : theme.warning, lineWidth: 1.75 });
  ring(ctx, x, y, radius);
  if (count === 1) return;
  Object.assign(ctx, { fillStyle: theme.foreground, font: theme.font, textAlign: 'center', textBaseline: 'middle' });
  ctx.fillText(text, x, y + 0.5);
}
