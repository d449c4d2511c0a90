// Gives the scenes of a web page the verdicts on their test's calls.
import type { Scene, Span } from '../../model/scene';
import { holds } from '../../read/code/findings';
import { verdictOf, type Explanation, type Explanations } from '../explain';
import { pairedOperands } from '../explain/answer';
import { sceneOfCall } from '../explain/scenes';
import { chooseScene } from '../input/scenes';
import { saveShape, type SavedCall, type SavedScene } from './saved-scenes';

/** Where a scene of the input went: its place in the page, and the new key of each shape that was kept. */
export interface Placement {
  index: number;
  keys: Map<string, string>;
}

/**
 * Lists each call in its scene. A call whose operands are not shapes of that scene also gets a scene of its own.
 * Returns how many calls were left out because they may use a shape that was.
 */
export function addCalls(
  saved: SavedScene[],
  { calls, unanswered }: Explanations,
  scenes: Scene[],
  placements: Map<number, Placement>,
  isWholeFile: boolean,
): number {
  const sceneAround = (span: Span) => {
    const { index } = chooseScene(scenes, { offset: span.start });
    // A call outside every scene belongs to the file, and so to no page that holds only a part of the file.
    return holds(scenes[index].span, span) || isWholeFile ? index : -1;
  };
  let omitted = 0;
  for (const call of calls) {
    const found = sceneOfCall(call, scenes);
    const home = found?.index ?? sceneAround(call.row ?? call.span);
    const placement = placements.get(home);
    if (!placement) continue;
    const needed = found?.keys.flat() ?? scenes[home].shapes.map(({ key }) => key);
    const listed = saved[placement.index];
    if (!needed.every((key) => placement.keys.has(key))) omitted++;
    else if (found) {
      const keys = found.keys.map((list) => list.map((key) => placement.keys.get(key)!));
      listed.calls.push(saveCall(call, placement.index, keys));
    } else {
      const own = sceneOfOperands(call, listed.name, saved.length);
      saved.push(own);
      listed.calls.push(...own.calls);
    }
  }
  for (const { line, span, name, reason } of unanswered) {
    const placement = placements.get(sceneAround(span));
    if (placement) saved[placement.index].calls.push({ line, name, message: `no verdict, since ${reason}.` });
  }
  for (const scene of saved) scene.calls.sort((a, b) => a.line - b.line);
  return omitted;
}

function saveCall(call: Explanation, scene: number, keys: string[][]): SavedCall {
  const { line, row, name, message, agrees, operation, fill, entry, witness } = call;
  const why = { operation, fill, entry, witness, scene, keys };
  return { line, row: row?.line, name, message, agrees, verdict: verdictOf(call), why };
}

function sceneOfOperands(call: Explanation, within: string, index: number): SavedScene {
  const operands = pairedOperands(call.operands).map(({ shapes }, operand) =>
    shapes.map((shape, i) => saveShape(shape, `${index}.${operand}.${i}`)),
  );
  const keys = operands.map((shapes) => shapes.map(({ key }) => key));
  return {
    name: `${within}: ${call.name}, line ${call.row?.line ?? call.line}`,
    shapes: operands.flat(),
    empties: [],
    warnings: [],
    calls: [saveCall(call, index, keys)],
  };
}
