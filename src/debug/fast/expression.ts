import { decodeBase64 } from '../base64';
import type { DapClient } from '../client';
import { serialiseJavaScript } from './javascript';
import { serialisePython } from './python';

/** Has the program itself write out a value, in one request. Gives its JSON, or undefined if that does not work. */
export async function readByExpression(client: DapClient, expression: string): Promise<string | undefined> {
  const { language, adapter } = client;
  if (language !== 'javascript' && language !== 'python') return undefined;
  const serialising = (language === 'python' ? serialisePython : serialiseJavaScript)(expression);
  // js-debug's own context for copying neither cuts nor quotes.
  const isJsDebug = /^(pwa-|node$|chrome$|msedge$)/.test(adapter.type);
  const context = isJsDebug ? 'copy' : adapter.capabilities.supportsClipboardContext ? 'clipboard' : 'watch';
  const reply = await client.attempt(() => client.evaluate(serialising, context));
  const [head, json, block, tail, ...more] = reply?.value.split(':') ?? [];
  const isWhole = (part: string) => part.length % 4 === 0 && !/[^\w+/=]/.test(part);
  if (!/^\W?planar$/.test(head) || !/^end\W?$/.test(tail) || more.length > 0 || ![json, block].every(isWhole))
    return undefined;
  client.blocks.push(block);
  return new TextDecoder().decode(decodeBase64(json));
}
