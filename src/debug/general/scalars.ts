// Numbers and strings from the text that an adapter shows for them.
import type { DapClient } from '../client';
import type { CapturedValue, Scalar } from '../captured-value';
import type { Variable } from '../port';

const NUMBER = /^(?:(?:np|numpy)\.\w+\()?([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[fdln]?\)?(?: '.{1,6}')?$/i;
const NOT_FINITE = /^(?:(?:np|numpy)\.\w+\()?([-+]?)(?:(nan)|inf|∞)/i;
const FLOAT = /^(?:const |system\.|numpy\.|java\.lang\.)?(float|f32|float32|single)$/i;
const PLAIN_TYPE = /^(?:const )?(double|f64|(unsigned )?(int|long|long long|short|char)|unsigned|[iu](\d+|size))$/;
const QUOTED = /^(?:0x[\da-f]+ )?(?:[LuU8]{1,2})?(["'`])([^]*?)(\1?)((?:\.{3}|…)?)$/;
const SHORTENED = /\.{3}|…/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const SIX_DECIMALS = /^-?\d+\.\d{6}$/;
const BATCH = 50;

/** The digits of a number, in a form that `Number` reads. */
export function digitsOf({ value, type = '' }: Variable): string | undefined {
  if (value.length > 400) return undefined;
  // Some adapters print integers in hexadecimal on request, and all print pointers so.
  if (/^0x[\da-f]+$/i.test(value)) return /int|long|short|^[iu]\d/.test(type) && !/[*&]/.test(type) ? value : undefined;
  const special = value.length < 30 && !/^str/i.test(type) ? NOT_FINITE.exec(value) : null;
  if (special && !/^[-+]?(nan|inf)(?!inity)[a-z]/i.test(value)) return special[2] ? 'NaN' : `${special[1]}Infinity`;
  return NUMBER.exec(value)?.[1];
}

/** A variable's size in bytes in C or C++, or NaN. Some adapters name a field in a way that they cannot evaluate. */
export async function sizeOf(client: DapClient, { evaluateName, type }: Variable): Promise<number> {
  for (const operand of [evaluateName, type].filter(Boolean)) {
    const size = Number((await client.attempt(() => client.evaluate(`sizeof(${operand})`)))?.value);
    if (size > 0) return size;
  }
  return NaN;
}

/** Collects the numbers of one value, and in the end mends those that were printed with too few digits. */
export class Scalars {
  private readonly read: { variable: Variable; scalar: Scalar }[] = [];

  constructor(private readonly client: DapClient) {}

  /** Undefined if the variable is neither a number nor a string. */
  async of(variable: Variable): Promise<CapturedValue | undefined> {
    const number = digitsOf(variable);
    if (number === undefined) return this.textOf(variable);
    const scalar: Scalar = { number };
    // Python's float is a double.
    const isDouble = this.client.language === 'python' && variable.type === 'float';
    if (FLOAT.test(variable.type ?? '') && !isDouble) scalar.float = true;
    this.read.push({ variable, scalar });
    return scalar;
  }

  async mend(): Promise<void> {
    if (this.client.language === 'native') await this.findFloatAliases();
    const fractional = this.read.filter(({ scalar }) => scalar.number.includes('.'));
    if (fractional.length === 0 || !fractional.every(({ scalar }) => SIX_DECIMALS.test(scalar.number))) return;
    // The shortest digits that read back never end in a zero.
    if (this.client.language !== 'java' && !fractional.some(({ scalar }) => scalar.number.endsWith('0'))) return;
    const batches = Array.from({ length: Math.ceil(fractional.length / BATCH) }, (_, i) =>
      fractional.slice(i * BATCH, (i + 1) * BATCH),
    );
    if ((await Promise.all(batches.map((batch) => this.askAsText(batch)))).every(Boolean)) return;
    this.client.warnings.add('The debugger gives only six decimals, so these coordinates are rounded.');
  }

  /** Java's adapter rounds numbers but not strings. */
  private async askAsText(batch: Scalars['read']): Promise<boolean> {
    if (!batch.every(({ variable }) => variable.evaluateName)) return false;
    const joined = batch.map(({ variable }) => `(${variable.evaluateName})`).join(' + " " + ');
    const reply = await this.client.attempt(() => this.client.evaluate(`"" + ${joined}`));
    const numbers = QUOTED.exec(reply?.value ?? '')?.[2].split(' ') ?? [];
    if (numbers.length !== batch.length || !numbers.every((number) => NUMBER.test(number))) return false;
    for (const [i, { scalar }] of batch.entries()) scalar.number = numbers[i];
    return true;
  }

  /** A typedef hides whether nine digits are those of a float or of a double. */
  private async findFloatAliases(): Promise<void> {
    const sizes = new Map<string, number>();
    for (const { variable, scalar } of this.read) {
      const { type = '' } = variable;
      if (scalar.float || PLAIN_TYPE.test(type) || !/[.e]/i.test(scalar.number)) continue;
      if (!sizes.has(type)) sizes.set(type, await sizeOf(this.client, variable));
      if (sizes.get(type) === 4) scalar.float = true;
      else if (sizes.get(type) === 16) this.client.warnings.add(`Numbers of type ${type} are rounded to doubles.`);
      else if (sizes.get(type) !== 8)
        this.client.warnings.add(
          `The debugger does not say if ${type || 'a number'} is a float. Its digits are taken as a double's.`,
        );
    }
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
