import { readFileSync } from 'node:fs';
import { decodeText } from '../library/input/select';
import { refuseMeaning } from '../library/input/typed';
import { InputError } from '../library/model';
import { parseSettings } from '../library/input/settings';
import type { Arguments } from './arguments';

/** The names that the user teaches. Those of --name go before those of the file. */
export function taughtNames(args: Arguments): Record<string, string> {
  const file = args.text('names');
  const given = args.texts('name').map((text) => {
    const [name, ...meaning] = text.split('=');
    if (!name || meaning.length === 0)
      throw new InputError(`--name needs NAME=MEANING, as in Cell2=point; got "${text}".`);
    return [name.trim(), meaning.join('=').trim()];
  });
  const entries = [...(file === undefined ? [] : namesIn(file)), ...given];
  for (const [name, meaning] of entries) {
    const fault = refuseMeaning(meaning);
    if (fault) throw new InputError(`the meaning of ${name} cannot be used. ${fault}`);
  }
  return Object.fromEntries(entries);
}

function namesIn(file: string): string[][] {
  try {
    return Object.entries(parseSettings(decodeText(readFileSync(file))));
  } catch (error) {
    throw new InputError(`--names: cannot read ${file}: ${(error as Error).message}`);
  }
}
