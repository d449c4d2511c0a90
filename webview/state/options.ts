import { Observable } from './observable';

const DEFAULTS = { faces: true, arrows: false, indices: false, grid: true, flip: false, details: true };

export type OptionName = keyof typeof DEFAULTS;
export type OptionValues = Record<OptionName, boolean>;
export type Options = Record<OptionName, Observable<boolean>>;

const NAMES = Object.keys(DEFAULTS) as OptionName[];

export function createOptions(saved: Partial<OptionValues> = {}): Options {
  return Object.fromEntries(NAMES.map((name) => [name, new Observable(saved[name] ?? DEFAULTS[name])])) as Options;
}

export function optionValues(options: Options): OptionValues {
  return Object.fromEntries(NAMES.map((name) => [name, options[name].value])) as OptionValues;
}
