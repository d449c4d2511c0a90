import { Worker, type ResourceLimits } from 'node:worker_threads';
import type { Thread, ThreadListener } from './thread';

export function startNodeThread(script: string, listener: ThreadListener, resourceLimits?: ResourceLimits): Thread {
  const worker = new Worker(script, { resourceLimits });
  worker.on('message', listener.replied);
  worker.on('error', listener.died);
  worker.on('exit', (code) => listener.died(`its worker stopped with code ${code}`));
  return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
}
