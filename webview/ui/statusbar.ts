import { observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { icon, link } from './common/controls';
import { element, fill, setText, span } from './common/dom';
import { counted, formatDuration } from './common/format';

export function statusbar({ model, options }: Panel, showWarnings: () => void, showFindings: () => void): HTMLElement {
  const counts = span('counts');
  const warnings = link(showWarnings, 'Show the warnings');
  const findings = link(showFindings, 'Show the findings');
  const flipped = span('muted', 'y down');

  observe([model.picture, model.arrangement], () => {
    const picture = model.picture.value;
    const arrangement = model.arrangement.value;
    const hidden = picture?.shapes.filter((shape) => !shape.visible).length ?? 0;
    const parts = arrangement
      ? [
          counted(arrangement.counts.vertices, 'vertex', 'vertices'),
          counted(arrangement.counts.edges, 'edge'),
          counted(arrangement.counts.faces, 'face'),
        ]
      : [`${counted(picture?.curves.count ?? 0, 'curve')}, not arranged`];
    if (hidden) parts.push(`${counted(hidden, 'shape')} hidden`);
    setText(counts, picture ? parts.join(' · ') : '');
    counts.title = arrangement
      ? `Unbounded faces count. Engine: ${arrangement.engine}, ${formatDuration(arrangement.milliseconds)}.`
      : '';
    warnings.hidden = !picture?.warnings.length;
    fill(warnings, icon('warning'), counted(picture?.warnings.length ?? 0, 'warning'));
  });
  observe([model.findings], () => {
    const { findings: listed = [], total = 0 } = model.findings.value ?? {};
    findings.hidden = total === 0;
    fill(findings, icon(listed[0]?.severity ?? 'info'), counted(total, 'finding'));
  });
  observe([options.flip], () => {
    flipped.hidden = !options.flip.value;
  });
  return element('footer', { class: 'statusbar' }, counts, findings, warnings, flipped);
}
