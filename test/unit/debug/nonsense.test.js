import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapesOf } from '../../../src/debug/shapes';
import { InputError } from '../../../src/model/errors';
import { names, trees } from '../read/nonsense';
import { forAll } from '../support/scenes';
import { scripted } from './scripted';

const OPTIONS = { timeout: 600_000 };
const isNumber = (text) => text === 'NaN' || !Number.isNaN(Number(text));

/** The tree as a program would hold it. */
function held(tree) {
  if (typeof tree === 'string') return isNumber(tree) ? Number(tree) : tree[0] === '"' ? JSON.parse(tree) : null;
  const items = tree.items.map(held);
  return tree.keys ? Object.fromEntries(tree.keys.map((key, i) => [key, items[i]])) : items;
}

/** The tree as a capture holds it. */
function captured(tree) {
  if (typeof tree === 'string') return isNumber(tree) ? { number: tree, float: tree.length > 3 } : held(tree);
  return { type: tree.type, keys: tree.keys, items: tree.items.map(captured), cut: tree.items.length === 5 };
}

test('any captured value gives finite shapes whose vertices have paths', OPTIONS, () => {
  forAll(
    [names, trees(3), fc.boolean()],
    (name, tree, chosen) => {
      const capture = { json: JSON.stringify({ objects: [captured(tree)] }), blocks: [], warnings: [] };
      const { shapes, pathOf } = shapesOf(name, capture, { chosen });
      for (const { coords, spans } of shapes)
        expect(coords.every(Number.isFinite) && spans.every((at) => pathOf(at).startsWith(name))).toBe(true);
    },
    1000,
  );
});

test.each(['cppdbg', 'CodeLLDB', 'Java', '.NET'])('any value in %s is read or refused', OPTIONS, async (adapter) => {
  const cases = [];
  forAll([names, trees(3)], (name, tree) => cases.push([name, held(tree)]));
  for (const [name, value] of cases) {
    const reading = scripted(adapter, { [name]: value }).read(name);
    const outcome = await reading.catch((error) => error);
    if (outcome instanceof Error) expect(outcome, JSON.stringify(value)).toBeInstanceOf(InputError);
    else expect(outcome.coords.every(Number.isFinite)).toBe(true);
  }
});
