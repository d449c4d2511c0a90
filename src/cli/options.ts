// The options that several commands share.
import { DEFAULT_MAX_VERTICES } from '../library/engines';
import { READINGS } from '../library/model';
import type { Option } from './arguments';

export const NAME_OPTIONS: Option[] = [
  {
    name: 'name',
    value: 'NAME=MEANING',
    repeatable: true,
    help: 'what a type or function of your own makes, as in Cell2=point',
  },
  { name: 'names', value: 'FILE', help: 'a JSON file of such names, or a settings.json with planarLens.reading.names' },
];

export const INPUT_OPTIONS: Option[] = [
  { name: 'scene', value: 'N', help: 'use only this scene, counted from 1' },
  { name: 'shape', value: 'NAME', repeatable: true, help: 'use only shapes of this name' },
  { name: 'as', value: READINGS.join('|'), help: 'how to read untyped lists' },
  ...NAME_OPTIONS,
];

export const LIMIT_OPTION: Option = {
  name: 'max-vertices',
  value: 'N',
  help: `refuse to build a larger arrangement (default ${DEFAULT_MAX_VERTICES})`,
};

export const TOLERANCE_OPTION: Option = {
  name: 'tolerance',
  value: 'SHARE',
  help: 'how near a near miss is, as a share of the largest coordinate (default 1e-10, or 1e-6 for floats)',
};

export const GEOMETRY_OPTION: Option = {
  name: 'geometry',
  help: 'add the boundaries, each coordinate the double nearest to the exact one',
};

export const OUT_OPTION: Option = { name: 'out', value: 'FILE', help: 'write there instead of to standard output' };
