import { parse, type ParseError } from 'jsonc-parser';
import { InputError } from '../../model/errors';

/** The taught names in VS Code's settings, or in a JSON object that holds nothing else. */
export function parseSettings(text: string): Record<string, string> {
  const errors: ParseError[] = [];
  const settings = parse(text, errors, { allowTrailingComma: true }) as Record<string, unknown> | null;
  const names = settings?.['planarLens.reading.names'] ?? settings;
  const isTable = typeof names === 'object' && names !== null && !Array.isArray(names);
  if (errors.length > 0 || !isTable || Object.values(names).some((meaning) => typeof meaning !== 'string'))
    throw new InputError('it should be JSON such as {"Cell2": "point"}, or settings with planarLens.reading.names.');
  return names as Record<string, string>;
}
