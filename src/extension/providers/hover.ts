import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import type { Preview, SceneOutline } from '../../library/input/preview';
import { isEnabled } from '../settings';
import type { OutlineCache } from './outline-cache';
import { imageOf, sketchColours } from './sketches';

export function hovers(outlines: OutlineCache): vscode.HoverProvider {
  return {
    async provideHover(document, position) {
      if (!isEnabled('editor.hover', document)) return undefined;
      const { version } = document;
      const found = smallestAround((await outlines.outline(document)) ?? [], document.offsetAt(position));
      if (!found || document.version !== version) return undefined;
      const preview = await outlines.preview(document, found.scene, found.shape, sketchColours()[0]);
      return new vscode.Hover(describe(preview, [document.uri.toString(), found.span.start]));
    },
  };
}

function smallestAround(scenes: SceneOutline[], offset: number) {
  const size = ({ start, end }: Span) => end - start;
  return scenes
    .flatMap(({ shapes }, scene) => shapes.map((span, shape) => ({ scene, shape, span })))
    .filter(({ span }) => span.start <= offset && offset <= span.end)
    .sort((a, b) => size(a.span) - size(b.span))
    .at(0);
}

function describe({ name, type, curves, warnings, svg }: Preview, place: unknown[]): vscode.MarkdownString[] {
  const counted = (count: number, what: string) => `${count.toLocaleString('en-US')} ${what}${count === 1 ? '' : 's'}`;
  const facts = [type, counted(curves, 'piece'), ...(warnings ? [counted(warnings, 'warning')] : [])];
  // The name is the user's text, so it stays apart from the part that may run a command.
  const caption = new vscode.MarkdownString().appendText(`${name}: ${facts.join(', ')}`);
  const argument = encodeURIComponent(JSON.stringify(place)).replace(
    /[()]/g,
    (c) => `%${c.charCodeAt(0).toString(16)}`,
  );
  const picture = new vscode.MarkdownString(`${imageOf(svg)}[Show geometry](command:planarLens.showScene?${argument})`);
  picture.isTrusted = { enabledCommands: ['planarLens.showScene'] };
  return [caption, picture];
}
