import type { FindingList, FindingSummary } from '../../../src/protocol';
import { observe } from '../../state/observable';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, fill, span } from '../common/dom';
import { pagedList, remainderRow, Section } from '../common/section';
import { formatCount } from '../common/format';

/** A group with more findings than this starts collapsed. */
const FEW = 3;

export function findingsSection(panel: Panel): Section {
  const section = new Section('findings', 'Findings');
  const { findings } = panel.model;
  observe([findings], () => {
    const list = findings.value;
    section.element.hidden = !list || list.findings.length + list.notes.length === 0;
    if (!list) return fill(section.body);
    const kinds = [...new Set(list.findings.map(({ kind }) => kind))];
    section.note.textContent = formatCount(Object.values(list.counts).reduce((sum, count) => sum + count, 0));
    fill(
      section.body,
      ...kinds.map((kind) => group(panel, list, kind)),
      ...list.notes.map((note) => div('footnote caution', note)),
    );
  });
  return section;
}

function group(panel: Panel, { findings, counts }: FindingList, kind: string): HTMLElement {
  const members = findings.filter((finding) => finding.kind === kind);
  const [{ severity }] = members;
  const show = (finding: FindingSummary) => () => {
    panel.finding.value = finding;
    panel.model.reveal({ kind: 'finding', finding: findings.indexOf(finding) });
    flyTo(panel.viewport, finding);
  };
  const rows = pagedList('finding-list', members.length, (i) =>
    element('li', {}, link(show(members[i]), 'Zoom in on it', members[i].message)),
  );
  const rest = remainderRow(members.length, counts[kind]);
  const shrink = link(
    () => panel.model.post({ type: 'shrink', kind }),
    'Open the smallest input that still has one',
    'Shrink',
  );
  const heading = element('summary', {}, icon(severity), span('', kind), span('muted', formatCount(counts[kind])));
  const box = element('details', { class: `group-of-findings ${kind}` }, heading, rows, rest, div('all', shrink));
  box.open = severity !== 'info' && (members.length <= FEW || findings[0].kind === kind);
  return box;
}
