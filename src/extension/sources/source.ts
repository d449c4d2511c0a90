import type * as vscode from 'vscode';
import type { Span } from '../../library/model';
import type { WatchMessage } from '../../protocol';
import type { Cursor, Input, ProgramInput } from '../../worker/messages';

export interface ReadingOptions {
  /** Aborts when the result is no longer wanted. */
  signal: AbortSignal;
  progress(done: number): void;
}

/** Where the panel's geometry comes from. */
export interface GeometrySource extends vscode.Disposable {
  readonly title: string;
  /** Fires as soon as the result of `read` may be out of date. */
  readonly onDidChange: vscode.Event<void>;
  /** The present content, or a sentence that says why there is none. */
  read(options: ReadingOptions): Promise<Input | ProgramInput | { unavailable: string }>;
  /** Whether it shows this file, or a part of it. */
  isOf?(file: { uri: vscode.Uri }): boolean;
  /** Handles the panel's messages about watches. */
  receive?(message: WatchMessage): void;
  /** Present when the geometry has text that the user can see. */
  readonly text?: TextLink;
  /** The document that the latest `read` used. */
  readonly document?: vscode.TextDocument;
  /** JSON for `restoreSource`; undefined for a source that does not outlive the window. */
  save(): unknown;
}

/** Links a source to its editors. Offsets refer to the text of the latest `read`. */
export interface TextLink {
  readonly onDidMoveCursor: vscode.Event<void>;
  cursor(): Cursor | undefined;
  /** Selects the spans without taking the focus, and without covering the panel in `panelColumn`. */
  select(spans: Span[], panelColumn: vscode.ViewColumn | undefined): Promise<void>;
}
