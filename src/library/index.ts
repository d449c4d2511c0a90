// The public API, built to dist/library.js. What it exports is promised for good.
export { InputError } from '../model/errors';
export * from './api/functions';
export type * from './api/types';
