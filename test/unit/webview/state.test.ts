import { describe, expect, test } from 'vitest';
import type { QueryResult, PanelMessage, PanelState, Picture, ShapeSummary } from '../../../src/protocol';
import { Panel } from '../../../webview/state/panel';
import { formatArea, formatCurve, formatPosition } from '../../../webview/ui/common/format';
import { curvesFrom, pictureOf, SIZE } from './fixtures';

const small = pictureOf('a', ['segment', 0, 0, 4, 4]);
const edited = pictureOf('a', ['segment', 0, 0, 400, 400]);
const other = pictureOf('b', ['segment', 10, 10, 20, 20]);
const result: QueryResult = { kind: 'edge', curves: { total: 1, named: [] } };
const settle = () => new Promise((resolve) => setImmediate(resolve));

function open(state?: PanelState) {
  const sent: PanelMessage[] = [];
  const host = {
    postMessage: (message: PanelMessage) => sent.push(message),
    getState: () => state,
    setState: (next: PanelState) => {
      state = JSON.parse(JSON.stringify(next));
    },
  };
  const panel = new Panel(host);
  panel.viewport.resize(SIZE);
  const begin = (revision: number) => {
    panel.receive({ type: 'status', revision, status: { kind: 'computing', phase: 'Reading' } });
  };
  const show = async (revision: number, picture: Picture) => {
    begin(revision);
    await settle();
    panel.receive({ type: 'picture', revision, picture });
    await settle();
    panel.receive({ type: 'status', revision, status: { kind: 'inputOnly', reason: 'Too large.' } });
    await settle();
  };
  const queries = () => sent.filter((message) => message.type === 'query');
  return { panel, host, sent, begin, show, queries };
}

describe('revisions', () => {
  test('an old picture is marked, accepts no queries and selects no text', async () => {
    const { panel, sent, begin, show } = open();
    await show(1, small);
    expect(panel.model.stale.value).toBe(false);
    begin(2);
    expect(panel.model.stale.value).toBe(true);
    panel.model.reveal({ kind: 'curve', curve: 0 });
    expect(await panel.model.query({ kind: 'curve', curve: 0 })).toBeUndefined();
    expect(sent).toEqual([]);
    panel.receive({ type: 'status', revision: 2, status: { kind: 'cancelled' } });
    expect(panel.model.stale.value).toBe(true);
  });

  test('late pictures and highlights are dropped', async () => {
    const { panel, show } = open();
    await show(2, edited);
    panel.receive({ type: 'picture', revision: 1, picture: small });
    panel.receive({ type: 'highlight', revision: 1, curves: Uint32Array.of(0) });
    expect(panel.model.picture.value).toBe(edited);
    expect(panel.model.highlight.value).toHaveLength(0);
  });

  test('a late result is dropped, and the point is located again', async () => {
    const { panel, show, queries } = open();
    await show(1, small);
    panel.selection.locate({ x: 1, y: 1 });
    await settle();
    await show(2, edited);
    const [first, second] = queries();
    expect(second).toMatchObject({ revision: 2, query: { kind: 'locate', x: 1, y: 1 } });
    panel.receive({ type: 'result', revision: 1, id: first.id, result });
    await settle();
    expect(panel.selection.result.value).toBeUndefined();
    panel.receive({ type: 'result', revision: 2, id: second.id, result });
    await settle();
    expect(panel.selection.result.value).toBe(result);
  });

  test('the result of an earlier click does not stand in for a later one', async () => {
    const { panel, show, queries } = open();
    await show(1, small);
    for (const x of [1, 2]) {
      panel.selection.locate({ x, y: 1 });
      await settle();
    }
    panel.receive({ type: 'result', revision: 1, id: queries()[0].id, result });
    await settle();
    expect(panel.selection.result.value).toBeUndefined();
  });

  test('a chosen curve does not outlive its picture', async () => {
    const { panel, show, queries } = open();
    await show(1, small);
    panel.selection.choose({ kind: 'curve', curve: 0 });
    await settle();
    await show(2, edited);
    expect(queries().map(({ revision }) => revision)).toEqual([1]);
  });
});

describe('the view', () => {
  test('stays through an edit, and is fitted to another scene', async () => {
    const { panel, show } = open();
    await show(1, small);
    const { camera } = panel.viewport.projection.value;
    await show(2, edited);
    expect(panel.viewport.projection.value.camera).toEqual(camera);
    panel.selection.locate({ x: 1, y: 1 });
    await show(3, other);
    expect(panel.viewport.projection.value.camera).toMatchObject({ x: 15, y: 15 });
    expect(panel.selection.point.value).toBeUndefined();
  });

  test('comes back from saved state, with the options, the point and the memento', async () => {
    const first = open();
    first.panel.receive({ type: 'memento', memento: { uri: 'a' } });
    await first.show(7, small);
    first.panel.viewport.drag(30, 10);
    first.panel.options.flip.value = true;
    first.panel.selection.locate({ x: 1, y: 2 });
    await settle();

    const second = open(first.host.getState());
    await second.show(1, small);
    expect(second.host.getState()).toEqual(first.host.getState());
    expect(second.host.getState()?.memento).toEqual({ uri: 'a' });
    expect(second.queries()).toMatchObject([{ query: { kind: 'locate', x: 1, y: 2 } }]);
  });

  test('a point from a command waits for the picture, then is brought into view', async () => {
    const { panel, show, queries } = open();
    panel.receive({ type: 'command', command: { kind: 'locate', x: 50, y: 60 } });
    await show(1, small);
    expect(panel.viewport.projection.value.camera).toMatchObject({ x: 50, y: 60 });
    expect(queries()).toMatchObject([{ query: { kind: 'locate', x: 50, y: 60 } }]);
  });
});

describe('comparing', () => {
  const sceneOf = (...shapes: [string, ShapeSummary['role']?][]): Picture => ({
    ...small,
    shapes: shapes.map(([name, role]) => ({ key: name, name, role, type: 'polygon', count: 1, visible: true })),
  });

  test('a test failure opens in Compare', async () => {
    const { panel, show, queries } = open();
    await show(1, sceneOf(['expected', 'expected'], ['actual', 'actual']));
    expect(panel.activeTool.name.value).toBe('compare');
    expect(queries()).toMatchObject([{ query: { kind: 'comparison', keys: ['expected', 'actual'] } }]);
  });

  test('the variables of a test do not open in Compare', async () => {
    const { panel, show } = open();
    await show(1, sceneOf(['want', 'expected'], ['result', 'actual']));
    expect(panel.activeTool.name.value).toBe('faces');
  });

  test('the tool pairs shapes by role, and otherwise takes the first two', async () => {
    const { panel, show } = open();
    await show(1, sceneOf(['a'], ['b', 'actual'], ['c', 'expected']));
    panel.activeTool.select('compare');
    expect(panel.activeTool.query.value).toEqual({ kind: 'comparison', keys: ['c', 'b'] });
    await show(2, sceneOf(['a'], ['b'], ['c', 'expected']));
    panel.activeTool.select('compare');
    expect(panel.activeTool.query.value).toEqual({ kind: 'comparison', keys: ['a', 'b'] });
  });
});

test('formats keep every digit, and say what is rounded or out of range', () => {
  expect(formatPosition({ x: 0.1 + 0.2, y: 1e-300, rounded: false })).toBe('(0.30000000000000004, 1e-300)');
  expect(formatPosition({ x: 1 / 3, y: 0, rounded: true })).toBe('≈(0.3333333333333333, 0)');
  expect(formatArea('0')).toBe('below 5e-324');
  expect(formatArea('Infinity')).toBe('above 1.7976931348623157e+308');
  expect(formatCurve(curvesFrom(['equation', 3, -2, 4, 0]), 0)).toBe('3 x − 2 y = 4');
});
