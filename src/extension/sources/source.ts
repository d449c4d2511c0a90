import type * as vscode from 'vscode';
import type { Span } from '../../model/scene';
import type { Cursor, Input } from '../../worker/messages';

/** Where the panel's geometry comes from. */
export interface GeometrySource extends vscode.Disposable {
  readonly title: string;
  /** Fires at once when what `read` gave may no longer be true. */
  readonly onDidChange: vscode.Event<void>;
  /** The present content, or a sentence that says why there is none. */
  read(): Promise<Input | { unavailable: string }>;
  /** Present when the geometry has text that the user can see. */
  readonly text?: TextLink;
  /** JSON for `restoreSource`; undefined for a source that does not outlive the window. */
  save(): unknown;
}

/** Offsets are those of the latest `read`. */
export interface TextLink {
  readonly onDidMoveCursor: vscode.Event<void>;
  cursor(): Cursor | undefined;
  /** Selects the spans without taking the focus, and without covering the panel in `panelColumn`. */
  select(spans: Span[], panelColumn: vscode.ViewColumn | undefined): Promise<void>;
}
