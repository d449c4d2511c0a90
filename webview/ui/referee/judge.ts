import type { JudgeDetails } from '../../../src/protocol';
import { flyTo } from '../../state/fly-to';
import { observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, span, type Child } from '../common/dom';
import { provenance } from '../common/facts';
import { formatArea, formatCells, formatPoint } from '../common/format';
import { CLEAR_PIXELS, legendRow, warningRows } from './parts';

const ICONS = { exact: 'pass', rounded: 'pass', wrong: 'error' };

export function describeJudgement(panel: Panel, judgement: JudgeDetails): Child[] {
  const { verdict, message, missing, extra, witness, warnings } = judgement;
  return [
    div(`verdict ${verdict}`, icon(ICONS[verdict]), span('', message)),
    warningRows(warnings),
    verdict !== 'exact' &&
      div(
        'legend',
        legendRow('expected', 'Missing: ', ...amountOf(missing)),
        legendRow('actual', 'Extra: ', ...amountOf(extra)),
      ),
    witness &&
      div(
        'witness',
        link(() => flyTo(panel.viewport, witness), 'Fly to it', 'Witness'),
        ' ',
        span('number', formatPoint({ x: witness.at[0], y: witness.at[1] })),
      ),
    provenance(judgement),
  ];
}

function amountOf({ area, cells }: JudgeDetails['missing']): Child[] {
  const hasArea = cells.faces.bounded.length > 0 || area !== '0';
  const rest = formatCells(cells, false);
  if (!hasArea) return [rest.join(', ') || 'nothing'];
  return ['area ', span('number', formatArea(area)), ...rest.map((words) => `, ${words}`)];
}

/** Flies to the witness of each new question, unless it is in plain view. An edit or a reload moves nothing. */
export function followWitness({ activeTool, viewport }: Panel): void {
  let answered = activeTool.query.value;
  observe([activeTool.result], () => {
    const result = activeTool.result.value;
    if (result?.kind !== 'judge' || answered === activeTool.query.value) return;
    answered = activeTool.query.value;
    if (!result.witness) return;
    const view = viewport.projection.value;
    const { x, y } = view.pixelOf(result.witness);
    const room = (result.witness.distance ?? Infinity) / view.camera.unit;
    if (!view.shows(x, y, -CLEAR_PIXELS) || room < CLEAR_PIXELS) flyTo(viewport, result.witness);
  });
}
