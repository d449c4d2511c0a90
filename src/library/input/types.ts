// What a front end hands over to be read.
import type { Capture } from '../../debug/captured-value';
import type { Reading, Span } from '../../model/scene';
import type { SceneRequest } from './scenes';

/** The content of a file, or the text of part of one. */
export interface Input {
  text: string;
  /** A long text comes as chunks of UTF-8 instead, which the worker decodes into `text`. */
  slices?: Uint8Array[];
  /** A binary file comes as bytes, and its text is empty. */
  bytes?: Uint8Array;
  /** The files that belong to a binary one, by role. */
  companions?: Record<string, Uint8Array>;
  /** Identifies the bytes and their companions, so that their shapes can be cached. */
  serial?: number;
  fileName: string;
  languageId: string;
  selection?: Span;
  /** Tells it from another file of the same name. */
  id?: string;
  /** The user's own names for geometry. */
  names?: Record<string, string>;
}

export interface Watch {
  expression: string;
  /** Absent if the expression has no value. */
  capture?: Capture;
  /** Identifies the capture, so that its shapes can be cached. */
  serial?: number;
  /** Why the expression has no value. */
  problem?: string;
}

/** The watches at one stop of a program. */
export interface WatchInput {
  kind: 'program';
  watches: Watch[];
  /** The watches at the stop before. */
  before?: Watch[];
  names?: Record<string, string>;
}

/** Everything that decides which shapes a scene has. */
export interface SceneSource {
  input: Input | WatchInput;
  /** Further files, whose shapes join the scene of `input`. */
  added?: (Input | { unavailable: string })[];
  scene: SceneRequest;
  /** The readings that the user chose, by shape key. */
  readings: Record<string, Reading>;
}
