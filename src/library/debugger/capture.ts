// Reading values from a debugger. It is apart from recognising them, which is heavy and runs in the worker.
export { capture, previewLocals } from '../../debug/capture';
export type { RequestOptions } from '../../debug/client';
export type { Adapter, Frame } from '../../debug/port';
