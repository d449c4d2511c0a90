// npm test: installs what is missing, runs every check, and fails if any of them does.
import { ensureDependencies } from './lib/dependencies.mjs';
import { main, runNpm, ScriptError } from './lib/run.mjs';

await main(() => {
  ensureDependencies();
  const failed = ['lint', 'typecheck', 'build', 'test:unit', 'test:editor'].filter((script) => !passes(script));
  if (failed.length) throw new ScriptError(`Failed: ${failed.map((script) => `npm run ${script}`).join(', ')}`);
  console.log('\nLint, types, unit tests and editor tests passed.');
});

function passes(script) {
  try {
    runNpm(['run', script]);
    return true;
  } catch (error) {
    if (error instanceof ScriptError) return false;
    throw error;
  }
}
