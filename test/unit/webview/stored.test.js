// The samples are what released versions stored. A new format gets a new sample, and the old ones never change.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromStoredWatches, toStoredWatches, WATCHES_KEY } from '../../../src/extension/debugging/stored-watches';
import { fromMemento, toMemento } from '../../../src/extension/panel/choices';
import { Panel } from '../../../webview/state/panel';
import { pictureOf, SIZE } from './fixtures';

const sample = (name) => JSON.parse(readFileSync(new URL(`../../fixtures/stored/${name}.json`, import.meta.url)));
const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Opens a panel on a saved state and shows it the same scene again. */
async function restore(state) {
  const queries = [];
  let saved;
  const panel = new Panel({
    postMessage: (message) => queries.push(message.query),
    getState: () => state,
    setState(next) {
      saved = JSON.parse(JSON.stringify(next));
    },
  });
  panel.viewport.resize(SIZE);
  await settle();
  panel.receive({ type: 'picture', revision: 1, picture: pictureOf(state.view.viewport.key, ['segment', 0, 0, 1, 1]) });
  panel.receive({ type: 'status', revision: 1, status: { kind: 'ready' } });
  await settle();
  return { panel, queries, saved };
}

test('a watch list of version 1 opens whole', () => {
  const stored = sample('watch-list-v1');
  expect(WATCHES_KEY).toBe('watches');
  expect(fromStoredWatches(stored)).toEqual(['polygon.points', 'vertices, count', 'scene["roads"][0]']);
  expect(toStoredWatches(fromStoredWatches(stored))).toEqual(stored);
});

test.each(['panel-v1-document', 'panel-v1-watches'])('the host reads the whole memento of %s', (name) => {
  const { memento } = sample(name);
  const { source, added, viewId, scene, hidden, readings } = memento;
  const { sources, choices } = fromMemento(memento);
  expect(sources).toEqual([source, ...added]);
  expect(choices).toEqual({ viewId, scene, hidden, readings });
  expect(toMemento(sources, choices)).toEqual(memento);
});

test.each([
  ['panel-v1-document', 'trapezoid'],
  ['panel-v1-watches', 'locate'],
])('the panel opens %s whole, and repeats its queries', async (name, kind) => {
  const state = sample(name);
  const { panel, queries, saved } = await restore(sample(name));
  expect(panel.viewport.projection.value.camera).toEqual(state.view.viewport.camera);
  expect(queries).toEqual([{ kind, ...state.view.point }, state.view.workbench.study]);
  expect(saved).toEqual(state);
});

test.each(sample('panel-v1-tools'))('the panel restores the tool $tool with its query', async (workbench) => {
  const { viewport, options } = sample('panel-v1-watches').view;
  const { queries, saved } = await restore({ view: { viewport, options, workbench } });
  expect(queries).toEqual(workbench.study ? [workbench.study] : []);
  expect(saved.view.workbench).toEqual(workbench);
});
