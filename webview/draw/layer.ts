import type { Observable } from '../state/observable';
import type { Projection } from '../view/projection';
import type { Theme } from './theme';

/** What a layer draws with. The context is scaled to CSS pixels. */
export interface Pen {
  ctx: CanvasRenderingContext2D;
  view: Projection;
  theme: Theme;
  /** Device pixels in a CSS pixel. */
  ratio: number;
  /** Tells the user that something asked for was left out, or is drawn only approximately. */
  note(text: string): void;
}

/** Long drawing yields about every millisecond, and goes on in a later frame if time is up. */
export type Drawing = Generator<void, void>;

export interface Layer {
  /** A CSS class for its canvas. */
  name: string;
  /** When one of these changes, what was drawn is wrong and is taken off the screen. */
  inputs: Pick<Observable<unknown>, 'listeners'>[];
  /** Whether drawing may take longer than a frame, and so is spread over several. */
  sliced?: boolean;
  isEmpty?(): boolean;
  draw(pen: Pen): Drawing | void;
}
