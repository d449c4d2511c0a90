import type { ZoneDetails, ZoneQuery } from '../../../src/protocol';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { dropdown, link } from '../common/controls';
import { div, span, type Child } from '../common/dom';
import { faceList } from '../common/face-list';
import { fact, facts, provenance, shapeChoices, traceLink } from '../common/facts';
import { formatCount, formatQuery } from '../common/format';

/** No shape has an empty key. */
const DRAWN = '';

/** Chooses between a line that the user draws and the edges of a shape. */
export function zonePicker({ model, activeTool }: Panel): HTMLElement {
  const keyOf = () => {
    const current = activeTool.query.value;
    return current?.kind === 'zone' && current.query.kind === 'shape' ? current.query.key : DRAWN;
  };
  const choose = (key: string) =>
    activeTool.choose(key === DRAWN ? undefined : { kind: 'zone', query: { kind: 'shape', key } });
  const picker = dropdown('Zone of', (key) => key !== keyOf() && choose(key));
  const box = div('pair', span('muted', 'Along'), picker.element);
  observe([model.picture, activeTool.name, activeTool.query], () => {
    box.hidden = activeTool.name.value !== 'zone';
    if (box.hidden) return;
    const value = keyOf();
    const shapes = shapeChoices(model.picture.value, value === DRAWN ? [] : [value]);
    picker.set({ choices: [{ value: DRAWN, label: 'what you draw' }, ...shapes], value });
  });
  return box;
}

export function describeZone(panel: Panel, zone: ZoneDetails): Child[] {
  const { faces, query } = zone;
  return [
    facts(
      fact('Faces', formatCount(faces.areas.length)),
      fact('Sides', formatCount(faces.sideCounts.reduce((sum, count) => sum + count, 0))),
    ),
    query.kind !== 'shape' && div('number query', formatQuery(query)),
    query.kind === 'path' && div('muted', 'Click to add a corner. Backspace takes the last away.'),
    provenance(zone, ...linksFor(panel, zone)),
    faceList(faces, panel.activeTool.face),
  ];
}

function linksFor(panel: Panel, { query, engine }: ZoneDetails): HTMLElement[] {
  const { activeTool } = panel;
  const change = (label: string, to?: ZoneQuery) =>
    link(() => activeTool.choose(to && { kind: 'zone', query: to }), '', label);
  if (query.kind === 'shape') return [];
  if (query.kind === 'path') return [change('Start again')];
  const trace = traceLink(panel, { query }, engine);
  if (query.kind === 'equation') return [trace];
  const other = query.kind === 'line' ? 'segment' : 'line';
  return [
    change(`Use the ${other}`, { ...query, kind: other }),
    change('Go on as a path', { kind: 'path', points: [query.from, query.to] }),
    trace,
  ];
}
