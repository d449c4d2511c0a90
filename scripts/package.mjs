// npm run package: makes the .vsix in the checkout.
import { ensureDependencies } from './lib/dependencies.mjs';
import { packageExtension } from './lib/extension.mjs';
import { main } from './lib/run.mjs';

await main(() => {
  ensureDependencies();
  console.log(`Packaged ${packageExtension()}`);
});
