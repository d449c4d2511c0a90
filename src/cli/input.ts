import { readFileSync, statSync } from 'node:fs';
import { DEFAULT_MAX_VERTICES, Planner } from '../engines/planner';
import { curvesOf } from '../model/curves';
import { InputError } from '../model/errors';
import { type Geometry, type Reading, READINGS, type Shape, type Warning } from '../model/scene';
import { decodeText, readGeometry } from '../read';
import { refuseBytes } from '../read/limits';
import type { Arguments } from './arguments';
import type { Option } from './command';

export const INPUT_OPTIONS: Option[] = [
  { name: 'scene', value: 'N', help: 'use only this scene, counted from 1' },
  { name: 'shape', value: 'NAME', repeatable: true, help: 'use only shapes of this name' },
  { name: 'as', value: READINGS.join('|'), help: 'how to read untyped lists' },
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

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_FS_FILE_TOO_LARGE: 'it is too large',
};

export interface Selection {
  /** Each with the number of its scene, from 1. */
  shapes: { shape: Shape; scene: number }[];
  warnings: Warning[];
  text: string;
  yDown?: boolean;
}

/** The shapes that the input options pick from the command's file. */
export async function readSelection(args: Arguments, file = args.file): Promise<Selection> {
  const wanted = args.wholeNumber('scene', 1);
  const names = args.texts('shape');
  const { scenes, warnings, text } = await readFile(file, args.choice('as', READINGS));
  if (scenes.length === 0) return { shapes: [], warnings, text };
  if (wanted !== undefined && wanted > scenes.length) {
    throw new InputError(`--scene=${wanted}: ${nameOf(file)} has only ${counted(scenes.length, 'scene')}.`);
  }
  const shapes = scenes
    .flatMap((scene, index) => scene.shapes.map((shape) => ({ shape, scene: index + 1 })))
    .filter(({ scene }) => wanted === undefined || scene === wanted);
  const known = new Set(shapes.map(({ shape }) => shape.name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    throw new InputError(`--shape: no shape is named "${unknown}". There are: ${[...known].slice(0, 20).join(', ')}.`);
  }
  return {
    shapes: shapes.filter(({ shape }) => names.length === 0 || names.includes(shape.name)),
    warnings,
    text,
    yDown: scenes[0].yDown,
  };
}

/** For commands that need geometry. Warnings go to standard error, so that no answer hides what was left out. */
export async function readShapes(args: Arguments, file = args.file): Promise<Selection> {
  const selection = await readSelection(args, file);
  printWarnings(file, selection.warnings);
  if (selection.shapes.length === 0) throw new InputError(`no geometry found in ${nameOf(file)}.`);
  return selection;
}

export function plannerOf(shapes: readonly Shape[], args: Arguments): Planner {
  return new Planner(curvesOf(shapes), {
    maxVertices: args.wholeNumber('max-vertices', 1),
    space: args.wholeNumber('space', 0),
  });
}

export async function readPlanner(args: Arguments): Promise<Planner> {
  return plannerOf(
    (await readShapes(args)).shapes.map(({ shape }) => shape),
    args,
  );
}

export async function readFile(file: string, as?: Reading): Promise<Geometry & { text: string }> {
  const text = decodeText(await readBytes(file));
  return { ...readGeometry(text, { fileName: file === '-' ? undefined : file, as }), text };
}

export function printWarnings(file: string, warnings: Warning[]): void {
  for (const { line, message } of warnings) process.stderr.write(`${nameOf(file)}:${line}: warning: ${message}\n`);
}

export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    if (file !== '-') {
      refuseBytes(statSync(file).size);
      return readFileSync(file);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      refuseBytes((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${nameOf(file)}: ${FILE_FAULTS[code] ?? message}.`);
  }
}
