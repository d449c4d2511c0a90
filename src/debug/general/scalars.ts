// Numbers and strings from the text that an adapter shows for them.
import { equalsFraction, nearestDouble } from '../../numbers/rational';
import type { CapturedValue, Scalar } from '../captured-value';
import type { DapClient } from '../client';
import { readView } from '../fast/bytes';
import type { Variable } from '../port';
import { complexParts } from './complex';
import { mend, type Shown } from './digits';

/** A character or hexadecimal digits may follow. The separator is a comma where the adapter's locale has it so. */
const NUMBER =
  /^(?:(?:np|numpy)\.\w+\()?([-+]?(?:\d+\.?\d*|\.\d+|\d+,\d+)(?:e[-+]?\d+)?)[fdln]?\)?(?: '.{1,6}'| = 0x[\da-f]+)?$/i;
const NOT_FINITE = /^(?:(?:np|numpy)\.\w+\()?([-+]?)(?:(nan)|inf|∞)/i;
const FLOAT = /^(?:const |system\.|numpy\.|java\.lang\.)?(float|f32|float32|single)$/i;
const QUOTED = /^(?:0x[\da-f]+ )?(?:[LuU8]{1,2})?(["'`])([^]*?)(\1?)((?:\.{3}|…)?)$/;
const SHORTENED = /\.{3}|…/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
/** Ruby's. */
const [RATIONAL, COMPLEX] = [/^\((-?\d+)\/(\d+)\)$/, /^\((-?[\d.]+(?:e[-+]\d+)?)([-+][\d.]+(?:e[-+]\d+)?)i\)$/];
const UNREADABLE = /^<?(error|read memory|unreadable|optimi[sz]ed out|variable not available|could not)|^\(unreadable/i;

/** The digits of a number, in a form that `Number` reads. */
export function digitsOf({ value, type = '' }: Variable): string | undefined {
  if (value.length > 400) return undefined;
  // Some adapters print integers in hexadecimal on request, and all print pointers so.
  if (/^0x[\da-f]+$/i.test(value))
    return /\b(u?int\w*|long|short)\b|^[iu]\d/.test(type) && !/[*&<]/.test(type) ? value : undefined;
  const special = value.length < 30 && !/^str/i.test(type) ? NOT_FINITE.exec(value) : null;
  if (special && !/^[-+]?(nan|inf)(?!inity)[a-z]/i.test(value)) return special[2] ? 'NaN' : `${special[1]}Infinity`;
  return NUMBER.exec(value)?.[1].replace(',', '.');
}

export function fraction(numerator: bigint, denominator: bigint): Scalar {
  const value = nearestDouble(numerator, denominator);
  return { number: String(value), inexact: !Number.isFinite(value) || !equalsFraction(value, numerator, denominator) };
}

/** Collects the numbers of one value, and in the end mends those that were printed with too few digits. */
export class Scalars {
  private readonly read: Shown[] = [];

  constructor(private readonly client: DapClient) {}

  /** Undefined if the variable is neither a number nor a string. */
  async of(variable: Variable): Promise<CapturedValue | undefined> {
    const { language, warnings } = this.client;
    const number = digitsOf(variable);
    if (number === undefined) {
      if (UNREADABLE.test(variable.value)) warnings.add('The debugger could not read some of its values.');
      return (await this.compositeOf(variable)) ?? this.textOf(variable);
    }
    const scalar: Scalar = { number };
    const isDouble = (language === 'python' && variable.type === 'float') || language === 'ruby';
    if (FLOAT.test(variable.type ?? '') && !isDouble) scalar.float = true;
    // Java's boxed numbers come with all their digits.
    if (!/^(Double|Float)$/.test(variable.type ?? '') || language !== 'java') this.read.push({ variable, scalar });
    return scalar;
  }

  mend(): Promise<void> {
    return mend(this.client, this.read);
  }

  private async compositeOf(variable: Variable): Promise<CapturedValue | undefined> {
    const { client } = this;
    const keys = ['real', 'imag'];
    if (client.language === 'ruby') {
      const [ratio, complex] = [RATIONAL, COMPLEX].map((form) => form.exec(variable.value)?.slice(1));
      return ratio ? fraction(BigInt(ratio[0]), BigInt(ratio[1])) : complex && { keys, items: complex.map(Number) };
    }
    const parts = client.language === 'native' ? complexParts(variable) : undefined;
    if (!parts) return undefined;
    const { type, memoryReference } = parts[0];
    const [float, size] = [type === 'float', type === 'float' ? 4 : 8];
    const isReadable = memoryReference && type !== 'long double';
    const view = isReadable
      ? await client.attempt(() => readView(client, BigInt(memoryReference), 2 * size))
      : undefined;
    if (!view)
      client.warnings.add('The debugger gives six digits of a complex number, so these coordinates are rounded.');
    const held = (i: number) => (float ? view?.getFloat32(4 * i, true) : view?.getFloat64(8 * i, true));
    return { keys, items: parts.map(({ value }, i) => ({ number: String(held(i) ?? value), float })) };
  }

  private async textOf(variable: Variable): Promise<string | undefined> {
    const { client } = this;
    if (!QUOTED.test(variable.value) || (variable.variablesReference && !/str|char/i.test(variable.type ?? '')))
      return undefined;
    let { value } = variable;
    if (SHORTENED.test(value) && variable.evaluateName && client.adapter.capabilities.supportsClipboardContext) {
      const whole = await client.attempt(() => client.evaluate(variable.evaluateName!, 'clipboard'));
      if (whole && whole.value.length > value.length) value = whole.value;
    }
    const [, , body = value, , rest = ''] = QUOTED.exec(value) ?? [];
    // What follows a cut in the middle would be joined to the wrong coordinates.
    const cut = value.length > 200 ? body.search(SHORTENED) : -1;
    const text = (cut < 0 ? body + rest : `${body.slice(0, cut)}...`).replace(/\\(.)/g, (_, c) => ESCAPES[c] ?? c);
    if ((cut >= 0 || rest) && /\d/.test(text))
      client.warnings.add(`The debugger cut the text of ${variable.name} short.`);
    return text;
  }
}
