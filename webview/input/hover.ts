import { observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { pick, type Hit } from '../view/pick';

/** The pointer must rest this many milliseconds, so that one that only passes by sends no query. */
const REST = 40;

/** Keeps `panel.hover` and `panel.restingAt` on what lies under the cursor. */
export function trackHover({ model, viewport, cursor, hover, restingAt, activeTool }: Panel): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function look(): void {
    const picture = model.picture.value;
    if (!picture || !cursor.value || model.stale.value || activeTool.name.value === 'pointer') return;
    const hit = pick(viewport.projection.value, cursor.value, picture.curves, model.arrangement.value);
    if (identity(hit) !== identity(hover.value)) hover.value = hit;
    restingAt.value = viewport.projection.value.pointAt(cursor.value.x, cursor.value.y);
  }

  function lookSoon(keep: boolean): void {
    if (!keep) for (const found of [hover, restingAt]) found.value = undefined;
    clearTimeout(timer);
    timer = setTimeout(look, REST);
  }

  observe([model.picture, model.arrangement, model.stale, model.settled, viewport.projection], () => lookSoon(false));
  observe([cursor], () => lookSoon(cursor.value !== undefined));
}

const identity = (hit: Hit | undefined) => JSON.stringify(hit?.crossing ?? hit?.vertex ?? hit?.curve);
