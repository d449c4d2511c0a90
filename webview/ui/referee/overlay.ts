import type { OverlayDetails } from '../../../src/protocol';
import type { Panel } from '../../state/panel';
import { link } from '../common/controls';
import { div, type Child } from '../common/dom';
import { fact, facts, provenance } from '../common/facts';
import { formatArea } from '../common/format';
import { warningRows, zoomLink } from './parts';

export function describeOverlay(panel: Panel, overlay: OverlayDetails): Child[] {
  const { model, activeTool } = panel;
  const { message, area, length, cells, warnings } = overlay;
  const copy = (format: 'wkt' | 'literal') => () => {
    const item = activeTool.query.value;
    if (item?.kind === 'overlay' && !model.stale.value) model.post({ type: 'copyAs', item, format });
  };
  return [
    facts(
      cells.faces.bounded.length > 0 && fact('Area', formatArea(area)),
      cells.edges.curves.length > 0 && fact('Length', length, 'Of the lines that lie outside its polygons.'),
    ),
    div(
      'links',
      panel.hasEditor && link(copy('wkt'), 'Copy the result as WKT', 'Copy as WKT'),
      panel.hasEditor && link(copy('literal'), "Copy the result as a literal in the file's language", 'Copy as code'),
      zoomLink(panel, cells.spot),
    ),
    div('verdict', message),
    warningRows(warnings),
    provenance(overlay),
  ];
}
