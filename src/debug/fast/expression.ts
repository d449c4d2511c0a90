import { decodeBase64 } from '../base64';
import type { DapClient } from '../client';
import type { Language } from '../port';
import { serialiseJava } from './java';
import { serialiseJavaScript } from './javascript';
import { serialisePython } from './python';

const SERIALISERS: Partial<Record<Language, (expression: string) => string>> = {
  java: serialiseJava,
  javascript: serialiseJavaScript,
  python: serialisePython,
};

/** Has the program itself write out a value, in one request. Gives its JSON, or undefined if that does not work. */
export async function readByExpression(client: DapClient, expression: string): Promise<string | undefined> {
  const { language, adapter } = client;
  const serialising = language && SERIALISERS[language]?.(expression);
  if (!serialising) return undefined;
  // js-debug's own context for copying neither cuts nor quotes.
  const isJsDebug = /^(pwa-|node$|chrome$|msedge$)/.test(adapter.type);
  // A notebook may not pass on what its debugpy can do.
  const context = isJsDebug
    ? 'copy'
    : adapter.capabilities.supportsClipboardContext || language === 'python'
      ? 'clipboard'
      : 'watch';
  const reply = await client.attempt(() => client.evaluate(serialising, context));
  const [head, json, block, tail, ...more] = reply?.value.split(':') ?? [];
  const isWhole = (part: string) => part.length % 4 === 0 && !/[^\w+/=]/.test(part);
  if (!/^\W?planar$/.test(head) || !/^end\W?$/.test(tail) || more.length > 0 || ![json, block].every(isWhole))
    return undefined;
  client.blocks.push(block);
  return new TextDecoder().decode(decodeBase64(json));
}
