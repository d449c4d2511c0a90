import * as vscode from 'vscode';
import { geometrySpan } from '../../read/snippets/geometry-span';
import type { Panels } from '../panel/panels';

interface Link extends vscode.TerminalLink {
  line: string;
}

/** A link opens its whole line, which may also say which value was the expected one. */
export function terminalLinks(panels: Panels): vscode.TerminalLinkProvider<Link> {
  return {
    provideTerminalLinks({ line }) {
      const span = geometrySpan(line);
      return span ? [{ startIndex: span.start, length: span.end - span.start, tooltip: 'Show geometry', line }] : [];
    },
    handleTerminalLink: async ({ line }) => void (await panels.showText(line)),
  };
}
