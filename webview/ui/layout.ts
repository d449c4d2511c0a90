import { observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { div, element } from './common/dom';
import { emptyState } from './picture/empty';
import { findingsSection } from './sections/findings';
import { inset } from './picture/inset';
import { inspectorSection } from './sections/inspector';
import { notice } from './picture/notice';
import { operandForm } from './referee/form';
import type { Section } from './common/section';
import { shapesSection } from './sections/shapes';
import { stage } from './picture/stage';
import { statusbar } from './statusbar';
import { toolSection } from './sections/tool';
import { toolbar } from './toolbar';
import { traceBar } from './picture/trace';
import { verdictsSection } from './sections/verdicts';
import { warningsSection } from './sections/warnings';
import { stopBar, watchesSection } from './sections/watches';

/** Puts the parts together. The style sheet arranges them by the panel's width. */
export function layout(panel: Panel): HTMLElement {
  const { model, options, activeTool } = panel;
  const warnings = warningsSection(panel);
  const findings = findingsSection(panel);
  const details = element(
    'aside',
    { class: 'details', 'aria-label': 'Details' },
    div(
      'column',
      verdictsSection(panel).element,
      toolSection(panel).element,
      inspectorSection(panel).element,
      findings.element,
    ),
    div('column', watchesSection(panel).element, shapesSection(panel).element, warnings.element),
  );
  const reveal = (section: Section) => () => {
    options.details.value = true;
    details.hidden = false;
    section.bringIntoView();
  };
  const picture = stage(panel);
  const root = div(
    'panel',
    toolbar(panel),
    stopBar(panel),
    operandForm(panel),
    element(
      'main',
      {},
      div('picture', notice(panel), picture, inset(panel), div('bars', traceBar(panel)), emptyState(panel)),
      details,
    ),
    statusbar(panel, reveal(warnings), reveal(findings)),
  );

  observe([options.details], () => {
    details.hidden = !options.details.value;
  });
  observe([activeTool.trace.result], () =>
    root.classList.toggle('tracing', activeTool.trace.result.value !== undefined),
  );
  observe([model.status, model.stale, model.picture], () => {
    root.dataset.status = model.status.value.kind;
    root.classList.toggle('stale', model.stale.value);
    root.dataset.program = model.picture.value?.program?.state ?? '';
    root.classList.toggle('blank', !model.picture.value);
    picture.inert = !model.picture.value;
  });
  return root;
}
