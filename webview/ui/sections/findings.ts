import type { FindingList, FindingSummary } from '../../../src/protocol';
import { matchingFindings } from '../../state/filter';
import { observe } from '../../state/observable';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, element, fill, span, type Child } from '../common/dom';
import { filterBar } from '../common/filter-bar';
import { LongList } from '../common/long-list';
import { remainderRow, Section } from '../common/section';
import { counted, formatCount } from '../common/format';

/** A group with more findings than this starts collapsed. */
const FEW = 3;
const ROW_HEIGHT = 36;

export function findingsSection(panel: Panel): Section {
  const section = new Section('findings', 'Findings');
  const { model, findingFilter: filter } = panel;
  const bar = filterBar(filter, 'findings');
  const content = div('');
  fill(section.body, bar.element, content);
  let shown: FindingList | undefined;
  let groups: Group[] = [];
  observe([model.findings, ...filter.inputs], () => {
    const list = model.findings.value;
    section.element.hidden = !list || list.findings.length + list.notes.length === 0;
    if (list !== shown) {
      shown = list;
      groups = list ? Object.keys(list.counts).map((kind) => new Group(panel, list, kind)) : [];
      const notes = list?.notes.map((note) => div('footnote caution', note)) ?? [];
      fill(content, ...groups.map((group) => group.element), ...notes);
    }
    if (!list) return;
    const view = filter.view.value;
    const kept = matchingFindings(list, filter).filter((finding) => {
      const pixel = view?.pixelOf(finding);
      return !pixel || view!.shows(pixel.x, pixel.y);
    });
    for (const group of groups) group.show(kept);
    const rows = list.findings.filter(({ cause }) => cause === undefined).length;
    bar.set({ kinds: Object.keys(list.counts), rows, kept: kept.length });
    section.note.textContent = list.total > 0 ? formatCount(list.total) : '';
  });
  return section;
}

/** The findings of one kind. */
class Group {
  readonly element: HTMLDetailsElement;
  private readonly count = span('muted');
  private readonly rows: LongList;
  private readonly listed: number;
  /** Rows come and go as the list scrolls, so they cannot remember this themselves. */
  private readonly unfolded = new Set<FindingSummary>();

  constructor(
    private readonly panel: Panel,
    private readonly list: FindingList,
    private readonly kind: string,
  ) {
    const members = list.findings.filter((finding) => finding.kind === kind && finding.cause === undefined);
    const [{ severity }] = members;
    this.listed = members.length;
    this.rows = new LongList('finding-list', kind, ROW_HEIGHT);
    const unlisted = list.counts[kind] - this.listed;
    const shrink = link(
      () => panel.model.post({ type: 'shrink', kind }),
      'Open the smallest input that still has one',
      'Shrink',
    );
    this.element = element(
      'details',
      { class: `group-of-findings ${kind}` },
      element('summary', {}, icon(severity), span('', kind), this.count),
      this.rows.element,
      unlisted > 0 && div('muted', `and ${formatCount(unlisted)} more, neither listed nor searched`),
      panel.hasEditor && div('all', shrink),
    );
    this.element.open = severity !== 'info' && (members.length <= FEW || Object.keys(list.counts)[0] === kind);
  }

  /** Lists its own among the findings that the filter keeps. */
  show(kept: FindingSummary[]): void {
    const members = kept.filter(({ kind }) => kind === this.kind);
    const chosenKind = this.panel.findingFilter.kind.value;
    const total = formatCount(this.list.counts[this.kind]);
    this.count.textContent = members.length < this.listed ? `${formatCount(members.length)} of ${total}` : total;
    // A kind with unlisted findings stays, since one of those might match.
    const mayHaveMore = this.listed < this.list.counts[this.kind] && [this.kind, ''].includes(chosenKind);
    this.element.hidden = members.length === 0 && !mayHaveMore;
    if (members.length > 0 && members.length === kept.length && this.panel.findingFilter.isActive)
      this.element.open = true;
    this.rows.toTop();
    this.rows.show(members.length, (i) => this.row(members[i]));
  }

  /** A finding, and a link that unfolds its consequences beneath it. */
  private row(finding: FindingSummary): HTMLElement {
    const { consequences } = finding;
    if (!consequences) return element('li', {}, this.linkTo(finding));

    const index = this.list.findings.indexOf(finding);
    const beneath = this.list.findings.filter(({ cause }) => cause === index);
    const kinds = [...new Set(beneath.map(({ kind }) => kind))].join(', ');
    const label = `${counted(consequences, 'related finding')}${kinds && `: ${kinds}`}`;
    const body = div('consequences');
    const setOpen = (open: boolean) => {
      if (open) this.unfolded.add(finding);
      else this.unfolded.delete(finding);
      toggle.setAttribute('aria-expanded', String(open));
      fill(toggle, icon(open ? 'chevron-down' : 'chevron-right'), label);
      const rows = open ? beneath.map((other) => div('', this.linkTo(other, span('muted', `${other.kind}: `)))) : [];
      fill(body, ...rows, open && remainderRow(beneath.length, consequences));
    };
    const toggle = link(() => setOpen(!this.unfolded.has(finding)), 'Findings with the same cause');
    toggle.classList.add('fold');
    setOpen(this.unfolded.has(finding));
    return element('li', {}, this.linkTo(finding), div('', toggle), body);
  }

  private linkTo(finding: FindingSummary, ...children: Child[]): HTMLElement {
    const { panel } = this;
    const show = () => {
      panel.finding.value = finding;
      panel.model.reveal({ kind: 'finding', finding: this.list.findings.indexOf(finding) });
      flyTo(panel.viewport, finding);
    };
    return link(show, 'Zoom in on it', ...children, finding.message);
  }
}
