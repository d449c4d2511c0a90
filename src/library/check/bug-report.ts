import { check } from '../../check';
import { SEVERITY_OF, type Finding } from '../../check/findings';
import { Planner } from '../../engines/planner';
import { curvesOf } from '../../model/curves';
import { InputError } from '../../model/errors';
import { isRing } from '../../model/rings';
import type { Geometry, Scene, Shape } from '../../model/scene';
import { dialectOf, extensionOf } from '../../read/code/languages/detect';
import { write } from '../../write';
import { renderScene } from '../export/render';
import { overlayOperands, PREDICATES, relateOperands, type Operand } from '../referee';
import { SceneOperands } from '../referee/operands';

export interface Bug {
  /** The small input, and what is read from it. */
  text: string;
  geometry: Geometry;
  /** The user's file, whose language the input is given in. */
  origin: { fileName?: string; languageId?: string };
  /** The kind of finding, or how the command ends. */
  kept: string;
  command?: { line: string; output: string; headline?: string };
  tolerance?: number;
}

/** The languages that `write` has literals for. */
const LANGUAGES = ['python', 'javascript', 'cpp', 'rust', 'go', 'java', 'kotlin', 'csharp'];
const MAX_VERTICES = 1000;
const MAX_SCENES = 3;
const MAX_FINDINGS = 10;
const MAX_OUTPUT_LINES = 60;
const MAX_LINE_LENGTH = 400;

/** A report in Markdown: the input, the exact answer, the failure's output and the picture. */
export function bugReport(bug: Bug): string {
  const { command, kept, geometry } = bug;
  const scenes = geometry.scenes.filter(({ shapes }) => shapes.length > 0);
  const shapes = scenes.flatMap((scene) => scene.shapes);
  const vertices = shapes.reduce((sum, { coords }) => sum + coords.length / 2, 0);
  const title = command ? code(shortened(command.headline ?? kept, 80)) : code(kept);
  const failure = command ? ['## Failure', ...failureOf(command, kept)] : [];
  const blocks = [`# ${title} on an input of ${vertices} ${vertices === 1 ? 'vertex' : 'vertices'}`];
  if (vertices > MAX_VERTICES)
    return joined([...blocks, 'The input is still too large to list here, so attach it as a file.', ...failure]);
  const studies = scenes.slice(0, MAX_SCENES).map((scene) => study(scene, bug));
  const answers = studies.flatMap(({ name, facts }) => [
    ...(scenes.length > 1 ? [`In ${code(name)}:`] : []),
    facts.map((fact) => `- ${fact}`).join('\n'),
  ]);
  return joined([
    ...blocks,
    ...['## Input', ...inputOf(bug, shapes)],
    ...['## Exact answer', ...answers],
    ...(scenes.length > MAX_SCENES ? [`Only the first ${MAX_SCENES} of ${scenes.length} scenes were examined.`] : []),
    ...failure,
    '## Picture',
    ...studies.flatMap(({ svg }) => [
      '<details><summary>SVG: save it as a file to view or attach it</summary>',
      fenced(svg, 'svg'),
      '</details>',
    ]),
  ]);
}

/** Declarations where they hold all of the input, and otherwise its own text. */
function inputOf({ text, command, origin: { fileName, languageId } }: Bug, shapes: Shape[]): string[] {
  const dialect = dialectOf(fileName, languageId);
  const known = LANGUAGES.find((name) => dialectOf('', name) === dialect);
  const language = known && (languageId === 'c' || extensionOf(fileName) === 'c') ? 'c' : known;
  const literal = write(shapes, 'literal', language);
  if (!language || literal.notes.length > 0 || shapes.some(({ unsure, broken }) => unsure || broken))
    return [fenced(text, /^\s*\{\s*"/.test(text) ? 'json' : '')];
  // The declarations are named for their kinds, so a comment gives the name that the answer uses.
  const rows = literal.text.trimEnd().split('\n');
  const named = shapes.flatMap((shape) => [
    `${language === 'python' ? '#' : '//'} ${shape.name}`,
    ...rows.splice(0, write([shape], 'literal', language).text.trimEnd().split('\n').length),
  ]);
  const file = command ? ['The command was given this file:', fenced(text, language)] : [];
  return [fenced(named.join('\n'), language), ...file];
}

function study(scene: Scene, { kept, tolerance }: Bug): { name: string; facts: string[]; svg: string } {
  const { name, shapes, yDown } = scene;
  const planner = new Planner(curvesOf(shapes));
  const isSure = shapes.every(({ unsure }) => !unsure);
  const { findings, valid } = check(shapes, planner, { tolerance });
  const svg = renderScene(name, shapes, planner, isSure ? findings : [], yDown).text;
  if (!isSure) return { name, svg, facts: ['None is given: the shapes may differ from what the program holds.'] };
  const chooser = new SceneOperands({ shapes });
  const operands = shapes.map((shape) => chooser.of(shape));
  const facts = [
    ...operands.slice(0, MAX_FINDINGS).flatMap((operand, i) => validityOf(operand, valid[i])),
    ...findingsOf(findings, kept),
    // Libraries differ on what an invalid polygon covers.
    ...(operands.length === 2 && valid.every(Boolean) ? relationOf(operands[0], operands[1]) : []),
  ];
  return { name, svg, facts };
}

const isArea = ({ parts }: Shape) => parts.some((part) => isRing(part) && !part.hollow);

function validityOf({ name, shapes: [shape] }: Operand, valid: boolean | null): string[] {
  const subject = shape.reading
    ? `${code(name)}, read as ${shape.reading === 'polygon' ? 'a ' : ''}${shape.reading},`
    : code(name);
  if (valid === null || (valid && !isArea(shape) && !shape.standard)) return [];
  return [`${subject} is ${valid ? 'valid' : 'not valid'} by the OGC's rules.`];
}

function findingsOf(findings: Finding[], kept: string): string[] {
  const listed = [
    ...findings.filter(({ kind }) => kind === kept),
    ...findings.filter(({ kind, cause }) => kind !== kept && cause === undefined && SEVERITY_OF[kind] !== 'info'),
  ];
  if (listed.length === 0) return ['The checks of the input find no error and give no warning.'];
  const facts = listed.slice(0, MAX_FINDINGS).map(({ kind, message }) => `${code(kind)}: ${message}`);
  return listed.length > MAX_FINDINGS ? [...facts, 'There are more findings.'] : facts;
}

function relationOf(a: Operand, b: Operand): string[] {
  try {
    const { report } = relateOperands(a, b);
    if (report.warnings.length > 0) return [];
    const [first, second] = [code(a.name), code(b.name)];
    const holding = PREDICATES.filter((predicate) => report[predicate]).join(', ');
    const relation = [report.message, `The DE-9IM of ${first} and ${second} is ${code(report.matrix)}: ${holding}.`];
    if (![a, b].every(({ shapes }) => shapes.every(isArea))) return relation;
    const areas = [
      `intersection ${overlayOperands([a, b], 'intersection').report.area}`,
      `union ${overlayOperands([a, b], 'union').report.area}`,
      `${first} less ${second} ${overlayOperands([a, b], 'difference').report.area}`,
      `${second} less ${first} ${overlayOperands([b, a], 'difference').report.area}`,
    ];
    return [...relation, `Areas of the exact overlays, rounded: ${areas.join(', ')}.`];
  } catch (error) {
    // The referee refuses some curves, such as unbounded lines.
    if (error instanceof InputError) return [];
    throw error;
  }
}

function failureOf({ line, output }: NonNullable<Bug['command']>, kept: string): string[] {
  const sentence = `With the input as ${code('{}')}, ${code(line)} fails (${kept})`;
  return output ? [`${sentence}:`, fenced(excerptOf(output), 'text')] : [`${sentence} and prints nothing.`];
}

/** A command's output, less the middle of a long one. */
export function excerptOf(output: string): string {
  const lines = output.split(/\r?\n/).map((line) => shortened(line, MAX_LINE_LENGTH));
  const extra = lines.length - MAX_OUTPUT_LINES;
  if (extra > 1) lines.splice(MAX_OUTPUT_LINES / 2, extra, '… (lines are left out here)');
  return lines.join('\n');
}

const shortened = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);
const joined = (blocks: string[]) => `${blocks.join('\n\n')}\n`;

/** Markdown ends code at a run of as many backticks as began it. */
function ticksFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const [ticks, blank] = [ticksFor(text, 1), text.includes('`') ? ' ' : ''];
  return ticks + blank + text.replace(/\s*\n\s*/g, ' ') + blank + ticks;
}

function fenced(text: string, language: string): string {
  const ticks = ticksFor(text, 3);
  return `${ticks}${language}\n${text.trimEnd()}\n${ticks}`;
}
