// The time and peak memory of a whole process.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { median, timed, times } from './support.mjs';

/** The medians of three runs under GNU time, and the JSON that the command prints. */
export function measureProcess(...command) {
  const options = { encoding: 'utf8', maxBuffer: Infinity };
  const runs = times(3, () => timed(() => spawnSync('time', ['--format=%M', ...command], options)));
  for (const { result } of runs) assert.equal(result.status, 0, `${command.join(' ')}\n${result.stderr}`);
  return {
    seconds: median(runs.map(({ milliseconds }) => milliseconds)) / 1000,
    megabytes: median(runs.map(({ result }) => Number(result.stderr.trim().split('\n').at(-1)))) / 1024,
    answer: JSON.parse(runs[0].result.stdout),
  };
}

export const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
