import * as vscode from 'vscode';
import { geometrySpan } from '../../library/input/typed';
import type { Panels } from '../panel/panels';

interface Link extends vscode.TerminalLink {
  line: string;
}

/** Makes geometry in a terminal a link. It opens the whole line, which may say which value was expected. */
export function terminalLinks(panels: Panels): vscode.TerminalLinkProvider<Link> {
  return {
    provideTerminalLinks({ line }) {
      const span = geometrySpan(line);
      return span ? [{ startIndex: span.start, length: span.end - span.start, tooltip: 'Show geometry', line }] : [];
    },
    handleTerminalLink: async ({ line }) => void (await panels.showText(line)),
  };
}
