import type { Point } from '../view/camera';

/** What clicks and keys in the picture mean, apart from moving the view. Pointer and keyboard share it. */
export interface Tool {
  /** A click, or Enter at the crosshair. */
  press(pixel: Point, shift: boolean): void;
  /** The cursor has come to this pixel. */
  move?(pixel: Point): void;
  /** Handles a key, and returns whether the tool used it. */
  key?(key: string): boolean;
  /** Starts a drag of the tool in place of panning. The returned function is called for each move. */
  grab?(pixel: Point): (to: Point) => void;
}
