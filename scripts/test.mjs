// npm test: installs what is missing, runs every check, and fails if any of them fails or cannot run.
// With --quick it runs only those that need nothing but Node.
import { ensureDependencies } from './lib/dependencies.mjs';
import { runEditorTests } from './lib/editor-tests.mjs';
import { build } from './lib/extension.mjs';
import { runDebuggerTests, runQuickChecks } from './lib/quick-checks.mjs';
import { main, readArguments, ScriptError } from './lib/run.mjs';

await main(async () => {
  const { quick } = readArguments({ quick: { type: 'boolean' } }).values;
  ensureDependencies();
  const problems = await runQuickChecks();
  if (!quick) {
    build();
    problems.push(...(await runDebuggerTests()));
    problems.push(...(await runEditorTests()));
  }
  if (problems.length) throw new ScriptError(`${problems.join('\n\n')}\n\nThis run is not a pass.`);
  const rest = quick ? 'npm test also runs the debugger and editor tests.' : 'So did the debugger and editor tests.';
  console.log(`\nLint, types and unit tests passed. ${rest}`);
});
