import type { Reply } from './messages';
import type { Thread, ThreadListener } from './thread';

/** Requests wait, in order, until the script's address is known. */
export function startBrowserThread(address: Promise<string>, listener: ThreadListener): Thread {
  const started = address.then((script) => {
    const worker = new Worker(script, { name: 'Planar Lens' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => listener.replied(data);
    worker.onmessageerror = () => listener.died('a message from its worker could not be read');
    worker.onerror = ({ message }) => listener.died(message || 'its worker could not start');
    return worker;
  });
  const use = (action: (worker: Worker) => void) => void started.then(action).catch(listener.died);
  return {
    post: (request) => use((worker) => worker.postMessage(request)),
    terminate: () => use((worker) => worker.terminate()),
  };
}
