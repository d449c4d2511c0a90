// What the hovers and hints of an editor share.
import * as vscode from 'vscode';

/** Longer documents are read only on request. */
const MAX_LENGTH = 2_000_000;

export const isShort = (document: vscode.TextDocument): boolean =>
  document.offsetAt(new vscode.Position(document.lineCount, 0)) <= MAX_LENGTH;

export function sketchColours(): string[] {
  const { kind } = vscode.window.activeColorTheme;
  const isDark = kind === vscode.ColorThemeKind.Dark || kind === vscode.ColorThemeKind.HighContrast;
  return isDark ? ['#5aaeff', '#ffa94d'] : ['#0f64c4', '#b85c00'];
}

/** A paragraph of Markdown that shows the picture. */
export const imageOf = (svg: string | undefined): string =>
  svg ? `![Sketch](data:image/svg+xml;base64,${btoa(asAscii(svg))})\n\n` : '';

/** `btoa` takes one byte for each character, so the others become XML's character references. */
const asAscii = (svg: string): string => svg.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
