import type { FindingList, FindingSummary } from '../../../src/protocol';
import { observe } from '../../state/observable';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, fill, span, type Child } from '../common/dom';
import { pagedList, remainderRow, Section } from '../common/section';
import { counted, formatCount } from '../common/format';

/** A group with more findings than this starts collapsed. */
const FEW = 3;

export function findingsSection(panel: Panel): Section {
  const section = new Section('findings', 'Findings');
  const { findings } = panel.model;
  observe([findings], () => {
    const list = findings.value;
    section.element.hidden = !list || list.findings.length + list.notes.length === 0;
    if (!list) return fill(section.body);
    const kinds = Object.keys(list.counts);
    section.note.textContent = list.total > 0 ? formatCount(list.total) : '';
    fill(
      section.body,
      ...kinds.map((kind) => group(panel, list, kind)),
      ...list.notes.map((note) => div('footnote caution', note)),
    );
  });
  return section;
}

function group(panel: Panel, { findings, counts }: FindingList, kind: string): HTMLElement {
  const members = findings.filter((finding) => finding.kind === kind && finding.cause === undefined);
  const [{ severity }] = members;
  const rows = pagedList('finding-list', members.length, (i) => row(panel, findings, members[i]));
  const rest = remainderRow(members.length, counts[kind]);
  const shrink = link(
    () => panel.model.post({ type: 'shrink', kind }),
    'Open the smallest input that still has one',
    'Shrink',
  );
  const heading = element('summary', {}, icon(severity), span('', kind), span('muted', formatCount(counts[kind])));
  const box = element('details', { class: `group-of-findings ${kind}` }, heading, rows, rest, div('all', shrink));
  box.open = severity !== 'info' && (members.length <= FEW || Object.keys(counts)[0] === kind);
  return box;
}

/** A finding, and a link that unfolds its consequences beneath it. */
function row(panel: Panel, findings: FindingSummary[], finding: FindingSummary): HTMLElement {
  const linkTo = (target: FindingSummary, ...children: Child[]) => {
    const show = () => {
      panel.finding.value = target;
      panel.model.reveal({ kind: 'finding', finding: findings.indexOf(target) });
      flyTo(panel.viewport, target);
    };
    return link(show, 'Zoom in on it', ...children, target.message);
  };
  const { consequences } = finding;
  if (!consequences) return element('li', {}, linkTo(finding));

  const index = findings.indexOf(finding);
  const beneath = findings.filter(({ cause }) => cause === index);
  const kinds = [...new Set(beneath.map(({ kind }) => kind))].join(', ');
  const label = `${counted(consequences, 'related finding')}${kinds && `: ${kinds}`}`;
  const body = div('consequences');
  // The rows exist only while they are shown, so that the arrow keys never stop at a hidden one.
  const setOpen = (open: boolean) => {
    toggle.setAttribute('aria-expanded', String(open));
    fill(toggle, icon(open ? 'chevron-down' : 'chevron-right'), label);
    const rows = open ? beneath.map((other) => div('', linkTo(other, span('muted', `${other.kind}: `)))) : [];
    fill(body, ...rows, open && remainderRow(beneath.length, consequences));
  };
  const toggle = link(() => setOpen(!body.hasChildNodes()), 'Findings with the same cause');
  toggle.classList.add('fold');
  setOpen(false);
  return element('li', {}, linkTo(finding), div('', toggle), body);
}
