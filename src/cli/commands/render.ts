import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { check } from '../../library/check/findings';
import { DEFAULT_MAX_VERTICES, plannerOf } from '../../library/engines';
import { renderScene } from '../../library/export/render';
import { MAX_PAGE_BYTES, webPageOf } from '../../library/export/web-page';
import { selectShapes } from '../../library/input/select';
import { InputError, READINGS, type Shape } from '../../library/model';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { nameOf, plannerOptions, printWarnings, readFile, readShapes } from '../input';
import { taughtNames } from '../names';
import { INPUT_OPTIONS, LIMIT_OPTION, OUT_OPTION, TOLERANCE_OPTION } from '../options';
import { saveOutput } from '../output';

const HTML_OPTION = {
  name: 'html',
  help: `write one web page of up to ${MAX_PAGE_BYTES / 1e6} MB, with the viewer and the verdicts on a test's calls`,
};

export const render: Command = {
  name: 'render',
  summary: 'Draw the shapes, their faces and their findings as SVG or as a web page',
  options: [HTML_OPTION, OUT_OPTION, TOLERANCE_OPTION, ...INPUT_OPTIONS, LIMIT_OPTION],
  async run(args) {
    const format = args.has('html') ? 'html' : 'svg';
    const { text, notes } = await (format === 'html' ? webPage(args) : svg(args));
    for (const note of notes) process.stderr.write(`${note}\n`);
    const unsaved = saveOutput(args, text);
    return { json: { [format]: text, notes }, text: () => unsaved };
  },
};

async function svg(args: Arguments) {
  const selection = await readShapes(args);
  const shapes = selection.shapes.map(({ shape }) => shape);
  const planner = plannerOf(shapes, plannerOptions(args));
  const { findings } = check(shapes, planner, { tolerance: args.size('tolerance') });
  return renderScene(nameOf(args.file), shapes, planner, findings, selection.yDown);
}

/** The page has a list of scenes, so it keeps them apart where the SVG lays them over each other. */
async function webPage(args: Arguments) {
  const { file } = args;
  const names = taughtNames(args);
  const geometry = await readFile(file, args.choice('as', READINGS), { names });
  const { scenes, warnings, text } = geometry;
  const filter = { scene: args.wholeNumber('scene', 1), names: args.texts('shape') };
  const { shapes } = selectShapes(geometry, filter, nameOf(file));
  printWarnings(file, warnings);
  if (shapes.length === 0) throw new InputError(`no geometry found in ${nameOf(file)}.`);
  const chosen = new Map<number, Shape[]>(shapes.map(({ scene }) => [scene - 1, []]));
  for (const { shape, scene } of shapes) chosen.get(scene - 1)!.push(shape);
  // The launcher hands over its own `require`, which looks in dist/.
  return webPageOf(readFileSync(require.resolve('./page.html'), 'utf8'), {
    ...{ title: basename(nameOf(file)), scenes, chosen, warnings },
    source: text === undefined ? undefined : { text, names, fileName: file === '-' ? undefined : basename(file) },
    maxVertices: args.wholeNumber('max-vertices', 1) ?? DEFAULT_MAX_VERTICES,
    tolerance: args.size('tolerance'),
  });
}
