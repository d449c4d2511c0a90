// Installs once, before the test files run side by side.
import { ensureDebuggers } from '../../../scripts/lib/debuggers.mjs';

export default () => void ensureDebuggers();
