// node test/bench/debugger.mjs [LANGUAGE]: the time until watched segments are in the panel, beside one raw request.
import { launchWithDebuggers, openWatches, pause, stopDebugging, unwatchAll } from '../editor/support/programs.mjs';
import { command } from '../editor/support/user.mjs';

const RAW = {
  js: { expression: 'JSON.stringify(segs)', context: 'copy' },
  py: { expression: '__import__("json").dumps([[s.a, s.b] for s in segs])', context: 'clipboard' },
  cpp: { expression: 'segs[0]', context: 'watch', bytes: 40 },
};

async function timeRaw(vscode, { expression, context, bytes, count }) {
  const { session, frameId } = vscode.debug.activeStackItem;
  const started = performance.now();
  const { memoryReference } = await session.customRequest('evaluate', { expression, context, frameId });
  if (bytes) await session.customRequest('readMemory', { memoryReference, count: bytes * count });
  return performance.now() - started;
}

function meter(vscode) {
  const delays = (globalThis.delays ??= require('node:perf_hooks').monitorEventLoopDelay()); // eslint-disable-line
  const reading = { requests: globalThis.requests, longestBlock: Math.round(delays.max / 1e6) };
  const tracker = { onWillReceiveMessage: () => globalThis.requests++ };
  globalThis.tracking ??= vscode.debug.registerDebugAdapterTrackerFactory('*', {
    createDebugAdapterTracker: () => tracker,
  });
  globalThis.requests = 0;
  delays.reset();
  delays.enable();
  return reading;
}

const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);
const editor = await launchWithDebuggers();
try {
  await editor.inHost(meter);
  await editor.open('main.js');
  const panel = await openWatches(editor);
  for (const [language, count, runs] of [
    ['js', 100_000, 3],
    ['py', 100_000, 3],
    ['cpp', 100_000, 3],
    ['rs', 100_000, 3],
    ['go', 100_000, 3],
    ['java', 100_000, 3],
  ]) {
    if (process.argv[2] && process.argv[2] !== language) continue;
    await pause(editor, language, count);
    const [raw, ours] = [[], []];
    let reading;
    for (let run = 0; run < runs; run++) {
      if (RAW[language]) raw.push(await editor.inHost(timeRaw, { ...RAW[language], count }));
      await editor.inHost(meter);
      const started = performance.now();
      await command(editor, 'planarLens.watchExpression', 'segs');
      await panel.waitForFunction((count) => globalThis.picture?.curves.count === count, count, { timeout: 120_000 });
      ours.push(performance.now() - started);
      reading = await editor.inHost(meter);
      await panel.locator('.panel[data-status=ready] .stage[data-drawn=true]').waitFor();
      await unwatchAll(panel);
    }
    console.log(language, { segments: count, rawMilliseconds: median(raw), milliseconds: median(ours), ...reading });
    await stopDebugging(editor);
  }
} finally {
  await editor.close();
}
