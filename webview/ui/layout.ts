import { watch } from '../state/cell';
import type { Panel } from '../state/panel';
import { div, element } from './dom';
import { emptyState } from './empty';
import { findingsSection } from './findings';
import { inset } from './inset';
import { inspectorSection } from './inspector';
import { notice } from './notice';
import type { Section } from './section';
import { shapesSection } from './shapes';
import { stage } from './stage';
import { statusbar } from './statusbar';
import { studySection } from './study';
import { toolbar } from './toolbar';
import { traceBar } from './trace';
import { warningsSection } from './warnings';
import { stopBar, watchesSection } from './watches';

/** Puts the parts together. The style sheet arranges them by the panel's width. */
export function layout(panel: Panel): HTMLElement {
  const { model, options, workbench } = panel;
  const warnings = warningsSection(panel);
  const findings = findingsSection(panel);
  const details = element(
    'aside',
    { class: 'details', 'aria-label': 'Details' },
    div('column', studySection(panel).element, inspectorSection(panel).element, findings.element),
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
    element(
      'main',
      {},
      div('picture', notice(panel), picture, inset(panel), div('bars', traceBar(panel)), emptyState(panel)),
      details,
    ),
    statusbar(panel, reveal(warnings), reveal(findings)),
  );

  watch([options.details], () => (details.hidden = !options.details.value));
  watch([workbench.trace.answer], () => root.classList.toggle('tracing', workbench.trace.answer.value !== undefined));
  watch([model.status, model.stale, model.picture], () => {
    root.dataset.status = model.status.value.kind;
    root.classList.toggle('stale', model.stale.value);
    root.dataset.program = model.picture.value?.program?.state ?? '';
    root.classList.toggle('blank', !model.picture.value);
    picture.inert = !model.picture.value;
  });
  return root;
}
