import type { Pair } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { clamp } from '../../view/camera';
import type { Hit } from '../../view/pick';
import { curveList, curveName, vertexCoordinates } from '../common/curve-names';
import { div, element, fill, type Child } from '../common/dom';
import { featureList, hasFeatures, shapesIn } from '../common/features';
import { counted, formatCurve } from '../common/format';

const GAP = 14;
const CURVES_SHOWN = 6;
const FEATURE_LIMITS = { features: 1, attributes: 8, characters: 120 };

export function tooltip(panel: Panel): HTMLElement {
  const { model, hover, restingAt, cursor, viewport } = panel;
  const box = element('div', { class: 'tooltip', role: 'tooltip', 'aria-live': 'polite' });
  let running: AbortController | undefined;

  function show(...content: Child[]): void {
    fill(box, ...content);
    if (!cursor.value) return;
    const { width, height } = viewport.projection.value;
    const { x, y } = cursor.value;
    // The box is measured in the corner, where the edge of the view does not wrap its text.
    box.style.left = '0';
    box.style.top = '0';
    const top = y + GAP + box.offsetHeight > height ? y - GAP - box.offsetHeight : y + GAP;
    box.style.left = `${clamp(x + GAP, 0, Math.max(0, width - box.offsetWidth - 4))}px`;
    box.style.top = `${Math.max(0, top)}px`;
  }

  async function describe(hit: Hit, signal: AbortSignal): Promise<void> {
    const picture = model.picture.value!;
    const { curves } = picture;
    const { vertex, crossing, curve = 0 } = hit;
    // The curve's coordinates need no query, so they are shown while the worker is still busy.
    const given = !vertex && !crossing && div('number', formatCurve(curves, curve));
    show(given);
    const result = await model.query(
      crossing
        ? { kind: 'crossing', ...crossing }
        : vertex
          ? { kind: 'vertex', vertex: vertex.index, brief: true }
          : { kind: 'curve', curve },
      signal,
    );
    if (!result || signal.aborted) return;
    if (result.kind === 'curve') show(curveName(result.curve, { curves }), given);
    if (result.kind === 'unavailable') show(given, div('muted', result.reason));
    if (result.kind === 'vertex') {
      const others = counted(vertex?.others ?? 0, 'more vertex', 'more vertices');
      const crowd = !!vertex?.others && div('caution', `${others} on this spot`);
      show(vertexCoordinates(result), curveList(result.curves, { curves }, CURVES_SHOWN), crowd);
    }
    const shapes = shapesIn(result, picture);
    const features = shapes && (await featuresAt(shapes, signal));
    if (features) show(features, ...box.children);
  }

  async function featuresAt(shapes: number[], signal: AbortSignal): Promise<Child> {
    const picture = model.picture.value!;
    if (!restingAt.value || !hasFeatures(picture)) return undefined;
    const at: Pair = [restingAt.value.x, restingAt.value.y];
    const result = await model.query({ kind: 'features', shapes, at }, signal);
    return !signal.aborted && result?.kind === 'features' && featureList(result, picture, FEATURE_LIMITS);
  }

  let described: Hit | undefined;
  observe([hover, restingAt], () => {
    if (hover.value && hover.value === described) return;
    described = hover.value;
    running?.abort();
    running = new AbortController();
    const { signal } = running;
    if (!model.picture.value || !(hover.value || restingAt.value)) fill(box);
    else if (hover.value) void describe(hover.value, signal);
    else if (!hasFeatures(model.picture.value) || !model.settled.value) fill(box);
    else void featuresAt([], signal).then((features) => signal.aborted || show(features));
  });
  return box;
}
