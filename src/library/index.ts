// The public API, built to dist/library.js.
export { InputError } from '../model/errors';
export { captureVariable, type VariableOptions } from './debugger/variable';
export type { ListedShape } from './reports/shapes';
