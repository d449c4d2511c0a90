// Reading values from a debugger. It is apart from recognising them, which is heavy and runs in the worker.
export { capture, glimpseLocals } from '../../debug/capture';
export type { ConversationOptions } from '../../debug/conversation';
export type { Adapter, Frame } from '../../debug/port';
