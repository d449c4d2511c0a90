// Some adapters print too few digits, or hide that a number is a float. This asks them for the rest.
import type { Scalar } from '../captured-value';
import type { DapClient } from '../client';
import type { Variable } from '../port';

/** A number that was read, and may yet be mended. */
export interface Shown {
  variable: Variable;
  scalar: Scalar;
}

const PLAIN_TYPE =
  /^(?:const )?(double|f64|float64|(unsigned )?(int|long|long long|short|char)|unsigned|[iu](\d+|size))$/;
const SIX_DECIMALS = /^-?\d+\.\d{6}$/;
const BATCH = 50;

/** A variable's size in bytes in C or C++, or NaN. Some adapters name a field in a way that they cannot evaluate. */
export async function sizeOf(client: DapClient, { evaluateName, type }: Variable): Promise<number> {
  for (const operand of [evaluateName, type].filter(Boolean)) {
    const size = Number((await client.attempt(() => client.evaluate(`sizeof(${operand})`)))?.value);
    if (size > 0) return size;
  }
  return NaN;
}

export async function mend(client: DapClient, all: Shown[]): Promise<void> {
  if (client.language === 'native' || client.language === 'go') await findFloatAliases(client, all);
  const fractional = all.filter(({ scalar }) => scalar.number.includes('.'));
  if (hasSixDecimals(client, fractional)) {
    const batches = Array.from({ length: Math.ceil(fractional.length / BATCH) }, (_, i) =>
      fractional.slice(i * BATCH, (i + 1) * BATCH),
    );
    if (!(await Promise.all(batches.map((batch) => askAsText(client, batch)))).every(Boolean))
      client.warnings.add('The debugger gives only six decimals, so these coordinates are rounded.');
  } else if (client.language === 'dotnet') {
    const reals = all.filter(
      ({ variable, scalar }) => /double|float|single/i.test(variable.type ?? '') && Number.isFinite(+scalar.number),
    );
    if (reals.length === 0 || (await printsAllDigits(client))) return;
    if (!(await Promise.all(reals.map((shown) => addRemainder(client, shown)))).every(Boolean))
      client.warnings.add(
        'The debugger prints too few digits to tell neighbouring numbers apart, so these may be rounded.',
      );
  }
}

function hasSixDecimals({ language }: DapClient, fractional: Shown[]): boolean {
  if (fractional.length === 0 || !fractional.every(({ scalar }) => SIX_DECIMALS.test(scalar.number))) return false;
  // The shortest digits that read back never end in a zero.
  return language === 'java' || fractional.some(({ scalar }) => scalar.number.endsWith('0'));
}

/** Java's adapter rounds numbers but not strings. */
async function askAsText(client: DapClient, batch: Shown[]): Promise<boolean> {
  if (!batch.every(({ variable }) => variable.evaluateName)) return false;
  const joined = batch.map(({ variable }) => `(${variable.evaluateName})`).join(' + " " + ');
  const reply = await client.attempt(() => client.evaluate(`"" + ${joined}`));
  const numbers = /^"(.*)"$/.exec(reply?.value ?? '')?.[1].split(' ') ?? [];
  if (numbers.length !== batch.length || !numbers.every((number) => Number.isFinite(parseFloat(number)))) return false;
  for (const [i, { scalar }] of batch.entries()) scalar.number = numbers[i];
  return true;
}

const evaluateNumber = async (client: DapClient, expression: string) =>
  Number((await client.attempt(() => client.evaluate(expression)))?.value.replace(',', '.') || NaN);

const printsAllDigits = async (client: DapClient) => (await evaluateNumber(client, '0.1 + 0.2')) === 0.1 + 0.2;

/** A number and its printed digits are so close that their difference is exact, and 16 digits of that suffice. */
async function addRemainder(client: DapClient, { variable, scalar }: Shown): Promise<boolean> {
  const shown = Number(scalar.number);
  if (shown === 0) return true;
  const asked = variable.evaluateName && `(${variable.evaluateName}) - (${shown.toExponential()})`;
  const remainder = asked ? await evaluateNumber(client, asked) : NaN;
  const isRemainder = Math.abs(remainder) < 1e-6 * Math.abs(shown);
  if (isRemainder) scalar.number = String(shown + remainder);
  return isRemainder;
}

/** A type's own name hides whether its digits are those of a float or of a double. */
async function findFloatAliases(client: DapClient, all: Shown[]): Promise<void> {
  const sizes = new Map<string, number>();
  for (const { variable, scalar } of all) {
    const { type = '' } = variable;
    const number = Number(scalar.number);
    if (scalar.float || PLAIN_TYPE.test(type) || !/[.e]/i.test(scalar.number) || scalar.number.startsWith('0x'))
      continue;
    if (client.language === 'go' && !sizes.has(type) && Math.fround(number) === number) continue;
    if (!sizes.has(type)) sizes.set(type, await (client.language === 'go' ? sizeInGo : sizeOf)(client, variable));
    if (sizes.get(type) === 4) scalar.float = true;
    else if (sizes.get(type) === 16) client.warnings.add(`Numbers of type ${type} are rounded to doubles.`);
    else if (sizes.get(type) !== 8)
      client.warnings.add(
        `The debugger does not say if ${type || 'a number'} is a float. Its digits are taken as a double's.`,
      );
  }
}

/** Delve has no `sizeof`, but a float shows other digits once it is widened. */
async function sizeInGo(client: DapClient, { evaluateName, value }: Variable): Promise<number> {
  const widened = await evaluateNumber(client, `float64(${evaluateName})`);
  return widened === Number(value) ? 8 : widened === Math.fround(Number(value)) ? 4 : NaN;
}
