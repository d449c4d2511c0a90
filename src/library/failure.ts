import { InputError } from '../model/errors';

const OUT_OF_MEMORY = 'Planar Lens ran out of memory. Select part of the text, or hide some shapes.';

/** Turns any thrown value into a sentence for the user. */
export function explain(error: unknown): string {
  if (error instanceof InputError) return sentence(error.message);
  if (!(error instanceof Error)) return sentence(`Planar Lens failed: ${String(error)}`);
  const heapIsFull = 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
  const arrayRefused = error instanceof RangeError && /allocation failed/i.test(error.message);
  return heapIsFull || arrayRefused ? OUT_OF_MEMORY : sentence(`Planar Lens failed: ${error.message}`);
}

function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? '' : '.');
}
