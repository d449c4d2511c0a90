import type { JudgeDetails } from '../../../src/protocol';
import { flyTo } from '../../state/fly-to';
import type { Panel } from '../../state/panel';
import { icon, link } from '../common/controls';
import { div, span, type Child } from '../common/dom';
import { provenance } from '../common/facts';
import { formatArea, formatCells, formatPoint } from '../common/format';
import { legendRow, warningRows } from './parts';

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
