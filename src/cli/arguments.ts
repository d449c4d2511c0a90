import { InputError } from '../library/model';

export interface Option {
  name: string;
  /** A placeholder for the value; a flag has none. */
  value?: string;
  repeatable?: boolean;
  help: string;
}

interface Usage {
  name: string;
  options: Option[];
  takesSeveral?: boolean;
}

export const optionsOf = ({ options, takesSeveral }: Usage): Option[] => [
  ...options,
  ...(takesSeveral ? [{ name: 'sarif', help: 'print SARIF instead of text' }] : []),
  { name: 'json', help: 'print JSON instead of text' },
];

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export class Arguments {
  constructor(
    readonly files: string[],
    private readonly values: Map<string, string[]>,
  ) {}

  get file(): string {
    return this.files[0];
  }

  on(file: string): Arguments {
    return new Arguments([file], this.values);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string): string | undefined {
    return this.values.get(name)?.[0];
  }

  texts(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name);
    if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
    throw new InputError(`--${name} must be one of ${choices.join(', ')}; got "${value}".`);
  }

  wholeNumber(name: string, least: number): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (NUMBER.test(value) && Number.isSafeInteger(Number(value)) && Number(value) >= least) return Number(value);
    throw new InputError(`--${name} needs a whole number from ${least}; got "${value}".`);
  }

  size(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (NUMBER.test(value) && Number(value) >= 0 && Number.isFinite(Number(value))) return Number(value);
    throw new InputError(`--${name} needs a number that is not negative; got "${value}".`);
  }

  /** Each use of an option that takes finite numbers in a form such as "X,Y". One that ends in "..." takes further pairs. */
  numbers(name: string, form: string): number[][] {
    return this.texts(name).map((value) => {
      const items = value.trim().split(/[\s,]+/);
      const usable = (item: string) => NUMBER.test(item) && Number.isFinite(Number(item));
      const more = items.length - form.split(',').filter((part) => part !== '...').length;
      const fits = more === 0 || (more > 0 && more % 2 === 0 && form.endsWith('...'));
      if (fits && items.every(usable)) return items.map(Number);
      throw new InputError(`--${name} needs finite numbers in the form ${form}; got "${value}".`);
    });
  }
}

/** Written by hand because `util.parseArgs` refuses a value that starts with a minus, as in `--at -1,2`. */
export function parseArguments(command: Usage, words: string[]): Arguments {
  const values = new Map<string, string[]>();
  const files = [];
  for (let i = 0; i < words.length; i++) {
    if (words[i] === '--') {
      files.push(...words.slice(i + 1));
      break;
    }
    if (!words[i].startsWith('--')) {
      files.push(words[i]);
      continue;
    }
    const [name, ...rest] = words[i].slice(2).split('=');
    const option = optionsOf(command).find((candidate) => candidate.name === name);
    if (!option) throw new InputError(`${command.name} has no option --${name}. See planar ${command.name} --help.`);
    if (!option.value && rest.length > 0) throw new InputError(`--${name} takes no value.`);
    if (!option.repeatable && option.value && values.has(name)) throw new InputError(`--${name} may be given once.`);
    const value = !option.value || rest.length > 0 ? rest.join('=') : words[++i];
    if (value === undefined) throw new InputError(`--${name} needs a value: --${name}=${option.value}.`);
    values.set(name, [...(values.get(name) ?? []), value]);
  }
  if (files.length === 0 || (files.length > 1 && !command.takesSeveral)) {
    throw new InputError(`${command.name} needs one FILE, or - for standard input; got ${files.length}.`);
  }
  return new Arguments(files, values);
}
